using NetTopologySuite.Geometries;

namespace S124.Geometry;

/// <summary>A position on WGS 84, in degrees.</summary>
public readonly record struct Position(double Latitude, double Longitude)
{
    /// <summary>The one place where S-124's axis order (PS 6.2) meets NetTopologySuite's, in which x is the longitude.</summary>
    public Coordinate ToCoordinate() => new(Longitude, Latitude);

    public static Position Of(Coordinate coordinate) => new(coordinate.Y, coordinate.X);
}
