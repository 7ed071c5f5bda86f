using NetTopologySuite.Operation.RelateNG;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Weather;

namespace S124.Routes;

/// <summary>
/// Says which warnings concern a route, a position or an area (PS 11.1.2). Where there is doubt, a warning is kept.
/// </summary>
internal sealed class RouteFilter
{
    /// <summary>
    /// The largest error of tracing two shapes and measuring between them. The margin is added to the buffer, so that
    /// touching always counts.
    /// </summary>
    public const double MarginMetres = 5;

    private readonly (RelateNG Topology, EdgeTree Edges)[] places;
    private readonly double reachMetres;

    public RouteFilter(IEnumerable<Shape> route, double bufferNauticalMiles)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bufferNauticalMiles);
        places =
        [
            .. route
                .Select(shape => shape.ToGeometry())
                .Where(place => !place.IsEmpty)
                .Select(place => (RelateNG.Prepare(place), EdgeTree.Of(place))),
        ];
        reachMetres = (bufferNauticalMiles * Wgs84.NauticalMile) + MarginMetres;
    }

    /// <summary>Where a warning applies: its parts and the areas that they affect, but not its labels.</summary>
    public static IEnumerable<Shape> ShapesOf(Dataset warning) =>
        warning.Parts.SelectMany(part => part.Geometry.Concat(part.AreasAffected.SelectMany(area => area.Geometry)));

    /// <summary>A warning that states no place concerns every route.</summary>
    public bool Concerns(Dataset warning) => !ShapesOf(warning).Any() || ShapesOf(warning).Any(Meets);

    public bool Concerns(WeatherWarning warning) =>
        warning.IsPartlyPlaced || warning.Geometry.Count == 0 || warning.Geometry.Any(Meets);

    /// <summary>Whether a shape comes within the buffer. One that is not on the Earth may be anywhere.</summary>
    public bool Meets(Shape shape)
    {
        if (!shape.IsOnEarth || shape.ToGeometry() is not { IsEmpty: false } geometry)
        {
            return true;
        }

        if (shape is SurfaceShape { Holes.Count: > 0 } && !geometry.IsValid)
        {
            // The surface's rings contradict each other, so no hole is trusted: each ring counts as an area.
            return shape.Curves.Any(ring => Meets(new SurfaceShape(ring)));
        }

        var edges = EdgeTree.Of(geometry);
        return places.Any(place =>
            place.Topology.Evaluate(geometry, RelatePredicate.Intersects()) || place.Edges.IsWithin(reachMetres, edges)
        );
    }
}
