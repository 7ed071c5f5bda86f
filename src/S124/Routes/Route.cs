using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Geometry;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Routes;

/// <summary>
/// The routes, positions and areas that someone asks about. Where the input has several readings, all of them count.
/// </summary>
/// <param name="Places">In the plane of longitude and latitude, none empty.</param>
/// <param name="Doubts">What was guessed, repaired or left out, each as the end of a sentence.</param>
internal sealed record Route(IReadOnlyList<Planar> Places, IReadOnlyList<string> Doubts)
{
    private const string LongEdge =
        "an edge spans more than 180° of longitude, so both ways round the Earth count. To cross 180°, cut the shape there";

    private static Planar WholeEarth => Plane.Factory.ToGeometry(new Envelope(x1: -180, x2: 180, y1: -90, y2: 90));

    /// <summary>How far the ship may stray from the route, in nautical miles, where the route states that.</summary>
    public double CrossTrackMiles { get; init; }

    /// <summary>Shapes whose edges are rhumb lines, great circles or arcs.</summary>
    public static Route Of(IEnumerable<Shape> shapes) => Join(shapes.Select(Extent.Of).Select(Of));

    /// <summary>
    /// Geometry whose edges are straight in longitude and latitude, as in WKT and in GeoJSON (RFC 7946, 3.1.1).
    /// </summary>
    public static Route OfStraight(Planar geometry) => Join(Parts(geometry).SelectMany(ReadingsOf));

    public static Route Join(IEnumerable<Route> routes)
    {
        var all = routes.ToList();
        return new([.. all.SelectMany(route => route.Places)], [.. all.SelectMany(route => route.Doubts).Distinct()])
        {
            CrossTrackMiles = all.Select(route => route.CrossTrackMiles).DefaultIfEmpty().Max(),
        };
    }

    public Route WithDoubt(string doubt) => this with { Doubts = [.. Doubts, doubt] };

    private static Route Of(Extent extent) =>
        new([extent.Geometry ?? WholeEarth], extent.Doubt is { } doubt ? [doubt] : []);

    /// <summary>Each part counts alone, since parts may overlap.</summary>
    private static IEnumerable<Planar> Parts(Planar geometry) =>
        geometry is GeometryCollection collection
            ? collection.Geometries.SelectMany(Parts)
            : new[] { geometry }.Where(part => !part.IsEmpty);

    private static IEnumerable<Route> ReadingsOf(Planar part)
    {
        var isTangled = part is Polygon { IsValid: false };
        yield return Of(isTangled ? new Extent(Hull(part), Extent.Tangled) : new Extent(Antimeridian.Cut(part)));

        var hasLongEdge = LinearComponentExtracter.GetLines(part).Any(HasLongEdge);
        if (hasLongEdge)
        {
            yield return AsSailed(part).WithDoubt(LongEdge);
        }
        else if (part is LineString)
        {
            yield return AsSailed(part);
        }
    }

    private static Planar Hull(Planar area) => Extent.Hull(LinearComponentExtracter.GetLines(area));

    /// <summary>The same corners joined by rhumb lines, each the shorter way round.</summary>
    private static Route AsSailed(Planar part)
    {
        var inRange = part.Copy();
        Array.ForEach(inRange.Coordinates, corner => corner.X = Wgs84.Wrap(corner.X));
        return Of(WellKnownText.Shapes(inRange));
    }

    /// <summary>An edge from 180° W to 180° E has no other way round.</summary>
    private static bool HasLongEdge(Planar line)
    {
        var corners = line.Coordinates;
        return corners
            .Zip(corners.Skip(1), (from, to) => Math.Abs(to.X - from.X))
            .Any(span => span is > 180 and not 360);
    }
}
