using NetTopologySuite.Algorithm;
using NetTopologySuite.Operation.RelateNG;
using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in relating two geometries.</summary>
internal static class Round7GeometryFaults
{
    private const string Clause = "Draft Annex A";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        new(
            "ends-of-closed-line-taken-for-boundary",
            Role.Geometry,
            Clause,
            "The first and last points of every line are its boundary, so a closed line has one where it has none.",
            () => new EndpointEngine()
        ),
        InPredicate(
            "lines-overlap-by-pattern-for-areas",
            "OVERLAPS has one pattern for lines and areas, so two lines that only cross at a point overlap.",
            "overlaps",
            (a, b) => a.Dimension == b.Dimension && SpatialOperator.Relate(a, b).Matches("T*T***T**")
        ),
    ];

    private static SeededFault InPredicate(string id, string mistake, string name, Func<Planar, Planar, bool> holds) =>
        new(id, Role.Geometry, Clause, mistake, () => new ChangedPredicate(name, holds));

    private sealed class ChangedPredicate(string name, Func<Planar, Planar, bool> holds) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var reply = base.Relate(request);
            var predicates = reply.Predicates!.ToDictionary();
            predicates[name] = holds(WellKnownText.Read(request.A), WellKnownText.Read(request.B));
            return reply with { Predicates = predicates };
        }
    }

    private sealed class EndpointEngine : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var a = WellKnownText.Read(request.A);
            var b = WellKnownText.Read(request.B);
            var matrix = RelateNG.Relate(a, b, BoundaryNodeRules.EndpointBoundaryRule);
            var predicates = SpatialOperator.All.ToDictionary(
                predicate => predicate.Name.ToLowerInvariant(),
                predicate => predicate.Holds(matrix, a.Dimension, b.Dimension)
            );
            return new RelateReply($"{matrix}", predicates);
        }
    }
}
