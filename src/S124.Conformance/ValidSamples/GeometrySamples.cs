using S124.Geometry;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples of where a shape may lie and how it may be built. None crosses 180° (PS 8.9.1).</summary>
internal static class GeometrySamples
{
    /// <summary>The south-west corner of a square of half a degree.</summary>
    private static readonly (string Where, double South, double West)[] Corners =
    [
        ("north and east", 35.1234567, 139.7654321),
        ("north and west", 47.1234567, -124.7654321),
        ("south and east", -34.1234567, 151.7654321),
        ("south and west", -56.1234567, -67.7654321),
        ("under 1° north and east of zero", 0.0000001, 0.0000001),
        ("under 1° south and west of zero", -0.5000001, -0.5000001),
        ("from 0° N 0° E", 0, 0),
        ("across the equator and the meridian of 0°", -0.25, -0.25),
        ("across 90° east", 10, 89.75),
        ("up to 180° east", -17, 179.5),
        ("from 180° west", 51, -180),
        ("beyond 85° north", 89, 30),
        ("beyond 75° south", -78.5, -170),
        ("at a latitude equal to the longitude", 12.5, 12.5),
    ];

    public static IEnumerable<Sample> Positions() =>
        [
            .. Corners.Select(corner => new Sample(
                $"a point, a line and an area {corner.Where}",
                Marking(EachPrimitive(corner.South, corner.West))
            )),
            new("the North Pole", Marking(Point(90, 0))),
            new("a point one step short of 180°", Marking(Point(-0.0000001, 179.9999999))),
            new("a line of over 180° of longitude", Marking(Curve(Line(-60, -100, -61, 0, -60, 100)))),
            new("an area of a whole ocean", Marking(new SurfaceShape(Square(-40, -50, 60)))),
            new("a circle round 0° N 0° E", Marking(Circle(0, 0, 9260))),
            new("a circle south and west", Marking(Circle(-33.5, -72.25, 1852))),
            new("a circle beyond 80° north", Marking(Circle(84, 170, 18520))),
        ];

