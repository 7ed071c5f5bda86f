using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3GeometryFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyGeometry.InOperands(
            "only-first-hole-kept",
            "Draft Annex A",
            "A polygon keeps only its first hole.",
            shape =>
                shape is Polygon { NumInteriorRings: > 1 } polygon
                    ? shape.Factory.CreatePolygon(polygon.Shell, [polygon.Holes[0]])
                    : shape
        ),
        FaultyGeometry.InOperands(
            "shapes-simplified-before-relating",
            "Draft Annex A",
            "Shapes are simplified to about a metre, as for drawing, before they are related.",
            shape => TopologyPreservingSimplifier.Simplify(shape, 1e-5)
        ),
    ];
}
