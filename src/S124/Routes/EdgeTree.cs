using NetTopologySuite.Geometries.Utilities;
using S124.Geometry;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Routes;

/// <summary>
/// The edges of a geometry as short chords through the Earth, in nested balls. In space, neither a pole nor 180° is a
/// special case.
/// </summary>
internal sealed class EdgeTree
{
    /// <summary>A chord over this many degrees strays about a metre from its edge.</summary>
    private const double LongestEdge = 0.05;

    private readonly Vector centre;
    private readonly double radius;
    private readonly (EdgeTree First, EdgeTree Second)? branches;
    private readonly (Position From, Position To) edge;

    private EdgeTree(Position from, Position to)
    {
        edge = (from, to);
        centre = Vector.Of(Between(from, to, 0.5));
        var meetsEquator = from.Latitude * to.Latitude <= 0;
        var lowestLatitude = Math.Min(Math.Abs(from.Latitude), Math.Abs(to.Latitude));
        var widestScale = meetsEquator ? 1 : Wgs84.SinCos(lowestLatitude).Cos;
        var degrees = double.Hypot(to.Latitude - from.Latitude, (to.Longitude - from.Longitude) * widestScale);
        radius = degrees * Wgs84.LongestDegree / 2;
    }

    private EdgeTree(EdgeTree first, EdgeTree second)
    {
        branches = (first, second);
        centre = (first.centre + second.centre) * 0.5;
        radius = ((first.centre - second.centre).Length / 2) + Math.Max(first.radius, second.radius);
    }

    private bool IsChord =>
        branches is null
        && double.Hypot(edge.To.Latitude - edge.From.Latitude, edge.To.Longitude - edge.From.Longitude) <= LongestEdge;

    /// <summary>A long edge is halved only where a search comes near it, and the halves are not kept.</summary>
    private (EdgeTree First, EdgeTree Second) Halves =>
        branches ?? (new(edge.From, Between(edge.From, edge.To, 0.5)), new(Between(edge.From, edge.To, 0.5), edge.To));

    /// <param name="geometry">Not empty.</param>
    public static EdgeTree Of(Planar geometry)
    {
        var parts = LinearComponentExtracter.GetLines(geometry).Concat(PointExtracter.GetPoints(geometry));
        return Joined(parts.SelectMany(EdgesOf).ToArray());
    }

    /// <summary>
    /// Whether an edge of each lies within this distance of the other. Edges that cross are not looked for.
    /// </summary>
    public bool IsWithin(double metres, EdgeTree other)
    {
        // No chord is longer than the way over the surface.
        if ((centre - other.centre).Length - radius - other.radius > metres)
        {
            return false;
        }

        if (!IsChord || !other.IsChord)
        {
            var halvesThis = other.IsChord || (!IsChord && radius >= other.radius);
            var larger = halvesThis ? this : other;
            var smaller = halvesThis ? other : this;
            var (first, second) = larger.Halves;
            return first.IsWithin(metres, smaller) || second.IsWithin(metres, smaller);
        }

        return IsNear(edge.From, other.edge, metres)
            || IsNear(edge.To, other.edge, metres)
            || IsNear(other.edge.From, edge, metres)
            || IsNear(other.edge.To, edge, metres);
    }

    /// <summary>A point is one edge of no length.</summary>
    private static IEnumerable<EdgeTree> EdgesOf(Planar lineOrPoint)
    {
        var starts = Array.ConvertAll(lineOrPoint.Coordinates, Position.Of);
        var ends = starts.Length == 1 ? starts : starts.Skip(1);
        return starts.Zip(ends, (start, end) => new EdgeTree(start, end));
    }

    private static bool IsNear(Position position, (Position From, Position To) edge, double metres)
    {
        var start = Vector.Of(edge.From);
        var along = Vector.Of(edge.To) - start;
        var fraction =
            along.Length == 0 ? 0 : Math.Clamp((Vector.Of(position) - start).Dot(along) / along.Dot(along), 0, 1);
        return Geodesic.Distance(position, Between(edge.From, edge.To, fraction)) <= metres;
    }

    private static EdgeTree Joined(ReadOnlySpan<EdgeTree> edges) =>
        edges.Length == 1 ? edges[0] : new(Joined(edges[..(edges.Length / 2)]), Joined(edges[(edges.Length / 2)..]));

    private static Position Between(Position a, Position b, double fraction) =>
        new(double.Lerp(a.Latitude, b.Latitude, fraction), double.Lerp(a.Longitude, b.Longitude, fraction));
}
