using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;

namespace S124.Reference.Geometry;

/// <summary>The geometry role: the DE-9IM matrix of two geometries, and the predicates that follow from it.</summary>
internal static class ReferenceGeometryEngine
{
    public static RelateReply Relate(RelateRequest request)
    {
        var a = WellKnownText.Read(request.A);
        var b = WellKnownText.Read(request.B);
        var matrix = SpatialOperator.Relate(a, b);
        var predicates = SpatialOperator.All.ToDictionary(
            predicate => predicate.Name.ToLowerInvariant(),
            predicate => predicate.Holds(matrix, a.Dimension, b.Dimension)
        );
        return new RelateReply($"{matrix}", predicates);
    }
}
