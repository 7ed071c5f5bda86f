using NetTopologySuite.Geometries;
using S124.Geometry.Topology;

namespace S124.Tests.Geometry;

internal sealed class SelfIntersectionTests
{
    /// <summary>On a small grid, most lines have a vertical edge, a touch or an overlap.</summary>
    [Test]
    public void The_sweep_agrees_with_NetTopologySuite([Values(4, 9, 1000)] int grid, [Values] bool closed)
    {
        var random = new Random(grid);
        var simple = 0;
        for (var trial = 0; trial < 10_000; trial++)
        {
            var points = Enumerable
                .Range(0, random.Next(3, 14))
                .Select(_ => new Coordinate(random.Next(grid), random.Next(grid)))
                .ToList();

            // Ordered round the middle, even a long line is often simple.
            if (trial % 2 == 1)
            {
                points = [.. points.OrderBy(point => Math.Atan2(point.Y - (grid / 2), point.X - (grid / 2)))];
            }
            var vertices = CoordinateArrays.RemoveRepeatedPoints(closed ? [.. points, points[0]] : [.. points]);
            if (vertices.Length < 3)
            {
                continue;
            }

            var line = new LineString(vertices);
            var found = SelfIntersection.Find(vertices);
            simple += found is null ? 1 : 0;
            var agrees = found is null ? line.IsSimple : !line.IsSimple && line.Distance(new Point(found)) <= 1e-9;
            if (!agrees)
            {
                Assert.Fail($"{line}: found {found}");
            }
        }

        Assert.That(simple, Is.InRange(1000, 9000));
    }
}
