using NetTopologySuite.Geometries;
using NetTopologySuite.Precision;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1GeometryFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyGeometry.InOperands(
            "vertices-in-single-precision",
            "Draft Annex A",
            "Vertices are kept in single precision, so a narrow gap far from the origin closes.",
            shape => GeometryPrecisionReducer.ReducePointwise(shape, new PrecisionModel(PrecisionModels.FloatingSingle))
        ),
        FaultyGeometry.InOperands(
            "quadrilateral-taken-for-box",
            "Draft Annex A",
            "The fast path for rectangles is taken by any polygon with four corners that has a level and an "
                + "upright side.",
            shape =>
                shape is Polygon { NumPoints: 5 } polygon && HasLevelAndUprightSides(polygon) ? shape.Envelope : shape
        ),
    ];

    private static bool HasLevelAndUprightSides(Polygon polygon)
    {
        var sides = polygon.Coordinates.Zip(polygon.Coordinates.Skip(1)).ToList();
        return sides.Exists(side => side.First.X == side.Second.X)
            && sides.Exists(side => side.First.Y == side.Second.Y);
    }
}
