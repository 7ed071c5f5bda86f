using NetTopologySuite.Algorithm;
using NetTopologySuite.Operation.RelateNG;
using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;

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
        FaultyGeometry.InPredicate(
            "lines-overlap-by-pattern-for-areas",
            Clause,
            "OVERLAPS has one pattern for lines and areas, so two lines that only cross at a point overlap.",
            "overlaps",
            (request, _, matrix) => HaveOneDimension(request) && matrix.Matches("T*T***T**")
        ),
    ];

    private static bool HaveOneDimension(RelateRequest request) =>
        WellKnownText.Read(request.A).Dimension == WellKnownText.Read(request.B).Dimension;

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
