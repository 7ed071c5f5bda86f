using NetTopologySuite.Geometries;
using S124.Adapters;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5GeometryFaults
{
    private const string Clause = "Draft Annex A";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        new(
            "ray-counts-vertex-for-both-edges",
            Role.Geometry,
            Clause,
            "A ray that passes through a vertex counts both of its edges, so a point level with it changes sides.",
            () => new InclusiveRay()
        ),
        new(
            "covering-judged-by-vertices-alone",
            Role.Geometry,
            Clause,
            "An area covers a shape if it covers each vertex, though an edge may cross a bay or a hole.",
            () => new VertexCovering()
        ),
    ];

    private sealed class InclusiveRay : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request) =>
            base.Relate(
                (WellKnownText.Read(request.A), WellKnownText.Read(request.B)) switch
                {
                    (Point point, Polygon area) => request with { A = AsLocated(point, area) ?? request.A },
                    (Polygon area, Point point) => request with { B = AsLocated(point, area) ?? request.B },
                    _ => request,
                }
            );

        /// <summary>A point on the side that the ray gives, or null where the ray is right.</summary>
        private static string? AsLocated(Point point, Polygon area)
        {
            var crossings = area
                .Holes.Prepend(area.Shell)
                .SelectMany(ring => ring.Coordinates.Zip(ring.Coordinates.Skip(1)))
                .Count(edge => MeetsRay(edge.First, edge.Second, point));
            var seemsInside = int.IsOddInteger(crossings);
            if (area.Boundary.Intersects(point) || seemsInside == area.Contains(point))
            {
                return null;
            }

            var outside = new Point(area.EnvelopeInternal.MaxX + 1, point.Y);
            return (seemsInside ? area.InteriorPoint : outside).AsText();
        }

        private static bool MeetsRay(Coordinate start, Coordinate end, Point point)
        {
            if (start.Y == end.Y)
            {
                return false;
            }

            var fraction = (point.Y - start.Y) / (end.Y - start.Y);
            return fraction is >= 0 and <= 1 && start.X + (fraction * (end.X - start.X)) > point.X;
        }
    }

    private sealed class VertexCovering : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var reply = base.Relate(request);
            var a = WellKnownText.Read(request.A);
            var b = WellKnownText.Read(request.B);
            var predicates = new Dictionary<string, bool>(reply.Predicates!);
            predicates["covers"] |= CoversVertices(a, b);
            predicates["covered_by"] |= CoversVertices(b, a);
            return reply with { Predicates = predicates };
        }

        private static bool CoversVertices(Planar area, Planar shape) =>
            area is IPolygonal && shape.Coordinates.All(vertex => area.Covers(area.Factory.CreatePoint(vertex)));
    }
}
