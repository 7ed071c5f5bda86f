using static S124.Cli.Tests.Filtering.PlacedWarnings;

namespace S124.Cli.Tests.Filtering;

/// <summary>In doubt, a filter shows the warning, and says why.</summary>
internal sealed class DoubtTests
{
    private static IEnumerable<TestCaseData> WarningsThatMayLieAnywhere =>
        [
            Case("triples", Input("124XX00TRIPLES.GML"), "4979"),
            Case("triples under 4326", Input("124XX00TRIPLES.GML").Replace("4979", "4326"), "outside the envelope"),
            Case("another datum", Input("124XX00NORTHSEA.GML").Replace("4326", "4230"), "4230"),
            Case(
                "swapped axes",
                Input("124XX00NORTHSEA.GML").Replace("pos>54.5 3.25", "pos>3.25 54.5"),
                "outside the envelope"
            ),
            Case(
                "misspelt element",
                Warning(1, Point("1 1") + Point("2 2").Replace("geometry>", "Geometry>")),
                "left out"
            ),
            Case("geometry by a link", Warning(1, Point("1 1") + """<geometry xlink:href="#G"/>"""), "empty geometry"),
            Case("open outline", Warning(1, Surface("1 1 2 1 2 2 1 2")), "not closed"),
        ];

    [TestCaseSource(nameof(WarningsThatMayLieAnywhere))]
    public void A_place_that_was_guessed_or_partly_dropped_hides_nothing(string dataset, string cause)
    {
        using var warnings = new PlacedWarnings(dataset);

        Assert.That(warnings.Status("--near", "-40,-40"), Is.EqualTo([1]));
        Assert.That(warnings.Served("POINT(-40 -40)"), Is.EqualTo([1]));
        Assert.That(
            warnings.Log.Where(line => line.Contains("in doubt") && line.Contains(cause)).ToList(),
            Has.Count.EqualTo(2)
        );
    }

    [TestCase("0 5 10 8 4 0 4 10 10 2 0 5", "", 5.5, 5, TestName = "The middle of a five-pointed star")]
    [TestCase("0 0 9 0 9 9 0 9 0 0", "1 1 6 1 6 6 1 6 1 1|4 4 8 4 8 8 4 8 4 4", 5, 5, TestName = "Holes that overlap")]
    [TestCase(
        "0 178 2 178 2 -178 0 -178 0 178",
        "4 179 6 179 6 -179 4 -179 4 179",
        5,
        179.5,
        TestName = "A hole outside, on 180"
    )]
    public void A_tangled_warning_covers_all_between_its_corners(
        string exterior,
        string holes,
        double north,
        double east
    )
    {
        var surface = Surface(exterior, holes.Split('|', StringSplitOptions.RemoveEmptyEntries));
        using var warnings = new PlacedWarnings(Warning(1, surface));

        Assert.That(warnings.Status("--near", $"{north},{east}"), Is.EqualTo([1]));
        Assert.That(warnings.Served($"POINT({east} {north})"), Is.EqualTo([1]));
        Assert.That(warnings.Served("POINT(-40 -40)"), Is.Empty);
        Assert.That(warnings.Log, Has.Exactly(2).Contains("all that lies between its corners"));
    }

    [TestCase("overlap.wkt")]
    [TestCase("collection.wkt")]
    public void Each_part_of_an_area_counts(string area)
    {
        using var warnings = new PlacedWarnings(Input("124XX00NORTHSEA.GML"), Warning(2, Point("50 3")));

        Assert.That(warnings.Served(Input(area)), Is.EqualTo([1]));
    }

    [Test]
    public void An_edge_of_more_than_180_degrees_counts_both_ways_round()
    {
        using var warnings = new PlacedWarnings(
            Input("124XX00CORALSEA.GML"),
            Warning(2, Point("0 175")),
            Warning(3, Point("70 0"))
        );

        Assert.That(warnings.OnRoute(Input("wide.geojson")), Is.EqualTo([1, 2]));
        Assert.That(warnings.Served("POLYGON((-170 -60,170 -60,170 60,-170 60,-170 -60))"), Is.EqualTo([1, 2]));
        string[] sources = ["note: ", "/iala/", "/secom/"];
        var doubts = warnings.Log.Where(line => line.Contains("both ways round"));
        Assert.That(sources.Where(source => !doubts.Any(line => line.Contains(source))), Is.Empty);
    }

    [Test]
    public void An_area_that_ends_on_180_touches_what_begins_there()
    {
        using var warnings = new PlacedWarnings(Warning(1, Point("5 -180")));

        Assert.That(warnings.Served("POLYGON((170 0,180 0,180 10,170 10,170 0))"), Is.EqualTo([1]));
    }

    [TestCase("rpt", false)]
    [TestCase("via", true)]
    public void A_path_in_a_GPX_extension_is_followed(string element, bool isInDoubt)
    {
        using var warnings = new PlacedWarnings(Input("124XX00NORTHSEA.GML"), Warning(2, Point("56 3")));
        var route = Input("shaped-route.gpx").Replace("gpxx:rpt", $"gpxx:{element}");

        Assert.That(warnings.OnRoute(route, "--buffer", "5"), Is.EqualTo([1]));
        Assert.That(warnings.Log.Single().Contains("'via' is not known"), Is.EqualTo(isInDoubt));
    }

    /// <summary>A minute of latitude is a mile, so the warnings lie 0.6 NM and 1.2 NM off the leg.</summary>
    [Test]
    public void A_warning_within_the_cross_track_limit_is_shown()
    {
        using var warnings = new PlacedWarnings(Warning(1, Point("54.01 3")), Warning(2, Point("54.02 3")));
        const string Route = """
            <route><waypoints><waypoint><position lat="54" lon="2"/></waypoint>
            <waypoint><position lat="54" lon="4"/><leg portsideXTD="1"/></waypoint></waypoints></route>
            """;

        Assert.That(warnings.OnRoute(Route), Is.EqualTo([1]));
    }

    private static TestCaseData Case(string name, string dataset, string cause) =>
        new TestCaseData(dataset, cause).SetArgDisplayNames(name);
}
