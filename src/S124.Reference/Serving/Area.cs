using S124.Geometry;
using S124.Reference.Serving.Http;
using S124.Routes;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Serving;

/// <summary>
/// A client's waters, in the plane of longitude and latitude as WKT has them. Only one thread may use it at a time.
/// </summary>
internal sealed class Area : IEquatable<Area>
{
    private readonly RouteFilter filter;

    private Area(Planar geometry)
    {
        var route = Route.OfStraight(geometry);
        Geometry = geometry;
        Doubts = route.Doubts;
        filter = new RouteFilter(route, bufferNauticalMiles: 0);
    }

    public Planar Geometry { get; }

    /// <summary>Why more is sent than the area seems to ask for.</summary>
    public IReadOnlyList<string> Doubts { get; }

    /// <param name="parameter">The name under which the client gave the area.</param>
    /// <exception cref="RefusalException">The text is not WKT, or not on the Earth.</exception>
    public static Area? Read(string? text, string parameter)
    {
        if (text is null)
        {
            return null;
        }

        try
        {
            var geometry = WellKnownText.ReadWithCollections(text);
            return geometry.EnvelopeInternal is { MinX: >= -180, MaxX: <= 180, MinY: >= -90, MaxY: <= 90 }
                ? new Area(geometry)
                : throw new InvalidDataException(
                    "Each position is a longitude from -180 to 180, then a latitude from -90 to 90."
                );
        }
        catch (InvalidDataException problem)
        {
            throw new RefusalException(400, $"'{parameter}' is not an area. {problem.Message}");
        }
    }

    public bool Meets(Planar place) => filter.Reaches(place);

    public bool Equals(Area? other) => other is not null && Geometry.EqualsExact(other.Geometry);

    public override bool Equals(object? obj) => Equals(obj as Area);

    public override int GetHashCode() => Geometry.EnvelopeInternal.GetHashCode();
}
