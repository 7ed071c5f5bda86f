namespace S124.Geometry.Geodesy;

/// <summary>
/// Part of a circle on WGS 84: the positions at one geodesic distance from a centre, over a range of bearings.
/// </summary>
/// <param name="Growth">
/// What the radius gains along the arc: next to nothing, but it makes a fitted arc meet its control points.
/// </param>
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
        var centre = arc.Centre.Latitude switch
        {
            90 => arc.Centre with { Longitude = 180 },
            -90 => arc.Centre with { Longitude = 0 },
            _ => arc.Centre,
        };
        return new(centre, arc.RadiusMetres, arc.StartBearing, Math.Clamp(arc.Sweep, -360, 360));
    }

    /// <summary>
    /// The arcs to and from the middle position, or null when the positions fix no circle. An arc that ends at its
    /// start is a circle on that diameter.
    /// </summary>
    public static (Arc First, Arc Second)? Through(ArcByPoints arc)
    {
        if (arc.Start == arc.Through || arc.Through == arc.End)
        {
            return null;
        }

        if (arc.Start == arc.End)
        {
            return HalvesOnDiameter(arc.Start, arc.Through);
        }

        var onOneMeridian = arc.Start.Longitude == arc.Through.Longitude && arc.Through.Longitude == arc.End.Longitude;
        if (onOneMeridian || CentreOf(arc) is not { } centre)
        {
            return null;
        }

        var toStart = Geodesic.Between(centre, arc.Start);
        var toMiddle = Geodesic.Between(centre, arc.Through);
        var toEnd = Geodesic.Between(centre, arc.End);
        var firstSweep = Wgs84.Bearing(toMiddle.Bearing - toStart.Bearing);
        var secondSweep = Wgs84.Bearing(toEnd.Bearing - toMiddle.Bearing);
        var runsAnticlockwise = firstSweep + secondSweep > 360;
        if (runsAnticlockwise)
        {
            firstSweep -= 360;
            secondSweep -= 360;
        }

        return (
            new(centre, toStart.Metres, toStart.Bearing, firstSweep, Growth: toMiddle.Metres - toStart.Metres),
            new(centre, toMiddle.Metres, toMiddle.Bearing, secondSweep, Growth: toEnd.Metres - toMiddle.Metres)
        );
    }

    public Position At(double fraction) =>
        Geodesic.Destination(Centre, StartBearing + (Sweep * fraction), Radius + (Growth * fraction));

    private static (Arc First, Arc Second) HalvesOnDiameter(Position start, Position opposite)
    {
        var (diameter, across) = Geodesic.Between(start, opposite);
        var radius = diameter / 2;
        var centre = Geodesic.Destination(start, across, radius);
        var toStart = Geodesic.Between(centre, start).Bearing;
        return (new(centre, radius, toStart, Sweep: 180), new(centre, radius, toStart + 180, Sweep: 180));
    }

    /// <summary>The position equally far from the arc's three positions, or null when they fix no circle.</summary>
    private static Position? CentreOf(ArcByPoints arc) =>
        CentreOnSphere(arc) is { } estimate ? RefineCentre(arc, estimate) : null;

    /// <summary>The centre on the conformal sphere, where circles of the ellipsoid stay almost circles.</summary>
    private static Position? CentreOnSphere(ArcByPoints arc)
    {
        var start = OnSphere(arc.Start);
        var middle = OnSphere(arc.Through);
        var end = OnSphere(arc.End);
        var normal = (middle - start).Cross(end - middle);
        if (normal.Length is 0 or double.NaN)
        {
            return null;
        }

        normal *= normal.Dot(middle) < 0 ? -1 : 1;
        var isometricLatitude = Math.Asinh(normal.Z / double.Hypot(normal.X, normal.Y));
        return new Position(Wgs84.LatitudeOfIsometric(isometricLatitude), Wgs84.Atan2(normal.Y, normal.X));
    }

    /// <summary>
    /// Newton's method, for as long as it brings the distances to the three positions closer together.
    /// </summary>
    private static Position RefineCentre(ArcByPoints arc, Position centre)
    {
        var best = centre;
        var leastMiss = double.PositiveInfinity;
        for (var round = 0; round < 8 && leastMiss > 1e-3; round++)
        {
            var toStart = Geodesic.Between(centre, arc.Start);
            var toMiddle = Geodesic.Between(centre, arc.Through);
            var toEnd = Geodesic.Between(centre, arc.End);
            var startMiss = toStart.Metres - toMiddle.Metres;
            var endMiss = toEnd.Metres - toMiddle.Metres;
            var miss = double.Hypot(startMiss, endMiss);
            if (double.IsNaN(miss) || miss >= leastMiss)
            {
                break;
            }

            best = centre;
            leastMiss = miss;
            var startSlope = MissSlope(toStart.Bearing, toMiddle.Bearing);
            var endSlope = MissSlope(toEnd.Bearing, toMiddle.Bearing);
            var determinant = (startSlope.East * endSlope.North) - (startSlope.North * endSlope.East);
            var east = ((startMiss * endSlope.North) - (startSlope.North * endMiss)) / determinant;
            var north = ((startSlope.East * endMiss) - (startMiss * endSlope.East)) / determinant;
            centre = Geodesic.Destination(centre, Wgs84.Atan2(east, north), double.Hypot(east, north));
        }

        return best;
    }

    /// <summary>How much a miss shrinks for each metre that the centre moves east or north.</summary>
    private static (double East, double North) MissSlope(double bearing, double bearingOfMiddle)
    {
        var toward = Wgs84.SinCos(bearing);
        var towardMiddle = Wgs84.SinCos(bearingOfMiddle);
        return (toward.Sin - towardMiddle.Sin, toward.Cos - towardMiddle.Cos);
    }

    private static Vector OnSphere(Position position)
    {
        var isometric = Wgs84.IsometricLatitude(position.Latitude);
        var (sin, cos) = Wgs84.SinCos(position.Longitude);
        return new(cos / Math.Cosh(isometric), sin / Math.Cosh(isometric), Math.Tanh(isometric));
    }
}
