using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry.Routes;

/// <summary>The edges of a geometry as short chords through the Earth, in nested balls. In space, neither a pole nor 180° is a special case.</summary>
internal sealed class EdgeTree
{
    /// <summary>A chord over this many degrees strays about a metre from its edge.</summary>
    private const double LongestEdge = 0.05;

    private readonly Vector centre;
    private readonly double radius;
    private readonly (EdgeTree First, EdgeTree Second)? halves;
    private readonly ArraySegment<(Position From, Position To)> edges;

    private EdgeTree(ArraySegment<(Position From, Position To)> edges)
    {
        this.edges = edges;
        if (edges.Count == 1)
        {
            var (start, end) = (Vector.Of(edges[0].From), Vector.Of(edges[0].To));
            (centre, radius) = ((start + end) * 0.5, (end - start).Length / 2);
            return;
        }

        var (first, second) = (new EdgeTree(edges[..(edges.Count / 2)]), new EdgeTree(edges[(edges.Count / 2)..]));
        halves = (first, second);
        centre = (first.centre + second.centre) * 0.5;
        radius = ((first.centre - second.centre).Length / 2) + Math.Max(first.radius, second.radius);
    }

    /// <param name="geometry">Not empty.</param>
    public static EdgeTree Of(Planar geometry) => new(LinearComponentExtracter.GetLines(geometry).Concat(PointExtracter.GetPoints(geometry))
        .Select(part => part.Coordinates)
        .SelectMany(line => line.Length == 1 ? [(Position.Of(line[0]), Position.Of(line[0]))] : line.Zip(line.Skip(1)).SelectMany(edge => Divide(edge.First, edge.Second)))
        .ToArray());

    /// <summary>Whether an edge of each lies within this distance of the other. Edges that cross are not looked for.</summary>
    public bool IsWithin(double metres, EdgeTree other)
    {
        // No chord is longer than the way over the surface.
        if ((centre - other.centre).Length - radius - other.radius > metres)
        {
            return false;
        }

        if (halves is var (first, second) && (radius >= other.radius || other.halves is null))
        {
            return first.IsWithin(metres, other) || second.IsWithin(metres, other);
        }

        if (other.halves is not null)
        {
            return other.IsWithin(metres, this);
        }

        var (a, b) = (edges[0], other.edges[0]);
        return IsNear(a.From, b, metres) || IsNear(a.To, b, metres) || IsNear(b.From, a, metres) || IsNear(b.To, a, metres);
    }

    private static bool IsNear(Position position, (Position From, Position To) edge, double metres)
    {
        var start = Vector.Of(edge.From);
        var along = Vector.Of(edge.To) - start;
        var fraction = along.Length == 0 ? 0 : Math.Clamp((Vector.Of(position) - start).Dot(along) / along.Dot(along), 0, 1);
        return Geodesic.Distance(position, Between(edge.From, edge.To, fraction)) <= metres;
    }

    private static IEnumerable<(Position From, Position To)> Divide(Coordinate a, Coordinate b)
    {
        var (start, end, pieces) = (Position.Of(a), Position.Of(b), Math.Max(1, (int)Math.Ceiling(a.Distance(b) / LongestEdge)));
        return Enumerable.Range(0, pieces).Select(piece => (Between(start, end, (double)piece / pieces), Between(start, end, (piece + 1.0) / pieces)));
    }

    private static Position Between(Position a, Position b, double fraction) => new(double.Lerp(a.Latitude, b.Latitude, fraction), double.Lerp(a.Longitude, b.Longitude, fraction));
}