    public static IEnumerable<Sample> Shapes()
    {
        var quality = new SpatialQuality(QualityOfHorizontalMeasurement.Approximate, 250);
        var square = Square(55, 3, 1);
        var arc = new ArcByPoints(At(55, 3), At(55.1, 3.2), At(55, 3.4));
        var roundHole = Curve(new ArcByCentre(At(55.5, 3.5), 5000, 0, -360));
        var holeOfSegments = Curve(Line(55.2, 3.2, 55.2, 3.4, 55.4, 3.4), Line(55.4, 3.4, 55.2, 3.2));
        var bay = Curve(Line(55, 3, 56, 3, 56, 3.2, 55.1, 3.5, 56, 3.8, 56, 4, 55, 4, 55, 3));
        return
        [
            Area("a triangle", Curve(Line(55, 3, 56, 3, 55, 4, 55, 3))),
            Area("an area that is not convex", bay),
            Area("an area that starts at its inner corner", Curve(Line(55.2, 3.2, 55, 4, 54.9, 2.9, 56, 3, 55.2, 3.2))),
            Area("three vertices in a straight line", Curve(Line(55, 3, 55.5, 3, 56, 3, 55, 4, 55, 3))),
            Area("an area 50 m wide", Square(55, 3, 0.0008)),
            Area("a ring of a line and an arc", Curve(arc, Line(55, 3.4, 55, 3))),
            Area("one hole", square, Hole(55.4, 3.4, 0.2)),
            Area("five holes", square, [.. Many(5, number => Hole(55.4, 3 + (0.15 * number), 0.1))]),
            Area("a round hole", square, roundHole),
            Area("a hole of two segments", square, holeOfSegments),
            Area("a hole in a circle", Circle(55.5, 3.5, 20_000).Exterior, roundHole),
            Area("a hole that touches the exterior once", square, Curve(Line(55.5, 3, 55.4, 3.2, 55.6, 3.2, 55.5, 3))),
            Area("two holes that touch once", square, Hole(55.2, 3.2, 0.2), Hole(55.4, 3.4, 0.2)),
            Area(
                "two slanting holes side by side",
                square,
                Curve(Line(55.2, 3.2, 55.2, 3.7, 55.7, 3.2, 55.2, 3.2)),
                Curve(Line(55.8, 3.8, 55.8, 3.3, 55.3, 3.8, 55.8, 3.8))
            ),
            Of(
                "vertices one step of the seventh decimal apart",
                Curve(Line(55, 3, 55.0000001, 3, 55, 3.0000001, 56, 4))
            ),
            Of("two areas that overlap", new SurfaceShape(square), new SurfaceShape(Square(55.5, 3.5, 1))),
            Of(
                "an island in a hole",
                new SurfaceShape(square, [Hole(55.2, 3.2, 0.6)]),
                new SurfaceShape(Square(55.4, 3.4, 0.2))
            ),
            Of(
                "holes in the second area only",
                new SurfaceShape(Square(53, 3, 1)),
                new SurfaceShape(square, [Hole(55.2, 3.2, 0.6)])
            ),
            Of("a closed curve that is no area", square),
            Of("a closed curve that runs anticlockwise", Hole(55, 3, 1)),
            Of("two curves that cross", Curve(Line(55, 3, 56, 4)), Curve(Line(56, 3, 55, 4))),
            Of("a line, an arc and a line in one curve", Curve(Line(54, 3, 55, 3), arc, Line(55, 3.4, 54, 3.4))),
            Of("a geodesic", Curve(new GeodesicLine([At(50, -40), At(52, -30), At(50, -20)]))),
            Of("an arc through north", Curve(new ArcByCentre(At(55, 3), 3704, 350.5, 20.5))),
            Of("an anticlockwise arc of over 180°", Curve(new ArcByCentre(At(55, 3), 3704, 90, -270))),
            Of("a circle that is a curve", Circle(55, 3, 926).Exterior),
            Of("a circle that starts in the east", new SurfaceShape(Curve(new ArcByCentre(At(55, 3), 500, 90)))),
            Of("a radius of 92.6 m", Circle(55, 3, 92.6)),
            Of("a radius of 300 miles", Circle(30, -40, 555_600)),
            Of(
                "one quality on a point, a curve and a surface",
                [.. EachPrimitive(55, 3).Select(shape => shape with { Quality = quality })]
            ),
            Of(
                "a quality on the middle point only",
                Point(55, 3),
                Point(55, 4) with
                {
                    Quality = quality,
                },
                Point(55, 5)
            ),
            Affected("a point, a curve and a surface as one affected area", EachPrimitive(54, 2)),
            Affected(
                "a hole in an affected area",
                new SurfaceShape(square, [Hole(55.4, 3.4, 0.2), Hole(55.1, 3.1, 0.1)])
            ),
        ];

        static Sample Of(string trait, params Shape[] shapes) => new(trait, Marking(shapes));

        static Sample Area(string trait, CurveShape exterior, params CurveShape[] holes) =>
            Of(trait, new SurfaceShape(exterior, [.. holes]));

        static Sample Affected(string trait, params Shape[] shapes) =>
            new(trait, With(Part with { AreasAffected = [new NavwarnAreaAffected([.. shapes])] }));
    }

    private static Shape[] EachPrimitive(double south, double west) =>
        [
            Point(south, west),
            Curve(Line(south, west, south + 0.25, west + 0.5)),
            new SurfaceShape(Square(south, west, 0.5), [Hole(south + 0.2, west + 0.2, 0.1)]),
        ];

    private static SurfaceShape Circle(double latitude, double longitude, double metres) =>
        new(Curve(new ArcByCentre(At(latitude, longitude), metres)));
}
