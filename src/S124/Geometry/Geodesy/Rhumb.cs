namespace S124.Geometry.Geodesy;

/// <summary>Lines of constant bearing on WGS 84: the loxodromic interpolation of PS 8.8.</summary>
internal static class Rhumb
{
    /// <summary>The length and bearing of the shorter rhumb line between two positions.</summary>
    public static (double Metres, double Bearing) Between(Position from, Position to)
    {
        var north = Wgs84.MeridianArc(to.Latitude) - Wgs84.MeridianArc(from.Latitude);
        var east =
            double.DegreesToRadians(Wgs84.Wrap(to.Longitude - from.Longitude))
            * MeanParallelRadius(from.Latitude, to.Latitude);
        return (double.Hypot(north, east), Wgs84.Bearing(Wgs84.Atan2(east, north)));
    }

    /// <summary>Where a steady course leads. It ends at a pole, if it reaches one.</summary>
    public static Position Destination(Position from, double bearing, double metres)
    {
        var (sin, cos) = Wgs84.SinCos(bearing);
        var latitude = cos == 0 ? from.Latitude : Wgs84.LatitudeAt(Wgs84.MeridianArc(from.Latitude) + (metres * cos));
        var radius = MeanParallelRadius(from.Latitude, latitude);
        var eastward = radius > 0 ? double.RadiansToDegrees(metres * sin / radius) : 0;
        return new(latitude, Wgs84.Wrap(from.Longitude + eastward));
    }

    /// <summary>
    /// The position a fraction of the way along the line on a Mercator chart. Longitudes are taken as given, and
    /// neither end may be a pole.
    /// </summary>
    public static Position Interpolate(Position from, Position to, double fraction)
    {
        var northing = double.Lerp(
            Wgs84.IsometricLatitude(from.Latitude),
            Wgs84.IsometricLatitude(to.Latitude),
            fraction
        );
        return new(Wgs84.LatitudeOfIsometric(northing), double.Lerp(from.Longitude, to.Longitude, fraction));
    }

    // On a course near east or west the quotient is 0/0, and its limit is the radius of the middle parallel.
    private static double MeanParallelRadius(double from, double to) =>
        Math.Abs(to - from) < 1e-4
            ? Wgs84.ParallelRadius((from + to) / 2)
            : (Wgs84.MeridianArc(to) - Wgs84.MeridianArc(from))
                / (Wgs84.IsometricLatitude(to) - Wgs84.IsometricLatitude(from));
}
