using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;
using NetTopologySuite.Operation.RelateNG;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry.Topology;

/// <summary>
/// How the areas of two simple rings lie to each other. Where either has an arc, what lies within the error of tracing
/// it only touches.
/// </summary>
internal sealed class RingPair
{
    private readonly ChartedCurve ring;
    private readonly ChartedCurve other;
    private readonly Planar core;
    private readonly IntersectionMatrix matrix;

    /// <param name="prepared">The area of <paramref name="other"/>, which is compared with many rings.</param>
    public RingPair(ChartedCurve ring, ChartedCurve other, RelateNG prepared)
    {
        this.ring = ring;
        this.other = other;
        core = IsExact ? ring.Area : ShrunkBySlack();
        matrix = prepared.Evaluate(core).Transpose();
    }

    private double SlackMetres => ring.ToleranceMetres + other.ToleranceMetres;

    private bool IsExact => ring.IsExact && other.IsExact;

    /// <summary>Whether the operator holds from the ring's area to the other's.</summary>
    public bool Is(SpatialOperator relation) => relation.Holds(matrix, Dimension.A, Dimension.A);

    /// <summary>
    /// A position of the ring's area that is outside, or inside, the other's area. It is for a message.
    /// </summary>
    public Position Witness(bool outside)
    {
        var region = outside ? core.Difference(other.Area) : core.Intersection(other.Area);
        var point = region.InteriorPoint;
        return point is { IsEmpty: false } ? ChartedCurve.PositionOf(point.Coordinate) : ring.Start;
    }

    /// <summary>The places at which the two boundaries meet. A shared stretch gives at least two.</summary>
    public List<Coordinate> Contacts()
    {
        if (IsExact)
        {
            return matrix[Location.Boundary, Location.Boundary] == Dimension.False
                ? []
                : [.. ring.Area.Shell.Intersection(other.Area.Shell).Coordinates.Distinct()];
        }

        // Curves that are tangent stay close for a while, and that is one contact.
        var apart = 0.05 * Math.Min(ring.Area.EnvelopeInternal.Diameter, other.Area.EnvelopeInternal.Diameter);
        var contacts = new List<Coordinate>();
        foreach (var vertex in CornersOn(ring, other).Concat(CornersOn(other, ring)))
        {
            if (contacts.TrueForAll(contact => contact.Distance(vertex) > apart))
            {
                contacts.Add(vertex);
            }
        }

        return contacts;
    }

    /// <summary>The ring's area less the error of tracing, or the whole area if nothing would be left.</summary>
    private Planar ShrunkBySlack()
    {
        var shrunk = ring.Area.Buffer(-ChartedCurve.Scaled(SlackMetres, ring.Vertices[0]));
        return shrunk.IsEmpty ? ring.Area : shrunk;
    }

    private IEnumerable<Coordinate> CornersOn(ChartedCurve cornered, ChartedCurve boundary)
    {
        var index = new IndexedFacetDistance(boundary.Area.Shell);
        var near = boundary.Area.EnvelopeInternal.Copy();
        near.ExpandBy(ChartedCurve.Scaled(2 * SlackMetres, boundary.Vertices[0]));
        return new ChartedCurve(cornered.Curve, coarse: true).Vertices.Where(vertex =>
            near.Contains(vertex)
            && index.Distance(Plane.Factory.CreatePoint(vertex)) <= ChartedCurve.Scaled(SlackMetres, vertex)
        );
    }
}
