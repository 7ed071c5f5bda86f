using S124.Geometry;
using S124.Routes;
using static S124.Tests.Geometry.Shapes;

namespace S124.Tests.Geometry;

internal sealed class RouteFilterTests
{
    [Test]
    public void The_buffer_is_a_distance_on_the_ellipsoid(
        [Values(0, 50, 85)] double latitude,
        [Values(0.1, 20, 250)] double miles
    )
    {
        // A geodesic that leaves a parallel or a meridian at right angles is the shortest way to it.
        var sides = GeographicLib
            .Solve(
                "GeodSolve",
                from bearing in new[] { 180, 90 }
                from extra in new[] { -1, 10 }
                select new[] { latitude, 179.5, bearing, (miles * 1852) + extra }
            )
            .Select(row => new PointShape(new(row[0], row[1])))
            .ToArray();
        var parallel = new RouteFilter([Line(latitude, 170.013, latitude, -170)], miles);
        var meridian = new RouteFilter([Line(latitude - 3.013, 179.5, latitude + 3, 179.5)], miles);

        Assert.That(parallel.Meets(sides[0]), Is.True);
        Assert.That(parallel.Meets(sides[1]), Is.False);
        Assert.That(meridian.Meets(sides[2]), Is.True);
        Assert.That(meridian.Meets(sides[3]), Is.False);
    }

    [TestCase(5, 5, 0, false)]
    [TestCase(5, 5, 61, true)]
    [TestCase(2, 2, 0, true)]
    [TestCase(4, 5, 0, true)]
    [TestCase(11, 5, 0, false)]
    public void A_hole_is_outside_but_its_edge_is_not(double latitude, double longitude, double miles, bool meets) =>
        Assert.That(
            new RouteFilter([new PointShape(new(latitude, longitude))], miles).Meets(
                new SurfaceShape(Box(0, 0, 10, 10), [Box(4, 4, 6, 6)])
            ),
            Is.EqualTo(meets)
        );

    [Test]
    public void The_two_sides_of_180_degrees_touch() =>
        Assert.That(new RouteFilter([new PointShape(new(5, 180))], 0).Meets(new SurfaceShape(Box(0, -180, 10, -170))));

    [Test]
    public void The_pole_is_no_barrier()
    {
        // A degree of latitude there is 111.7 km, or 60.3 NM.
        var across = new PointShape(new(89.5, -90));

        Assert.That(new RouteFilter([new PointShape(new(89.5, 90))], 60.4).Meets(across));
        Assert.That(new RouteFilter([new PointShape(new(89.5, 90))], 60.2).Meets(across), Is.False);
    }

    [Test]
    public void An_area_that_crosses_itself_is_still_filtered()
    {
        var bowTie = new SurfaceShape(Line(0, 0, 2, 2, 0, 2, 2, 0, 0, 0));

        Assert.That(new RouteFilter([new PointShape(new(1, 0.2))], 0).Meets(bowTie));
        Assert.That(new RouteFilter([new PointShape(new(5, 5))], 0).Meets(bowTie), Is.False);
    }

    [Test]
    public void An_area_whose_rings_have_changed_places_is_not_hidden() =>
        Assert.That(
            new RouteFilter([new PointShape(new(2, 2))], 0).Meets(
                new SurfaceShape(Box(4, 4, 6, 6), [Box(0, 0, 10, 10)])
            )
        );

    [Test]
    public void What_is_not_on_the_Earth_is_never_hidden()
    {
        Shape[] shapes =
        [
            new PointShape(new(120, 30)),
            Line(double.NaN, 0, 1, 1),
            Circle(new(0, 0), -5),
            new CurveShape([]),
        ];

        Assert.That(shapes.Select(new RouteFilter([new PointShape(new(-40, -40))], 0).Meets), Has.All.True);
    }
}
