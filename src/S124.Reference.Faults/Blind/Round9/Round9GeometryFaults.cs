using NetTopologySuite.Geometries;
using S124.Adapters;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in relating two geometries.</summary>
internal static class Round9GeometryFaults
{
    private const string Annex = "Draft Annex A";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyGeometry.InPredicate(
            "lines-that-share-a-stretch-cross",
            Annex,
            "CROSSES asks only whether the interiors of two lines meet, and not in what dimension, so lines that "
                + "overlap are said to cross.",
            predicate: "crosses",
            (_, holds, matrix) => holds || matrix.Matches("1*1***1**")
        ),
        FaultyGeometry.InPredicate(
            "touches-needs-both-boundaries",
            Annex,
            "TOUCHES is coded as boundaries that meet while interiors do not, so a point on an edge, or a line that "
                + "ends on the middle of another, does not touch.",
            predicate: "touches",
            (_, _, matrix) => matrix.Matches("F***T****")
        ),
        new(
            "point-on-edge-of-hole-is-outside",
            Role.Geometry,
            Annex,
            "The test of a point in a ring counts the ring as inside and is negated for holes, so a point on the "
                + "edge of a hole is disjoint from the area.",
            () => new ClosedHoles()
        ),
    ];

    private sealed class ClosedHoles : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var a = WellKnownText.Read(request.A);
            var b = WellKnownText.Read(request.B);
            return base.Relate(new RelateRequest(MovedIntoHole(a, b) ?? request.A, MovedIntoHole(b, a) ?? request.B));
        }

        /// <summary>A point within the hole on whose edge the operand lies, or null if it lies on none.</summary>
        private static string? MovedIntoHole(Planar operand, Planar other)
        {
            if (operand is not Point || other is not Polygon area)
            {
                return null;
            }

            var hole = Array.Find(area.Holes, ring => ring.Intersects(operand));
            return hole is null ? null : new Polygon(hole).InteriorPoint.AsText();
        }
    }
}
