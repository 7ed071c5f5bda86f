namespace S124.Geometry.Geodesy;

/// <summary>
/// A circle on WGS 84 as a Fourier series in the bearing from its centre. A position then costs one sine, where solving
/// the geodesic costs some twenty. The latitude is even in the bearing and the longitude is odd.
/// </summary>
internal sealed class CircleSeries
{
    /// <summary>Each term is smaller than the last by about the radius over the distance to the pole.</summary>
    private const int Terms = 8;

    /// <summary>Up to this ratio, the terms that are left out add up to less than a micrometre.</summary>
    private const double LargestRatio = 0.02;

    private static readonly (double Sin, double Cos)[] Multiples =
    [
        .. Enumerable.Range(0, 2 * Terms).Select(step => double.SinCosPi((double)step / Terms)),
    ];

    private readonly Position centre;
    private readonly double[] north = new double[Terms + 1];
    private readonly double[] east = new double[Terms + 1];

    private CircleSeries(Position centre, double radius)
    {
        this.centre = centre;
        var onPrimeMeridian = centre with { Longitude = 0 };
        for (var sample = 0; sample <= Terms; sample++)
        {
            var exact = Geodesic.Destination(onPrimeMeridian, 180.0 * sample / Terms, radius);
            for (var term = 0; term <= Terms; term++)
            {
                var (sin, cos) = Multiples[sample * term % (2 * Terms)];
                var weight = 2 * HalfAtEnds(sample) * HalfAtEnds(term) / Terms;
                north[term] += weight * cos * (exact.Latitude - centre.Latitude);
                east[term] += weight * sin * exact.Longitude;
            }
        }

        static double HalfAtEnds(int index) => index is 0 or Terms ? 0.5 : 1;
    }

    /// <summary>Null for a circle that is too large, or too near a pole, for the series.</summary>
    public static CircleSeries? Of(Position centre, double radius)
    {
        var toPole = (90 - Math.Abs(centre.Latitude)) * Wgs84.LongestDegree;
        return radius > 0 && radius <= LargestRatio * toPole ? new CircleSeries(centre, radius) : null;
    }

    public Position At(double bearing)
    {
        var (latitude, longitude) = Offset(bearing);
        return new(centre.Latitude + latitude, Wgs84.Wrap(centre.Longitude + longitude));
    }

    /// <summary>The degrees north and east of the centre, by Clenshaw's recurrence.</summary>
    public (double North, double East) Offset(double bearing)
    {
        var (sin, cos) = Wgs84.SinCos(bearing);
        double north1 = 0,
            north2 = 0,
            east1 = 0,
            east2 = 0;
        for (var term = Terms; term > 0; term--)
        {
            (north1, north2) = (north[term] + (2 * cos * north1) - north2, north1);
            (east1, east2) = (east[term] + (2 * cos * east1) - east2, east1);
        }

        return (north[0] + (cos * north1) - north2, sin * east1);
    }
}
