using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using S124.Geometry.Geodesy;

namespace S124.Geometry.Topology;

/// <summary>
/// A curve on the Mercator chart, in degrees of longitude. There a rhumb line is exactly straight, so only arcs bring
/// an error into topology.
/// </summary>
internal sealed class ChartedCurve
{
    private const double HighestLatitude = 90 - 1e-9;

    /// <param name="coarse">Whether arcs get only their ends, their extremes and a vertex every 30°.</param>
    public ChartedCurve(CurveShape curve, bool coarse = false)
    {
        Curve = curve;
        ToleranceMetres = Math.Max(0.25, 1e-5 * curve.Segments.Max(segment => segment.Reach));
        IsExact = curve.Segments.All(segment => segment is RhumbLine);
        Vertices = Tracer.Trace(curve, coarse ? double.PositiveInfinity : ToleranceMetres, onMercator: true);
        Positions = Array.ConvertAll(Vertices, Position.Of);
        var west = Vertices.Min(vertex => vertex.X);
        var east = Vertices.Max(vertex => vertex.X);

        // A curve that starts on 180° may have named it by the sign of the other side.
        var shift = (west, east) switch
        {
            (>= 180, _) => -360,
            (_, <= -180) => 360,
            _ => 0,
        };
        foreach (var vertex in Vertices)
        {
            vertex.X += shift;
            var latitude = Math.Clamp(vertex.Y, -HighestLatitude, HighestLatitude);
            vertex.Y = double.RadiansToDegrees(Wgs84.IsometricLatitude(latitude));
        }
    }

    public CurveShape Curve { get; }

    /// <summary>
    /// How far the chords of an arc may stray from it. It grows with the arc, so that no circle needs more than about
    /// 1,500 vertices.
    /// </summary>
    public double ToleranceMetres { get; }

    public Coordinate[] Vertices { get; }

    /// <summary>The vertices as they were traced, with longitudes that run on past 180°.</summary>
    public Position[] Positions { get; }

    public Position Start => PositionOf(Vertices[0]);

    public bool IsClosed => Vertices[0].Equals2D(Vertices[^1]);

    public bool IsExact { get; }

    public bool IsClockwise => !Orientation.IsCCW(Vertices);

    /// <summary>What the curve encloses, if it is closed.</summary>
    public Polygon Area => field ??= Plane.Factory.CreatePolygon(Vertices);

    public static List<ChartedCurve> CoarseOf(Shape shape) =>
        shape is PointShape ? [] : [.. shape.Curves.Select(curve => new ChartedCurve(curve, coarse: true))];

    public static Position PositionOf(Coordinate vertex) =>
        new(
            Math.Round(Wgs84.LatitudeOfIsometric(double.DegreesToRadians(vertex.Y)), 7),
            Math.Round(Wgs84.Wrap(vertex.X), 7)
        );

    /// <summary>A distance in metres, in the chart's units at a place.</summary>
    public static double Scaled(double metres, Coordinate at) =>
        double.RadiansToDegrees(metres / Wgs84.EquatorialRadius) * Math.Cosh(double.DegreesToRadians(at.Y));

    /// <summary>Where the curve first passes from one side of 180° to the other.</summary>
    public Position? CrossingOf180()
    {
        for (var i = 1; i < Vertices.Length; i++)
        {
            var a = Vertices[i - 1];
            var b = Vertices[i];
            if (Math.Abs(b.X) > 180)
            {
                var meridian = Math.CopySign(180, b.X);
                var northing = a.X == b.X ? a.Y : double.Lerp(a.Y, b.Y, (meridian - a.X) / (b.X - a.X));
                return PositionOf(new(meridian, northing));
            }
        }

        return null;
    }
}
