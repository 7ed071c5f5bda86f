namespace S124.Geometry.Geodesy;

/// <summary>The ellipsoid of EPSG 4326 (PS 6.2). Angles are in degrees and lengths in metres.</summary>
internal static class Wgs84
{
    public const double EquatorialRadius = 6_378_137;
    public const double Flattening = 1 / 298.257223563;
    public const double PolarRadius = EquatorialRadius * (1 - Flattening);
    public const double EccentricitySquared = Flattening * (2 - Flattening);
    public const double NauticalMile = 1852;

    /// <summary>The shortest way from any position to its antipode, which is over a pole.</summary>
    public const double HalfMeridian = 20_003_931.4586;

    /// <summary>No degree of latitude or longitude is longer.</summary>
    public const double LongestDegree = 111_694;

    /// <summary>The third flattening.</summary>
    private const double N = Flattening / (2 - Flattening);
    private static readonly double Eccentricity = Math.Sqrt(EccentricitySquared);

    /// <summary>The same direction or longitude, in [-180, 180].</summary>
    public static double Wrap(double degrees) => Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);

    /// <summary>The same direction, in [0, 360).</summary>
    public static double Bearing(double degrees) => ((degrees % 360) + 360) % 360;

    public static (double Sin, double Cos) SinCos(double degrees) => double.SinCosPi(degrees / 180);

    public static double Atan2(double y, double x) => double.Atan2Pi(y, x) * 180;

    /// <summary>The distance from the axis.</summary>
    public static double ParallelRadius(double latitude)
    {
        var (sin, cos) = SinCos(latitude);
        return EquatorialRadius * cos / Math.Sqrt(1 - (EccentricitySquared * sin * sin));
    }

    /// <summary>The distance from the plane of the equator.</summary>
    public static double Height(double latitude)
    {
        var sin = SinCos(latitude).Sin;
        return EquatorialRadius * (1 - EccentricitySquared) * sin / Math.Sqrt(1 - (EccentricitySquared * sin * sin));
    }

    /// <summary>The distance along a meridian from the equator, by Helmert's series.</summary>
    public static double MeridianArc(double latitude)
    {
        const double N2 = N * N;
        const double N3 = N2 * N;
        const double N4 = N2 * N2;
        var phi = double.DegreesToRadians(latitude);
        return EquatorialRadius
            / (1 + N)
            * (
                ((1 + (N2 / 4) + (N4 / 64)) * phi)
                - (1.5 * (N - (N3 / 8)) * Math.Sin(2 * phi))
                + (15.0 / 16 * (N2 - (N4 / 4)) * Math.Sin(4 * phi))
                - (35.0 / 48 * N3 * Math.Sin(6 * phi))
                + (315.0 / 512 * N4 * Math.Sin(8 * phi))
            );
    }

    /// <summary>The inverse of <see cref="MeridianArc"/>. Each round gains two digits.</summary>
    public static double LatitudeAt(double meridianArc)
    {
        var latitude = 0.0;
        for (var round = 0; round < 8; round++)
        {
            latitude += (meridianArc - MeridianArc(latitude)) * 180 / HalfMeridian;
        }

        return Math.Clamp(latitude, -90, 90);
    }

    /// <summary>The northing of the Mercator projection, in radians. It is infinite at a pole.</summary>
    public static double IsometricLatitude(double latitude)
    {
        var (sin, cos) = SinCos(latitude);
        return Math.Asinh(sin / Math.Abs(cos)) - (Eccentricity * Math.Atanh(Eccentricity * sin));
    }

    /// <summary>The latitude whose <see cref="IsometricLatitude"/> is given.</summary>
    public static double LatitudeOfIsometric(double isometric)
    {
        var sin = Math.Tanh(isometric);
        for (var round = 0; round < 6; round++)
        {
            sin = Math.Tanh(isometric + (Eccentricity * Math.Atanh(Eccentricity * sin)));
        }

        return Atan2(Math.Sinh(isometric + (Eccentricity * Math.Atanh(Eccentricity * sin))), 1);
    }
}
