using NetTopologySuite.Geometries;
using S124.Geometry;
using static S124.Tests.Geometry.Shapes;
using Position = S124.Geometry.Position;

namespace S124.Tests.Geometry;

internal sealed class ShapeGeometryTests
{
    [Test]
    public void A_circle_keeps_its_radius_at_every_latitude(
        [Values(0, 45, 70, -85)] double latitude,
        [Values(500, 185_200)] double radius
    )
    {
        var centre = new Position(latitude, 20);
        var ring = Circle(centre, radius).ToGeometry(1).Coordinates;

        var middles = ring.Zip(ring.Skip(1), (a, b) => new Position((a.Y + b.Y) / 2, (a.X + b.X) / 2));
        Assert.That(
            GeographicLib.Distances(middles.Concat(ring.Select(Position.Of)).Select(position => (centre, position))),
            Has.All.EqualTo(radius).Within(1)
        );
    }

    [TestCase("RhumbSolve", 50, -50, 70, 10)]
    [TestCase("RhumbSolve", -30, -20, 30, 20)]
    [TestCase("RhumbSolve", 80, 0, 85, 120)]
    [TestCase("RhumbSolve", 40, 170, 55, -160)]
    [TestCase("GeodSolve", 35, 140, 48, -125)]
    [TestCase("GeodSolve", 85, -80, 85, 80)]
    public void A_line_stays_within_the_tolerance_of_the_true_one(
        string tool,
        double fromLatitude,
        double fromLongitude,
        double toLatitude,
        double toLongitude
    )
    {
        var start = new Position(fromLatitude, fromLongitude);
        var end = new Position(toLatitude, toLongitude);
        var course = GeographicLib.Solve(tool, [GeographicLib.Row(start, end)], "-i")[0];
        var metres = course[tool == "GeodSolve" ? 2 : 1];
        var truth = GeographicLib.Solve(
            tool,
            Enumerable.Range(1, 96).Select(step => new[] { fromLatitude, fromLongitude, course[0], metres * step / 97 })
        );

        var line = new CurveShape([
            tool == "GeodSolve" ? new GeodesicLine([start, end]) : new RhumbLine([start, end]),
        ]).ToGeometry(1);

        var nearest = truth
            .Select(row => new Position(row[0], row[1]))
            .Select(position => (position, Nearest(line, position)));
        Assert.That(GeographicLib.Distances(nearest), Has.All.LessThan(1));
    }

    [TestCase(70, 92_600, 10, 100, 250)]
    [TestCase(70, 92_600, 250, 100, 10)]
    [TestCase(-20, 900_000, 300, 350, 20)]
    [TestCase(55, 100, 0, 90, 180)]
    public void An_arc_by_three_points_follows_the_circle_that_they_lie_on(
        double latitude,
        double radius,
        double first,
        double second,
        double third
    )
    {
        var centre = new Position(latitude, 5);
        var on = GeographicLib
            .Solve(
                "GeodSolve",
                new[] { first, second, third }.Select(bearing => new[] { latitude, 5, bearing, radius })
            )
            .Select(row => new Position(row[0], row[1]))
            .ToArray();

        var line = (LineString)new CurveShape([new ArcByPoints(on[0], on[1], on[2])]).ToGeometry();

        Assert.That(
            GeographicLib.Distances(line.Coordinates.Select(vertex => (centre, Position.Of(vertex)))),
            Has.All.EqualTo(radius).Within(0.05)
        );
        Assert.That(line.Coordinates.Select(Position.Of).Where(on.Contains), Is.EqualTo(on));
        Assert.That(line.IsSimple);
    }

    [Test]
    public void Three_points_on_a_meridian_make_a_straight_line([Values(0.001, 1, 20)] double step)
    {
        var box = new CurveShape([new ArcByPoints(new(10, 5), new(10 + step, 5), new(10 + (2 * step), 5))])
            .ToGeometry()
            .EnvelopeInternal;

        Assert.That(
            new[] { box.MinX, box.MaxX, box.MinY, box.MaxY },
            Is.EqualTo(new[] { 5, 5, 10, 10 + (2 * step) }).Within(1e-4)
        );
    }

