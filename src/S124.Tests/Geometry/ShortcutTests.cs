using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Geometry.Topology;
using Position = S124.Geometry.Position;

namespace S124.Tests.Geometry;

/// <summary>The quick ways to trace and to judge an arc give what the slow ways do.</summary>
public sealed class ShortcutTests
{
    [Test]
    public void The_series_of_a_circle_is_within_a_tenth_of_a_millimetre_of_the_geodesic()
    {
        var random = new Random(1);
        List<double> misses = [];
        for (var round = 0; round < 2000; round++)
        {
            var centre = new Position((random.NextDouble() * 178) - 89, (random.NextDouble() * 360) - 180);
            var radius = Math.Pow(10, random.NextDouble() * 5.5);
            var bearing = (random.NextDouble() * 720) - 360;
            if (CircleSeries.Of(centre, radius) is { } series)
            {
                misses.Add(Geodesic.Distance(series.At(bearing), Geodesic.Destination(centre, bearing, radius)));
            }
        }

        Assert.That(misses, Has.Count.GreaterThan(1500).And.All.LessThan(1e-4));
    }

    [Test]
    public void Rings_with_ample_clearance_do_not_meet_when_they_are_traced_finely()
    {
        var random = new Random(2);
        var ample = 0;
        var meeting = 0;
        for (var round = 0; round < 400; round++)
        {
            var centre = new Position((random.NextDouble() * 160) - 80, 10);
            var radius = 1000 + (random.NextDouble() * 50_000);
            var holeRadius = radius * random.NextDouble() / 2;

            // The hole lies near the outline, on either side of it.
            var distance = (radius - holeRadius) * (0.7 + (random.NextDouble() * 0.4));
            var holeCentre = Geodesic.Destination(centre, random.NextDouble() * 360, distance);
            CurveShape[] rings =
            [
                new([new ArcByCentre(centre, radius)]),
                new([new ArcByCentre(holeCentre, holeRadius)]),
            ];
            var fine = Array.ConvertAll(rings, ring => new LineString(new ChartedCurve(ring).Vertices));

            var isAmple = Clearance.IsAmple([.. rings.Select(ring => new ChartedCurve(ring, coarse: true))]);

            var meets = fine[0].Intersects(fine[1]);
            Assert.That(isAmple && meets, Is.False, $"round {round}");
            ample += isAmple ? 1 : 0;
            meeting += meets ? 1 : 0;
        }

        Assert.That(ample, Is.GreaterThan(100));
        Assert.That(meeting, Is.GreaterThan(50));
    }
}
