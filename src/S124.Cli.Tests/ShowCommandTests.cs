using System.Text.Json.Nodes;

namespace S124.Cli.Tests;

internal sealed class ShowCommandTests
{
    private const string Least = "testdata/reader/124XX00LEAST.GML";

    [Test]
    public void Text_has_labels_and_positions_in_minutes()
    {
        var ran = Tool.Run("show", "testdata/reader/124XX00MODEL.GML");
        Assert.That(ran.ExitCode, Is.Zero);
        Assert.That(ran.Error, Is.Empty);
        Assert.That(
            ran.Output,
            Does.StartWith("NAVAREA I 41/26: NAVAREA Navigational Warning")
                .And.Match("Cancels +NAVAREA I 37/26")
                .And.Contain("Light Unlit")
        );
        Assert.That(
            ran.Output,
            Does.Contain("48-27.565N 005-07.752W").And.Contain("5556 m (3 NM)").And.Contain("RÉCIF")
        );
    }

    [Test]
    public void Json_is_the_read_reply() =>
        Assert.That(
            JsonNode.DeepEquals(
                JsonNode.Parse(Tool.Run("show", Least, "--format", "json").Output),
                JsonNode.Parse(File.ReadAllText(Repository.Path(Path.ChangeExtension(Least, "json"))))
            )
        );

    [Test]
    public void GeoJson_has_the_longitude_first_and_rings_wound_as_RFC_7946_asks()
    {
        const string Script = """
            import json, sys, shapely.geometry
            area = shapely.geometry.shape(json.load(sys.stdin)["features"][0]["geometry"])
            print(area.is_valid, area.bounds, area.exterior.is_ccw, [hole.is_ccw for hole in area.interiors])
            """;
        var python = Prerequisite.Python("shapely");
        var geoJson = Tool.Run("show", "testdata/reader/geometry/124XX00HOLES.GML", "--format", "geojson").Output;
        var ran = Ran.Of(new System.Diagnostics.ProcessStartInfo(python, ["-c", Script]), geoJson);
        Assert.That(ran.Output.Trim(), Is.EqualTo("True (3.0, 55.0, 5.0, 56.0) True [False, False]"), ran.Error);
    }

    [Test]
    public void Deviations_go_to_stderr_and_control_characters_go_nowhere()
    {
        using var folder = new ScratchFolder();
        var xml = File.ReadAllText(Repository.Path(Least))
            .Replace(":00Z", ":00", StringComparison.Ordinal)
            .Replace("A HAZARD", "A&#x9B;2J HAZARD", StringComparison.Ordinal);
        var ran = Tool.Run("show", folder.Write("a warning.xml", xml));
        Assert.That(ran.Error, Does.Match(@"a warning.xml:\d+: note: publicationTime .* has no time zone"));
        Assert.That(ran.Output, Does.Contain("A 2J HAZARD"));
    }

    [TestCase(
        "testdata/reader/refused/122XX00OTHER_PRODUCT.GML",
        "122XX00OTHER_PRODUCT.GML:2: This is an S-122 dataset"
    )]
    [TestCase("testdata/reader", "is a folder")]
    [TestCase("absent.GML", "There is no file absent.GML")]
    public void What_is_no_dataset_gets_one_message(string path, string message)
    {
        var ran = Tool.Run("show", path);
        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Output, Is.Empty);
        Assert.That(ran.Error, Does.Contain(message));
    }
}
