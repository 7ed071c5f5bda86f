using S124.Geometry;

namespace S124.Conformance.Account;

/// <summary>The rows that one geometry shows (PS 8.8).</summary>
internal static class ShapeInputs
{
    public static IReadOnlyList<InputTest<Shape>> All { get; } =
    [
        Form("a point", shape => shape is PointShape),
        Form("a curve", shape => shape is CurveShape),
        Form("a surface", shape => shape is SurfaceShape),
        Form("a surface with a hole", shape => shape is SurfaceShape { Holes.Count: > 0 }),
        Form("a surface with several holes", shape => shape is SurfaceShape { Holes.Count: > 1 }),
        Form("a curve of several segments", shape => shape.Curves.Any(curve => curve.Segments.Count > 1)),
        Segment("a rhumb line", segment => segment is RhumbLine),
        Segment("a geodesic", segment => segment is GeodesicLine),
        Segment("an arc by three points", segment => segment is ArcByPoints),
        Segment("an arc by its centre", segment => segment is ArcByCentre { Sweep: > -360 and < 360 }),
        Segment("a circle", segment => segment is ArcByCentre { Sweep: 360 or -360 }),
        At("north and east", position => position is { Latitude: > 0, Longitude: > 0 }),
        At("north and west", position => position is { Latitude: > 0, Longitude: < 0 }),
        At("south and east", position => position is { Latitude: < 0, Longitude: > 0 }),
        At("south and west", position => position is { Latitude: < 0, Longitude: < 0 }),
        At("under 1° north", position => position.Latitude is > 0 and < 1),
        At("under 1° south", position => position.Latitude is < 0 and > -1),
        At("under 1° east", position => position.Longitude is > 0 and < 1),
        At("under 1° west", position => position.Longitude is < 0 and > -1),
        At("on the equator", position => position.Latitude == 0),
        At("on the meridian of 0°", position => position.Longitude == 0),
        At("on the meridian of 180°", position => Math.Abs(position.Longitude) == 180),
        At("beyond 90° east", position => position.Longitude > 90),
        At("beyond 90° west", position => position.Longitude < -90),
        At("beyond 85° north", position => position.Latitude > 85),
        At("beyond 75° south", position => position.Latitude < -75),
        Form("a shape across the meridian of 180°", CrossesAntimeridian),
        new(Input.Size, "a shape of over 256 vertices", shape => shape.Positions.Count() > 256),
        new(Input.Size, "a shape of over 1,024 vertices", shape => shape.Positions.Count() > 1024),
    ];

    private static InputTest<Shape> Form(string name, Func<Shape, bool> isIn) => new(Input.Geometry, name, isIn);

    private static InputTest<Shape> Segment(string name, Func<Segment, bool> fits) =>
        Form(name, shape => shape.Curves.Any(curve => curve.Segments.Any(fits)));

    private static InputTest<Shape> At(string where, Func<Position, bool> fits) =>
        Form($"a position {where}", shape => shape.Positions.Any(fits));

    /// <summary>An edge goes the shorter way round, so one that spans over 180° of longitude crosses.</summary>
    private static bool CrossesAntimeridian(Shape shape) =>
        shape.Curves.Any(curve =>
            curve
                .Positions.Zip(curve.Positions.Skip(1))
                .Any(edge => Math.Abs(edge.First.Longitude - edge.Second.Longitude) > 180)
        );
}
