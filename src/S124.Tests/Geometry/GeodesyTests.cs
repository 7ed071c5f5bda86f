using S124.Geometry;
using S124.Geometry.Geodesy;

namespace S124.Tests.Geometry;

internal sealed class GeodesyTests
{
    private const double Centimetre = 0.01;

    [TestCase("GeodSolve", 15_000_000)]
    [TestCase("RhumbSolve", 500_000)]
    public void Destinations_agree_with_GeographicLib_from_the_equator_to_85_degrees(string tool, double longest)
    {
        double[] bearings = [0, 0.001, 33, 89.9999, 90, 90.01, 135, 180, 225, 270, 301];
        var rows = (
            from latitude in Enumerable.Range(-17, 35)
            from bearing in bearings
            from metres in new[] { 0, 1, 1852, 92_600, longest }
            select new[] { latitude * 5, 178.25, bearing, metres }
        ).ToArray();
        Func<Position, double, double, Position> ours = tool == "GeodSolve" ? Geodesic.Destination : Rhumb.Destination;

        var misses = GeographicLib.Distances(
            rows.Zip(GeographicLib.Solve(tool, rows), (row, theirs) =>
                (ours(new(row[0], row[1]), row[2], row[3]), new Position(theirs[0], theirs[1]))
            )
        );

        TestContext.Out.WriteLine($"{tool}: {misses.Length} positions, at most {misses.Max()} m apart");
        Assert.That(misses, Has.Length.EqualTo(rows.Length).And.All.LessThan(Centimetre));
    }

    [TestCase("GeodSolve")]
    [TestCase("RhumbSolve")]
    public void Distances_and_bearings_agree_with_GeographicLib(string tool)
    {
        var pairs = Pairs().ToArray();
        Func<Position, Position, (double Metres, double Bearing)> ours =
            tool == "GeodSolve" ? Geodesic.Between : Rhumb.Between;

        var solutions = GeographicLib.Solve(tool, pairs.Select(pair => GeographicLib.Row(pair.A, pair.B)), "-i");
        foreach (var ((a, b), theirs) in pairs.Zip(solutions))
        {
            var expected = tool == "GeodSolve" ? theirs[2] : theirs[1];
            var (metres, bearing) = ours(a, b);
            Assert.That(metres, Is.EqualTo(expected).Within(Centimetre), $"{a} to {b}");
            if (expected < 19_000_000)
            {
                Assert.That(
                    double.DegreesToRadians(Wgs84.Wrap(bearing - theirs[0])) * expected,
                    Is.Zero.Within(5 * Centimetre),
                    $"{a} to {b}"
                );
            }
        }
    }

    [TestCase(0, 0, 0, 180)]
    [TestCase(90, 0, -90, 0)]
    [TestCase(30, 10, -30, -170)]
    public void The_antipode_is_half_a_meridian_away(
        double latitude,
        double longitude,
        double toLatitude,
        double toLongitude
    ) =>
        Assert.That(
            Geodesic.Distance(new(latitude, longitude), new(toLatitude, toLongitude)),
            Is.EqualTo(2 * 10_001_965.729).Within(Centimetre)
        );

    private static IEnumerable<(Position A, Position B)> Pairs()
    {
        var random = new Random(124);
        double Within(double limit) => Math.Round(limit * ((2 * random.NextDouble()) - 1), 7);
        for (var i = 0; i < 300; i++)
        {
            var a = new Position(Within(85), Within(180));
            yield return (a, new(Within(85), Within(180)));
            yield return (a, new(a.Latitude + Within(0.001), a.Longitude + Within(0.001)));
            yield return (a, new(a.Latitude, Within(180)));
            yield return (a, new(Within(85), a.Longitude));
            yield return (a, new(Within(0.3) - a.Latitude, Wgs84.Wrap(a.Longitude + 180 + Within(0.6))));
            yield return (new(0, 0), new(i % 2 * Within(1e-6), i % 3 == 0 ? 179.5 + Within(0.4) : Within(180)));
            yield return (a, a);
        }
    }
}
