using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.RelateNG;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Weather;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Routes;

/// <summary>
/// Says which warnings concern a route, a position or an area (PS 11.1.2). Where there is doubt, a warning is kept.
/// Only one thread may use it at a time.
/// </summary>
internal sealed class RouteFilter
{
    /// <summary>
    /// The largest error of tracing two shapes and measuring between them. The margin is added to the buffer, so that
    /// touching always counts.
    /// </summary>
    public const double MarginMetres = 5;

    /// <summary>Less than the length of any degree of latitude.</summary>
    private const double ShortDegreeMetres = 110_000;

    private readonly Place[] places;
    private readonly double reachMetres;

    public RouteFilter(IEnumerable<Shape> route, double bufferNauticalMiles)
        : this(Route.Of(route), bufferNauticalMiles) { }

    public RouteFilter(Route route, double bufferNauticalMiles)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(bufferNauticalMiles);
        places = [.. route.Places.Select(place => new Place(place))];
        reachMetres = (Math.Max(bufferNauticalMiles, route.CrossTrackMiles) * Wgs84.NauticalMile) + MarginMetres;
    }

    /// <summary>Where a warning applies: its parts and the areas that they affect, but not its labels.</summary>
    public static IEnumerable<Shape> ShapesOf(Dataset warning) =>
        warning.Parts.SelectMany(part => part.Geometry.Concat(part.AreasAffected.SelectMany(area => area.Geometry)));

    /// <summary>A warning that states no place concerns every route.</summary>
    public bool Concerns(Dataset warning) => !ShapesOf(warning).Any() || ShapesOf(warning).Any(Meets);

    public bool Concerns(WeatherWarning warning) =>
        warning.PlaceDoubt is not null || warning.Geometry.Count == 0 || warning.Geometry.Any(Meets);

    /// <summary>Whether a shape may come within the buffer.</summary>
    public bool Meets(Shape shape) => Extent.Of(shape).Geometry is not { } geometry || Reaches(geometry);

    /// <summary>Whether geometry in the plane of longitude and latitude comes within the buffer.</summary>
    public bool Reaches(Planar geometry)
    {
        var near = Array.FindAll(places, place => !AreFarApart(place.Box, geometry.EnvelopeInternal));
        if (near.Length == 0)
        {
            return false;
        }

        if (near.Any(place => place.Topology.Evaluate(geometry, RelatePredicate.Intersects())))
        {
            return true;
        }

        var edges = EdgeTree.Of(geometry);
        return near.Any(place => place.Edges.IsWithin(reachMetres, edges));
    }

    /// <summary>A quick test that errs towards near. No way between the boxes is shorter than its chord.</summary>
    private bool AreFarApart(Envelope a, Envelope b)
    {
        var latitudeGap = Math.Max(a.MinY - b.MaxY, b.MinY - a.MaxY);
        var directGap = Math.Max(0, Math.Max(a.MinX - b.MaxX, b.MinX - a.MaxX));
        var gapAcross180 = 360 - (Math.Max(a.MaxX, b.MaxX) - Math.Min(a.MinX, b.MinX));
        var highestLatitude = Math.Max(Math.Max(a.MaxY, b.MaxY), -Math.Min(a.MinY, b.MinY));
        var leastChordPerArc = 2 / Math.PI;
        var longitudeGap = Math.Min(directGap, gapAcross180) * Wgs84.SinCos(highestLatitude).Cos * leastChordPerArc;
        return Math.Max(latitudeGap, longitudeGap) * ShortDegreeMetres > reachMetres;
    }

    private sealed class Place(Planar geometry)
    {
        public Envelope Box { get; } = geometry.EnvelopeInternal;

        public RelateNG Topology => field ??= RelateNG.Prepare(geometry);

        public EdgeTree Edges => field ??= EdgeTree.Of(geometry);
    }
}
