using NetTopologySuite.IO;
using S124.Geometry;

namespace S124.Tests.Geometry;

/// <summary>Short ways to write shapes, latitude first.</summary>
internal static class Shapes
{
    public static CurveShape Line(params double[] ordinates) =>
        new([new RhumbLine([.. ordinates.Chunk(2).Select(pair => new Position(pair[0], pair[1]))])]);

    /// <summary>A clockwise ring.</summary>
    public static CurveShape Box(double south, double west, double north, double east) =>
        Line(south, west, north, west, north, east, south, east, south, west);

    public static SurfaceShape Circle(Position centre, double metres) => new(new([new ArcByCentre(centre, metres)]));

    public static NetTopologySuite.Geometries.Geometry Wkt(string text) => new WKTReader(Plane.Services).Read(text);
}
