using S124.Checks;
using S124.Checks.Geometry;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Gml;
using S124.Routes;

namespace S124.Tests.Geometry;

/// <summary>
/// Shapes that the reader lets through and nobody means: at the poles, on 180°, open, crossed or of no size.
/// </summary>
internal sealed class AwkwardShapeTests
{
    [Test]
    public void Each_can_be_drawn_checked_and_filtered([Range(1, 3)] int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] values) => values[random.Next(values.Length)];
        Position At() =>
            new(Any(-90, -89.99, 0, 0, 1e-7, 10, 10.01, 60, 90), Any(-180, -179.99, -90, 0, 0, 0.01, 90, 179.99, 180));
        Segment Piece() =>
            random.Next(6) switch
            {
                0 => new ArcByCentre(At(), Any(0.001, 1000, 2e6, 1.5e7), Any(0, 45, 360), Any(0, 0.1, -90, 360, -360)),
                1 => new ArcByPoints(At(), At(), At()),
                2 => new GeodesicLine([At(), At()]),
                _ => new RhumbLine([.. Enumerable.Range(0, random.Next(2, 5)).Select(_ => At())]),
            };
        CurveShape Curve() => new([.. Enumerable.Range(0, Any(1, 1, 2)).Select(_ => Piece())]);

        SurfaceShape Surface() => new(Curve(), random.Next(3) == 0 ? [Curve()] : []);

        for (var trial = 0; trial < 250; trial++)
        {
            Shape shape = random.Next(3) == 0 ? Curve() : Surface();
            Assert.DoesNotThrow(
                () => CurveChecks.Inspect(shape, ChartedCurve.CoarseOf(shape), 1, new Findings()),
                $"{shape}"
            );
            NetTopologySuite.Geometries.Geometry geometry = null!;
            Assert.DoesNotThrow(() => geometry = shape.ToGeometry(20_000), $"{shape}");

            Assert.That(
                geometry.Coordinates.Select(Position.Of).Where(vertex => !vertex.IsInRange),
                Is.Empty,
                $"{shape}"
            );
            if (trial % 10 == 0 && shape.Curves.Count() == 1)
            {
                Assert.That(
                    new RouteFilter([new PointShape(shape.Curves.First().Segments[0].Ends.Start)], 0).Meets(shape),
                    $"{shape}"
                );
            }
        }
    }

    [Test]
    public void An_arc_with_angles_too_fine_for_GML_is_written_where_it_is()
    {
        var sample = DatasetReader
            .Read(
                File.ReadAllBytes(
                    Path.Combine(Repository.Root, "testdata/checks/geometry/100_0027/passes/124XX00A41.GML")
                )
            )
            .Dataset!;
        var arc = new CurveShape([new ArcByCentre(new(70, 20), 92_600, 10.04, -200.03)]);
        var ends = GeographicLib
            .Solve(
                "GeodSolve",
                [
                    [70, 20, 10.04, 92_600],
                    [70, 20, 10.04 - 200.03, 92_600],
                ]
            )
            .Select(row => new Position(row[0], row[1]));

        var read = DatasetReader
            .Read(DatasetWriter.Write(sample with { Parts = [sample.Parts[0] with { Geometry = [arc] }] }))
            .Dataset!.Parts[0]
            .Geometry[0];

        var line = read.ToGeometry().Coordinates.Select(Position.Of).ToArray();
        Assert.That(GeographicLib.Distances(ends.Zip([line[0], line[^1]])), Has.All.LessThan(0.02));
        Assert.That(
            GeographicLib.Distances(line.Select(vertex => (new Position(70, 20), vertex))),
            Has.All.EqualTo(92_600).Within(0.05)
        );
    }
}
