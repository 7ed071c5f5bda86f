using NetTopologySuite.Geometries;

namespace S124.Geometry;

/// <summary>A position on WGS 84, in degrees.</summary>
/// <param name="Latitude">From -90 to 90, north positive.</param>
/// <param name="Longitude">From -180 to 180, east positive.</param>
public readonly record struct Position(double Latitude, double Longitude)
{
    /// <summary>
    /// The position for NetTopologySuite, in which x is the longitude. S-124 gives the latitude first (PS 6.2).
    /// </summary>
    public Coordinate ToCoordinate() => new(Longitude, Latitude);

    /// <summary>The position of a coordinate whose x is the longitude.</summary>
    public static Position Of(Coordinate coordinate) => new(coordinate.Y, coordinate.X);
}
