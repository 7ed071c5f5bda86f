using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6GeometryFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        InMatrix(
            "upright-edge-has-no-slope",
            "Two lines are intersected by their slopes, so an edge that runs due north is crossed by nothing.",
            WithoutUprightCrossings
        ),
        InMatrix(
            "cross-product-under-fixed-tolerance",
            "A point is on an edge if a cross product is under a fixed tolerance, which is wide for a short edge.",
            WithPointOnNearEdge
        ),
        InMatrix(
            "matrix-cell-overwritten-by-crossing",
            "A cell is set and not raised, so lines that share a stretch and also cross meet in dimension 0.",
            WithOverwrittenInteriors
        ),
        InReply(
            "coincident-needs-equal-edges",
            "COINCIDENT looks for an edge with the same two ends, so it misses a stretch that is part of an edge.",
            WithCoincidenceByEdges
        ),
    ];

    private static SeededFault InReply(
        string id,
        string mistake,
        Func<Planar, Planar, RelateReply, RelateReply> change
    ) => new(id, Role.Geometry, "Draft Annex A", mistake, () => new ChangedReply(change));

    /// <param name="matrixOf">The wrong matrix, or null where the mistake has no effect.</param>
    private static SeededFault InMatrix(
        string id,
        string mistake,
        Func<Planar, Planar, IntersectionMatrix?> matrixOf
    ) => InReply(id, mistake, (a, b, reply) => matrixOf(a, b) is { } matrix ? ReplyOf(matrix, a, b) : reply);

    private static RelateReply ReplyOf(IntersectionMatrix matrix, Planar a, Planar b) =>
        new(
            $"{matrix}",
            SpatialOperator.All.ToDictionary(
                predicate => predicate.Name.ToLowerInvariant(),
                predicate => predicate.Holds(matrix, a.Dimension, b.Dimension)
            )
        );

    private static IEnumerable<LineSegment> EdgesOf(Planar shape) =>
        LinearComponentExtracter
            .GetLines(shape)
            .SelectMany(line =>
                line.Coordinates.Zip(line.Coordinates.Skip(1), (start, end) => new LineSegment(start, end))
            );

    private static IntersectionMatrix? WithoutUprightCrossings(Planar a, Planar b)
    {
        if (a is not LineString || b is not LineString || !a.Crosses(b))
        {
            return null;
        }

        var slopedOfB = EdgesOf(b).Where(edge => !edge.IsVertical).ToList();
        var isFound = EdgesOf(a)
            .Any(edge => !edge.IsVertical && slopedOfB.Exists(other => edge.Intersection(other) is not null));
        return isFound ? null : WithInteriors(a, b, Dimension.False);
    }

    private static IntersectionMatrix? WithOverwrittenInteriors(Planar a, Planar b)
    {
        if (a is not LineString || b is not LineString || !a.Overlaps(b))
        {
            return null;
        }

        var crossings = PointExtracter.GetPoints(a.Intersection(b));
        return crossings.Any(point => a.Contains(point) && b.Contains(point))
            ? WithInteriors(a, b, Dimension.Point)
            : null;
    }

    private static IntersectionMatrix WithInteriors(Planar a, Planar b, Dimension dimension)
    {
        var matrix = SpatialOperator.Relate(a, b);
        matrix.Set(Location.Interior, Location.Interior, dimension);
        return matrix;
    }

    private static IntersectionMatrix? WithPointOnNearEdge(Planar a, Planar b) =>
        (a, b) switch
        {
            (Point point, not Point) => AsOnEdge(point, b),
            (not Point, Point point) => AsOnEdge(point, a)?.Transpose(),
            _ => null,
        };

    /// <summary>The matrix of a point that lies on an edge of the shape, if the tolerance puts it there.</summary>
    private static IntersectionMatrix? AsOnEdge(Point point, Planar shape)
    {
        if (!EdgesOf(shape).Any(edge => SeemsOnEdge(point.Coordinate, edge)))
        {
            return null;
        }

        var matrix = SpatialOperator.Relate(point, shape);
        matrix.Set(Location.Interior, Location.Interior, Dimension.False);
        matrix.Set(Location.Interior, Location.Boundary, Dimension.False);
        matrix.Set(Location.Interior, Location.Exterior, Dimension.False);
        matrix.Set(Location.Interior, shape is Polygon ? Location.Boundary : Location.Interior, Dimension.Point);
        return matrix;
    }

    private static bool SeemsOnEdge(Coordinate point, LineSegment edge)
    {
        const double Tolerance = 1e-9;
        var crossProduct = edge.DistancePerpendicular(point) * edge.Length;
        return crossProduct < Tolerance && edge.ProjectionFactor(point) is > 0 and < 1;
    }

    private static RelateReply WithCoincidenceByEdges(Planar a, Planar b, RelateReply reply)
    {
        var edgesOfB = EdgesOf(b).ToList();
        var predicates = new Dictionary<string, bool>(reply.Predicates!);
        predicates["coincident"] =
            predicates["coincident"] && EdgesOf(a).Any(edge => edgesOfB.Exists(edge.EqualsTopologically));
        return reply with { Predicates = predicates };
    }

    private sealed class ChangedReply(Func<Planar, Planar, RelateReply, RelateReply> change) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request) =>
            change(WellKnownText.Read(request.A), WellKnownText.Read(request.B), base.Relate(request));
    }
}
