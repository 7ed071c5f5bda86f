using static S124.Geometry.Geodesy.Wgs84;

namespace S124.Geometry.Geodesy;

/// <summary>
/// Shortest paths on WGS 84, on Bessel's auxiliary sphere with Vincenty's series. The inverse problem is solved for the
/// first bearing, inside a bracket, so that it also converges near the antipode, where Vincenty's own iteration does
/// not.
/// </summary>
internal static class Geodesic
{
    public static double Distance(Position from, Position to) => Between(from, to).Metres;

    /// <summary>The position at a distance and initial bearing.</summary>
    public static Position Destination(Position from, double bearing, double metres)
    {
        var (sinBeta, cosBeta) = Reduced(from.Latitude);
        var (sinAlpha, cosAlpha) = SinCos(bearing);
        var line = new Line(sinBeta, cosBeta, sinAlpha, cosAlpha);
        var sigma = metres / PolarRadius;
        var miss = double.PositiveInfinity;

        // Each round leaves under 1% of the miss, so the last leaves less than a tenth of a micrometre.
        for (var round = 0; round < 6 && Math.Abs(miss) > 1e-5; round++)
        {
            miss = metres - line.Length(sigma);
            sigma += miss / PolarRadius;
        }

        var (sin, cos) = Math.SinCos(sigma);
        var latitude = Atan2(
            (sinBeta * cos) + (cosBeta * sin * cosAlpha),
            (1 - Flattening) * double.Hypot(line.SinAlpha0, (sinBeta * sin) - (cosBeta * cos * cosAlpha))
        );
        var omega = Math.Atan2(sin * sinAlpha, (cosBeta * cos) - (sinBeta * sin * cosAlpha));
        return new(latitude, Wrap(from.Longitude + double.RadiansToDegrees(omega - line.LongitudeLag(sigma))));
    }

    /// <summary>The length and initial bearing of the shortest path.</summary>
    public static (double Metres, double Bearing) Between(Position from, Position to)
    {
        // By symmetry, the path starts in the south, at the end that is further from the equator, and runs east.
        var swapped = Math.Abs(from.Latitude) < Math.Abs(to.Latitude);
        var start = swapped ? to : from;
        var end = swapped ? from : to;
        var east = Wrap(end.Longitude - start.Longitude);
        var flip = start.Latitude > 0 ? -1 : 1;
        var (metres, first, last) = Solve(
            start.Latitude * flip,
            end.Latitude * flip,
            double.DegreesToRadians(Math.Abs(east))
        );
        var bearing = swapped ? last : first;
        bearing = flip < 0 ? 180 - bearing : bearing;
        bearing = east < 0 ? -bearing : bearing;
        return (metres, Bearing(swapped ? bearing + 180 : bearing));
    }

    private static (double Metres, double First, double Last) Solve(
        double fromLatitude,
        double toLatitude,
        double lambda
    )
    {
        if (fromLatitude == 0 && lambda <= (1 - Flattening) * Math.PI)
        {
            return (EquatorialRadius * lambda, 90, 90);
        }

        var (sin1, cos1) = Reduced(fromLatitude);
        var (sin2, cos2) = Reduced(toLatitude);
        var widening = Math.Max(0, cos1 < -sin1 ? (cos2 - cos1) * (cos2 + cos1) : (sin1 - sin2) * (sin1 + sin2));

        // The unknown is the first bearing less 90°, which keeps its precision on a path that hugs the equator. The
        // longitude gained grows with it.
        var low = -Math.PI / 2;
        var high = Math.PI / 2;
        var south = Math.Atan2((sin1 * cos2 * Math.Cos(lambda)) - (cos1 * sin2), cos2 * Math.Sin(lambda));
        for (var round = 0; ; round++)
        {
            var sinAlpha = Math.Cos(south);
            var cosAlpha = -Math.Sin(south);
            var line = new Line(sin1, cos1, sinAlpha, cosAlpha);
            var north1 = cosAlpha * cos1;
            var north2 = Math.Sqrt((cosAlpha * cos1 * cosAlpha * cos1) + widening);
            var sigma = Angle(sin1, north1, sin2, north2);
            var omega = Angle(line.SinAlpha0 * sin1, north1, line.SinAlpha0 * sin2, north2);
            var miss = omega - line.LongitudeLag(sigma) - lambda;
            if (Math.Abs(miss) is <= 1e-14 or double.NaN || round == 200)
            {
                return (line.Length(sigma), Atan2(sinAlpha, cosAlpha), Atan2(line.SinAlpha0, north2));
            }

            if (miss > 0)
            {
                high = south;
            }
            else
            {
                low = south;
            }
            var newton = south - (miss * north2 / Math.Sin(sigma));
            var newtonHolds = round < 16 && newton > low && newton < high;
            south = newtonHolds ? newton : (low + high) / 2;
        }
    }

    /// <summary>The angle from one direction to another, in [0, π].</summary>
    private static double Angle(double sin1, double cos1, double sin2, double cos2) =>
        Math.Atan2(Math.Max(0, (cos1 * sin2) - (sin1 * cos2)), (cos1 * cos2) + (sin1 * sin2));

    /// <summary>
    /// The latitude on the auxiliary sphere. A pole is moved very slightly, so that bearings from the pole follow its
    /// stated meridian.
    /// </summary>
    private static (double Sin, double Cos) Reduced(double latitude)
    {
        var (sin, cos) = SinCos(latitude);
        var norm = Math.Sqrt(1 - (EccentricitySquared * sin * sin));
        return ((1 - Flattening) * sin / norm, Math.Max(cos / norm, 1e-15));
    }

    /// <summary>
    /// One geodesic, as a function of the arc that it spans on the auxiliary sphere. The letters are those of
    /// Vincenty's series.
    /// </summary>
    private readonly struct Line(double sinBeta, double cosBeta, double sinAlpha, double cosAlpha)
    {
        private readonly double fromNode = Math.Atan2(sinBeta, cosAlpha * cosBeta);

        public double SinAlpha0 { get; } = sinAlpha * cosBeta;

        private double CosSquaredAlpha0 => 1 - (SinAlpha0 * SinAlpha0);

        public double Length(double sigma)
        {
            var u = CosSquaredAlpha0 * EccentricitySquared / (1 - EccentricitySquared);
            var a = 1 + (u / 16384 * (4096 + (u * (-768 + (u * (320 - (175 * u)))))));
            var b = u / 1024 * (256 + (u * (-128 + (u * (74 - (47 * u))))));
            var (sin, cos) = Math.SinCos(sigma);
            var m = Math.Cos((2 * fromNode) + sigma);
            var thirdOrder = b / 6 * m * ((4 * sin * sin) - 3) * ((4 * m * m) - 3);
            var secondOrder = b / 4 * ((cos * ((2 * m * m) - 1)) - thirdOrder);
            var deltaSigma = b * sin * (m + secondOrder);
            return PolarRadius * a * (sigma - deltaSigma);
        }

        /// <summary>By how much the longitude on the ellipsoid falls behind that on the sphere.</summary>
        public double LongitudeLag(double sigma)
        {
            var c = Flattening / 16 * CosSquaredAlpha0 * (4 + (Flattening * (4 - (3 * CosSquaredAlpha0))));
            var m = Math.Cos((2 * fromNode) + sigma);
            var series = sigma + (c * Math.Sin(sigma) * (m + (c * Math.Cos(sigma) * ((2 * m * m) - 1))));
            return (1 - c) * Flattening * SinAlpha0 * series;
        }
    }
}