    [TestCase(0, 360)]
    [TestCase(300, 120)]
    [TestCase(100, -60)]
    public void Bounds_hold_the_whole_of_an_arc_and_no_more(double start, double sweep)
    {
        var truth = GeographicLib.Solve(
            "GeodSolve",
            Enumerable.Range(0, 3601).Select(step => new[] { 70, 20, start + (sweep * step / 3600), 185_200 })
        );

        var bounds = new CurveShape([new ArcByCentre(new(70, 20), 185_200, start, sweep)]).Bounds!.Value;

        var expected = new Bounds(
            truth.Min(row => row[0]),
            truth.Min(row => row[1]),
            truth.Max(row => row[0]),
            truth.Max(row => row[1])
        );
        Assert.That(bounds.Covers(expected), $"{bounds} against {expected}");
        Assert.That(
            new[] { bounds.South, bounds.West, bounds.North, bounds.East },
            Is.EqualTo(new[] { expected.South, expected.West, expected.North, expected.East }).Within(1e-5)
        );
    }

    [Test]
    public void Bounds_of_stated_positions_are_those_positions() =>
        Assert.That(
            Bounds.Of([Line(50.1234567, -1.1, 51, 2.7654321), new PointShape(new(49.9, 0))]),
            Is.EqualTo(new Bounds(49.9, -1.1, 51, 2.7654321))
        );

    [Test]
    public void An_area_across_180_degrees_is_cut_there_and_keeps_its_hole()
    {
        var area = new SurfaceShape(Box(10, 170, 20, -170), [Box(14, -178, 16, -176)]).ToGeometry();

        Assert.That(
            area.EqualsTopologically(
                Wkt(
                    "MULTIPOLYGON(((170 10,170 20,180 20,180 10,170 10)),((-180 10,-180 20,-170 20,-170 10,-180 10),(-178 14,-178 16,-176 16,-176 14,-178 14)))"
                )
            ),
            area.AsText
        );
    }

    [TestCase(170, -180, 170, 180)]
    [TestCase(180, -170, -180, -170)]
    [TestCase(-180, 180, -180, 180)]
    public void An_area_may_end_at_180_degrees_under_either_sign(
        double west,
        double east,
        double expectedWest,
        double expectedEast
    ) =>
        Assert.That(
            new SurfaceShape(Box(10, west, 20, east)).ToGeometry().EnvelopeInternal,
            Is.EqualTo(new Envelope(expectedWest, expectedEast, 10, 20))
        );

    [TestCase(89, 300_000, 89.5, -160, 85, 20)]
    [TestCase(-90, 300_000, -88, 77, -87, 77)]
    [TestCase(0, 15_000_000, 89, 0, 0, -160)]
    public void A_circle_may_hold_a_pole(
        double latitude,
        double radius,
        double insideLatitude,
        double insideLongitude,
        double outsideLatitude,
        double outsideLongitude
    )
    {
        var area = Circle(new(latitude, 20), radius).ToGeometry(100);

        Assert.That(area.IsValid);
        Assert.That(area.Contains(new Point(insideLongitude, insideLatitude)));
        Assert.That(area.Disjoint(new Point(outsideLongitude, outsideLatitude)));
    }

    [Test]
    public void A_sector_closes_although_its_corners_are_rounded()
    {
        // GeodSolve: 10 km north and east of 60° N 5° E.
        var centre = new Position(60, 5);
        var north = new Position(60.0897561, 5);
        var east = new Position(59.9998784, 5.1792110);
        var sector = new SurfaceShape(
            new([new ArcByCentre(centre, 10_000, 0, 90), new RhumbLine([east, centre, north])])
        ).ToGeometry();

        Assert.That(sector.IsValid);
        Assert.That(sector.Coordinates.Select(Position.Of), Does.Contain(north).And.Contain(east));
    }

    [Test]
    public void The_vertices_are_bounded_whatever_the_tolerance() =>
        Assert.That(Circle(new(10, 10), 3_000_000).ToGeometry(1e-3).NumPoints, Is.InRange(1000, 100_100));

    private static Position Nearest(NetTopologySuite.Geometries.Geometry line, Position position)
    {
        var scale = Math.Cos(double.DegreesToRadians(position.Latitude));
        var scaled = NetTopologySuite.Geometries.Utilities.AffineTransformation.ScaleInstance(scale, 1).Transform(line);
        var nearest = NetTopologySuite.Operation.Distance.DistanceOp.NearestPoints(
            scaled,
            new Point(position.Longitude * scale, position.Latitude)
        )[0];
        return new(nearest.Y, nearest.X / scale);
    }
}
