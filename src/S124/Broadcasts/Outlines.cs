using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Geometry.Topology;
using Position = S124.Geometry.Position;

namespace S124.Broadcasts;

/// <summary>The shapes of one place, and why they are fewer or other than the text states, if they are.</summary>
internal sealed record Drawing(List<Shape> Shapes, RemarkCause? Cause = null);

/// <summary>
/// Makes stated positions into shapes that S-124 allows: closed, clockwise, without self-crossings (PS 8.8), and cut
/// at 180° (PS 8.9.1).
/// </summary>
internal static class Outlines
{
    private const int CircleVertices = 120;

    public static Drawing Area(List<Position> positions)
    {
        var ring = WithoutRepeats([.. positions, positions[0]]);
        if (ring.Count < 4)
        {
            return new Drawing([], RemarkCause.TooFewPositions);
        }

        var charted = new ChartedCurve(CurveOf(ring));
        if (!charted.IsClosed)
        {
            return new Drawing([], RemarkCause.RoundPole);
        }

        if (charted.Vertices.Length < 4 || SelfIntersection.Find(charted.Vertices) is not null)
        {
            return new Drawing([], RemarkCause.CrossedOutline);
        }

        var rings = charted.CrossingOf180() is null ? [ring] : PartsOf(Antimeridian.Cut(charted.Area));
        return new Drawing([.. rings.Select(part => new SurfaceShape(Clockwise(part)))]);
    }

    public static Drawing Line(List<Position> positions)
    {
        var line = WithoutRepeats(positions);
        if (line.Count < 2)
        {
            return new Drawing([], RemarkCause.TooFewPositions);
        }

        return new Drawing([.. SimpleStretches(line).SelectMany(CutAt180).Select(CurveOf)]);
    }

    /// <summary>A circle that reaches over 180° cannot be cut as an arc, so it becomes polygons.</summary>
    public static Drawing Circle(Position centre, double metres)
    {
        var toNearerPole = (Wgs84.HalfMeridian / 2) - Math.Abs(Wgs84.MeridianArc(centre.Latitude));
        if (metres >= toNearerPole)
        {
            return new Drawing([], RemarkCause.RoundPole);
        }

        var circle = new CurveShape([new ArcByCentre(centre, metres)]);
        if (new ChartedCurve(circle, coarse: true).CrossingOf180() is null)
        {
            return new Drawing([new SurfaceShape(circle)]);
        }

        var bearings = Enumerable.Range(0, CircleVertices).Select(step => step * 360.0 / CircleVertices);
        return Area([.. bearings.Select(bearing => Geodesic.Destination(centre, bearing, metres))]);
    }

    /// <summary>A track may cross itself and a curve may not, so such a track is halved until no part does.</summary>
    private static List<List<Position>> SimpleStretches(List<Position> line)
    {
        var charted = new ChartedCurve(CurveOf(line));
        var returnsAtOnce = charted.IsClosed && line.Count < 4;
        if (line.Count == 2 || (!returnsAtOnce && SelfIntersection.Find(charted.Vertices) is null))
        {
            return [line];
        }

        var middle = line.Count / 2;
        return [.. SimpleStretches(line[..(middle + 1)]), .. SimpleStretches(line[middle..])];
    }

    private static List<List<Position>> CutAt180(List<Position> line)
    {
        var charted = new ChartedCurve(CurveOf(line));
        return charted.CrossingOf180() is null ? [line] : PartsOf(Antimeridian.Cut(Plane.Line(charted.Vertices)));
    }

    /// <summary>The parts of a geometry that was cut on the Mercator chart, where rhumb lines are straight.</summary>
    private static List<List<Position>> PartsOf(NetTopologySuite.Geometries.Geometry cut) =>
        [
            .. Enumerable
                .Range(0, cut.NumGeometries)
                .Select(cut.GetGeometryN)
                .Select(part => part is Polygon polygon ? polygon.Shell : part)
                .Select(part => WithoutRepeats([.. part.Coordinates.Select(ChartedCurve.PositionOf)])),
        ];

    private static CurveShape Clockwise(List<Position> ring)
    {
        var curve = CurveOf(ring);
        return new ChartedCurve(curve).IsClockwise ? curve : CurveOf([.. Enumerable.Reverse(ring)]);
    }

    private static CurveShape CurveOf(List<Position> positions) => new([new RhumbLine([.. positions])]);

    private static List<Position> WithoutRepeats(List<Position> positions) =>
        [.. positions.Where((position, index) => index == 0 || position != positions[index - 1])];
}
