using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.RelateNG;
using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4GeometryFaults
{
    private const string Clause = "Draft Annex A";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        InMatrix(
            "every-line-end-is-boundary",
            "Each end of a line counts as boundary, even where the line is closed or two of its parts join.",
            (a, b) => RelateNG.Relate(a, b, BoundaryNodeRules.EndpointBoundaryRule)
        ),
        InMatrix(
            "box-shortcut-misses-contact",
            "The quick test of bounding boxes is strict, so shapes whose boxes only touch are disjoint.",
            (a, b) =>
                SpatialOperator.Relate(
                    a,
                    AreStrictlyOverlapping(a.EnvelopeInternal, b.EnvelopeInternal) ? b : MovedClear(b, a)
                )
        ),
        FaultyGeometry.InOperands(
            "vertex-at-180-east-wrapped-west",
            Clause,
            "Longitudes are brought into a range that leaves out 180 east, so a vertex there moves to 180 west.",
            WithWrappedLongitudes
        ),
        new(
            "equals-compares-normalised-vertices",
            Role.Geometry,
            Clause,
            "EQUALS compares sorted lists of vertices, so a further vertex on a straight edge makes shapes unequal.",
            () => new VertexEquality()
        ),
    ];

    private static SeededFault InMatrix(string id, string mistake, Func<Planar, Planar, IntersectionMatrix> relate) =>
        new(id, Role.Geometry, Clause, mistake, () => new ChangedMatrix(relate));

    private static bool AreStrictlyOverlapping(Envelope a, Envelope b) =>
        a.MinX < b.MaxX && b.MinX < a.MaxX && a.MinY < b.MaxY && b.MinY < a.MaxY;

    /// <summary>The shape to the east of the other, which gives the matrix of two disjoint shapes.</summary>
    private static Planar MovedClear(Planar shape, Planar other) =>
        AffineTransformation
            .TranslationInstance(other.EnvelopeInternal.MaxX - shape.EnvelopeInternal.MinX + 1, 0)
            .Transform(shape);

    private static Planar WithWrappedLongitudes(Planar shape)
    {
        var copy = shape.Copy();
        copy.Apply(new LongitudeWrap());
        return copy;
    }

    private sealed class LongitudeWrap : ICoordinateSequenceFilter
    {
        public bool Done => false;

        public bool GeometryChanged => true;

        public void Filter(CoordinateSequence seq, int i)
        {
            if (seq.GetX(i) == 180)
            {
                seq.SetX(i, -180);
            }
        }
    }

    private sealed class ChangedMatrix(Func<Planar, Planar, IntersectionMatrix> relate) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var a = WellKnownText.Read(request.A);
            var b = WellKnownText.Read(request.B);
            var matrix = relate(a, b);
            var predicates = SpatialOperator.All.ToDictionary(
                predicate => predicate.Name.ToLowerInvariant(),
                predicate => predicate.Holds(matrix, a.Dimension, b.Dimension)
            );
            return new RelateReply($"{matrix}", predicates);
        }
    }

    private sealed class VertexEquality : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request)
        {
            var reply = base.Relate(request);
            var predicates = new Dictionary<string, bool>(reply.Predicates!)
            {
                ["equals"] = WellKnownText.Read(request.A).EqualsNormalized(WellKnownText.Read(request.B)),
            };
            return reply with { Predicates = predicates };
        }
    }
}
