using System.Text.Json;
using static S124.Cli.Tests.Filtering.PlacedWarnings;

namespace S124.Cli.Tests.Filtering;

internal sealed class GeosAgreementTests
{
    [TestCase(1, 3, 55)]
    [TestCase(2, 0, 0)]
    [TestCase(3, -175.9, -75)]
    public void Status_and_serve_agree_with_each_other_and_with_GEOS(int seed, double east, double north)
    {
        var script = Repository.Path("src/S124.Cli.Tests/Filtering/geos_areas.py");
        var ran = Ran.Of(Prerequisite.Python("shapely"), script, $"{seed}", $"{east}", $"{north}");
        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
        var generated = JsonSerializer.Deserialize<Generated>(ran.Output, JsonSerializerOptions.Web)!;
        using var warnings = new PlacedWarnings(
            generated.Warnings.Select((place, index) => Warning(index + 1, Gml(place)))
        );

        foreach (var area in generated.Cases)
        {
            var shown = warnings.OnRoute(area.Geojson);

            Assert.That(warnings.Served(area.Wkt), Is.EqualTo(shown), area.Wkt);
            Assert.That(area.Met.Except(shown), Is.Empty, $"hidden in {area.Wkt}");
            Assert.That(area.Clear.Intersect(shown), Is.Empty, $"shown in {area.Wkt}");
        }

        Assert.That(generated.Cases.Sum(area => area.Met.Length), Is.GreaterThan(30));
        Assert.That(generated.Cases.Sum(area => area.Clear.Length), Is.GreaterThan(30));
    }

    private static string Gml(string positions) =>
        positions.Split(' ').Length == 2 ? Point(positions) : Surface(positions);

    internal sealed record Generated(string[] Warnings, AreaCase[] Cases);

    internal sealed record AreaCase(string Wkt, string Geojson, int[] Met, int[] Clear);
}
