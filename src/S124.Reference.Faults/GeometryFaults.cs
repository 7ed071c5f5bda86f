using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.RelateNG;
using NetTopologySuite.Precision;
using S124.Adapters;
using S124.Geometry;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Faults;

/// <summary>Mistakes of a spatial engine.</summary>
internal static class GeometryFaults
{
    private const string Clause = "Draft Annex A";

    public static IEnumerable<SeededFault> All =>
        [
            Matrix("relate-transposed", "Gives the matrix of B to A.", (a, b) => b.Relate(a)),
            Matrix("relate-closed-line-has-ends", "Gives a closed line a boundary.", (a, b) =>
                RelateNG.Relate(a, b, BoundaryNodeRules.EndpointBoundaryRule)
            ),
            Seeing("relate-ignores-holes", "Fills every hole.", shape =>
                shape is Polygon polygon ? shape.Factory.CreatePolygon(polygon.Shell) : shape
            ),
            Seeing("relate-convex-hulls", "Takes every area for convex.", shape =>
                shape is Polygon { NumInteriorRings: 0 } ? shape.ConvexHull() : shape
            ),
            Seeing("relate-single-precision", "Holds coordinates as 32-bit floats.", shape =>
                GeometryPrecisionReducer.ReducePointwise(shape, new PrecisionModel(PrecisionModels.FloatingSingle))
            ),
            Seeing("relate-six-decimals", "Rounds coordinates to 6 decimals.", shape =>
                GeometryPrecisionReducer.ReducePointwise(shape, new PrecisionModel(1e6))
            ),
            Predicate("contains-is-covers", "Says that an area contains its own boundary.", "contains", (a, b) =>
                a.Covers(b)
            ),
            Predicate(
                "equals-compares-vertices",
                "Takes two geometries for equal only if their vertices are.",
                "equals",
                (a, b) => a.EqualsExact(b)
            ),
            Predicate("intersects-by-box", "Compares only bounding boxes.", "intersects", (a, b) =>
                a.EnvelopeInternal.Intersects(b.EnvelopeInternal)
            ),
        ];

    public static SeededFault Seeing(string id, string mistake, Func<Planar, Planar> seen) =>
        Matrix(id, mistake, (a, b) => seen(a).Relate(seen(b)));

    private static SeededFault Matrix(string id, string mistake, Func<Planar, Planar, IntersectionMatrix> relate) =>
        new(id, Role.Geometry, Clause, mistake, () => new Engine((a, b) => new($"{relate(a, b)}")));

    private static SeededFault Predicate(string id, string mistake, string name, Func<Planar, Planar, bool> holds) =>
        new(id, Role.Geometry, Clause, mistake, () =>
            new Engine((a, b) => new($"{a.Relate(b)}", new Dictionary<string, bool> { [name] = holds(a, b) }))
        );

    private sealed class Engine(Func<Planar, Planar, RelateReply> relate) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request) =>
            relate(WellKnownText.Read(request.A), WellKnownText.Read(request.B));
    }
}
