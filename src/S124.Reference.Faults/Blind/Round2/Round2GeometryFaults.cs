using NetTopologySuite.Geometries;
using NetTopologySuite.Precision;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2GeometryFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyGeometry.InOperands(
            "vertices-snapped-to-six-decimals",
            "Draft Annex A",
            "Vertices are rounded to six decimals, so shapes a step of the seventh apart touch.",
            shape => GeometryPrecisionReducer.ReducePointwise(shape, new PrecisionModel(1e6))
        ),
        FaultyGeometry.InOperands(
            "closed-line-taken-for-area",
            "Draft Annex A",
            "A line that returns to its start is taken for the area within it.",
            shape => shape is LineString { IsRing: true } ring ? shape.Factory.CreatePolygon(ring.Coordinates) : shape
        ),
    ];
}
