namespace S124.Geometry.Geodesy;

/// <summary>Part of a circle on WGS 84: the positions at one geodesic distance from a centre, over a range of bearings.</summary>
/// <param name="Growth">What the radius gains along the arc: next to nothing, but it makes a fitted arc meet its control points.</param>
internal readonly record struct Arc(
    Position Centre,
    double Radius,
    double StartBearing,
    double Sweep,
    double Growth = 0
)
{
    public static Arc Of(ArcByCentre arc)
    {
        // S-100 measures bearings at a pole from the prime meridian.
        var centre =
            Math.Abs(arc.Centre.Latitude) == 90
                ? arc.Centre with
                {
                    Longitude = arc.Centre.Latitude > 0 ? 180 : 0,
                }
                : arc.Centre;
        return new(centre, arc.RadiusMetres, arc.StartBearing, Math.Clamp(arc.Sweep, -360, 360));
    }

    /// <summary>
    /// The arcs to and from the middle position, or null when the positions fix no circle. An arc that ends at its start is a circle on that
    /// diameter.
    /// </summary>
    public static (Arc First, Arc Second)? Through(ArcByPoints arc)
    {
        if (arc.Start == arc.Through || arc.Through == arc.End)
        {
            return null;
        }

        if (arc.Start == arc.End)
        {
            var (diameter, across) = Geodesic.Between(arc.Start, arc.Through);
            var middle = Geodesic.Destination(arc.Start, across, diameter / 2);
            var back = Geodesic.Between(middle, arc.Start).Bearing;
            return (new(middle, diameter / 2, back, 180), new(middle, diameter / 2, back + 180, 180));
        }

        var onOneMeridian = arc.Start.Longitude == arc.Through.Longitude && arc.Through.Longitude == arc.End.Longitude;
        if (onOneMeridian || CentreOf(arc) is not { } centre)
        {
            return null;
        }

        var (a, b, c) = (
            Geodesic.Between(centre, arc.Start),
            Geodesic.Between(centre, arc.Through),
            Geodesic.Between(centre, arc.End)
        );
        var (first, second) = (Wgs84.Bearing(b.Bearing - a.Bearing), Wgs84.Bearing(c.Bearing - b.Bearing));
        var anticlockwise = first + second > 360 ? 360 : 0;
        return (
            new(centre, a.Metres, a.Bearing, first - anticlockwise, b.Metres - a.Metres),
            new(centre, b.Metres, b.Bearing, second - anticlockwise, c.Metres - b.Metres)
        );
    }

    public Position At(double fraction) =>
        Geodesic.Destination(Centre, StartBearing + (Sweep * fraction), Radius + (Growth * fraction));

    /// <summary>
    /// The fractions of the arc at which it reaches furthest north, south, east or west, in order, with 0 and 1. Between two of them it runs one
    /// way.
    /// </summary>
    public IEnumerable<double> Turns()
    {
        var (start, sweep) = (StartBearing, Sweep);
        var east = BearingOfEasternmost();
        return new[] { 0, east, 180, -east }
            .Select(bearing => Wgs84.Bearing((bearing - start) * (sweep < 0 ? -1 : 1)) / Math.Abs(sweep))
            .Where(fraction => fraction is > 1e-6 and < 1 - 1e-6)
            .Append(0)
            .Append(1)
            .Distinct()
            .Order();
    }

    private double BearingOfEasternmost()
    {
        var (low, high) = (1.0, 179.0);
        var onPrimeMeridian = Centre with { Longitude = 0 };
        while (high - low > 1e-3)
        {
            var third = (high - low) / 3;
            var rising =
                Geodesic.Destination(onPrimeMeridian, low + third, Radius).Longitude
                < Geodesic.Destination(onPrimeMeridian, high - third, Radius).Longitude;
            (low, high) = rising ? (low + third, high) : (low, high - third);
        }

        return low;
    }

    /// <summary>The position equally far from all three: first on the conformal sphere, where circles stay almost circles, then by Newton's method.</summary>
    private static Position? CentreOf(ArcByPoints arc)
    {
        var (p, q, r) = (OnSphere(arc.Start), OnSphere(arc.Through), OnSphere(arc.End));
        var normal = (q - p).Cross(r - q);
        if (!(normal.Length > 0))
        {
            return null;
        }

        normal *= normal.Dot(q) < 0 ? -1 : 1;
        var centre = new Position(
            Wgs84.LatitudeOfIsometric(Math.Asinh(normal.Z / double.Hypot(normal.X, normal.Y))),
            Wgs84.Atan2(normal.Y, normal.X)
        );
        var (best, leastMiss) = (centre, double.PositiveInfinity);
        for (var round = 0; round < 8 && leastMiss > 1e-3; round++)
        {
            var (a, b, c) = (
                Geodesic.Between(centre, arc.Start),
                Geodesic.Between(centre, arc.Through),
                Geodesic.Between(centre, arc.End)
            );
            var (missA, missC) = (a.Metres - b.Metres, c.Metres - b.Metres);
            if (!(double.Hypot(missA, missC) < leastMiss))
            {
                break;
            }

            (best, leastMiss) = (centre, double.Hypot(missA, missC));
            var (towardA, towardB, towardC) = (
                Wgs84.SinCos(a.Bearing),
                Wgs84.SinCos(b.Bearing),
                Wgs84.SinCos(c.Bearing)
            );
            var (eastA, northA, eastC, northC) = (
                towardA.Sin - towardB.Sin,
                towardA.Cos - towardB.Cos,
                towardC.Sin - towardB.Sin,
                towardC.Cos - towardB.Cos
            );
            var determinant = (eastA * northC) - (northA * eastC);
            var (east, north) = (
                ((missA * northC) - (northA * missC)) / determinant,
                ((eastA * missC) - (missA * eastC)) / determinant
            );
            centre = Geodesic.Destination(centre, Wgs84.Atan2(east, north), double.Hypot(east, north));
        }

        return best;
    }

    private static Vector OnSphere(Position position)
    {
        var isometric = Wgs84.IsometricLatitude(position.Latitude);
        var (sin, cos) = Wgs84.SinCos(position.Longitude);
        return new(cos / Math.Cosh(isometric), sin / Math.Cosh(isometric), Math.Tanh(isometric));
    }
}
