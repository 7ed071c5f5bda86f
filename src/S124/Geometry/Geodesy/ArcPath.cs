namespace S124.Geometry.Geodesy;

/// <summary>An arc, made ready to give many of its positions.</summary>
internal sealed class ArcPath(Arc arc)
{
    /// <summary>The series has one radius, so the arc's own may grow by no more than this many metres.</summary>
    private const double LargestGrowth = 2e-3;

    private readonly CircleSeries? series =
        Math.Abs(arc.Growth) <= LargestGrowth ? CircleSeries.Of(arc.Centre, arc.Radius) : null;

    public Position At(double fraction) => series?.At(arc.StartBearing + (arc.Sweep * fraction)) ?? arc.At(fraction);

    /// <summary>
    /// The fractions of the arc at which it reaches furthest north, south, east or west, in order, with 0 and 1.
    /// Between two of them it runs one way.
    /// </summary>
    public List<double> Turns()
    {
        var direction = arc.Sweep < 0 ? -1 : 1;
        var east = BearingOfEasternmost();
        List<double> turns = [0, 1];
        foreach (var bearing in (ReadOnlySpan<double>)[0, east, 180, -east])
        {
            var fraction = Wgs84.Bearing((bearing - arc.StartBearing) * direction) / Math.Abs(arc.Sweep);
            if (fraction is > 1e-6 and < 1 - 1e-6 && !turns.Contains(fraction))
            {
                turns.Add(fraction);
            }
        }

        turns.Sort();
        return turns;
    }

    /// <summary>The bearing from the centre at which the circle reaches furthest east, by ternary search.</summary>
    private double BearingOfEasternmost()
    {
        var low = 1.0;
        var high = 179.0;
        while (high - low > 1e-3)
        {
            var third = (high - low) / 3;
            if (DegreesEast(low + third) < DegreesEast(high - third))
            {
                low += third;
            }
            else
            {
                high -= third;
            }
        }

        return low;
    }

    private double DegreesEast(double bearing) =>
        series?.Offset(bearing).East
        ?? Geodesic.Destination(arc.Centre with { Longitude = 0 }, bearing, arc.Radius).Longitude;
}
