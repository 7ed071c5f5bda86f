using System.Globalization;
using S124.Geometry;
using S124.Geometry.Geodesy;

namespace S124.Cli.Output;

/// <summary>Geometry for a person to read, with positions in degrees and minutes as warnings give them.</summary>
internal static class ShapeText
{
    private const int PositionsInARow = 3;
    private const int ThousandthsOfAMinuteInADegree = 60_000;

    public static string Of(Shape shape)
    {
        var outline = shape switch
        {
            PointShape point => Of(point.Position),
            CurveShape curve => Outline("curve", curve),
            SurfaceShape surface => Surface(surface),
            _ => "",
        };
        var quality = TextRows.Label(
            "qualityOfHorizontalMeasurement",
            (int?)shape.Quality?.QualityOfHorizontalMeasurement
        );
        var uncertainty = shape.Quality?.UncertaintyFixed is { } metres ? $"within {metres} m" : null;
        return $"{outline}\n{TextRows.Join(quality, uncertainty)}";
    }

    public static string Of(Position position)
    {
        var latitude = Angle(position.Latitude, degreeFormat: "00", positive: 'N', negative: 'S');
        var longitude = Angle(position.Longitude, degreeFormat: "000", positive: 'E', negative: 'W');
        return $"{latitude} {longitude}";
    }

    private static string Surface(SurfaceShape surface)
    {
        var holes = surface.Holes.Select(hole => Outline("less the hole", hole));
        return string.Join('\n', holes.Prepend(Outline("area", surface.Exterior)));
    }

    private static string Outline(string heading, CurveShape curve) =>
        $"{heading}: {string.Join("\nthen ", curve.Segments.Select(Describe))}";

    private static string Describe(Segment segment) =>
        segment switch
        {
            RhumbLine line => $"line joining\n{Positions(line.Positions)}",
            GeodesicLine line => $"geodesic joining\n{Positions(line.Positions)}",
            ArcByPoints arc => $"arc through\n{Positions([arc.Start, arc.Through, arc.End])}",
            ArcByCentre { Sweep: 360 or -360 } circle => $"circle of radius {Radius(circle)}",
            ArcByCentre arc => $"arc of radius {Radius(arc)}, {Sweep(arc)}",
            _ => "",
        };

    private static string Radius(ArcByCentre arc) =>
        $"{arc.RadiusMetres:0.#} m ({arc.RadiusMetres / Wgs84.NauticalMile:0.##} NM) about {Of(arc.Centre)}";

    private static string Sweep(ArcByCentre arc)
    {
        var direction = arc.Sweep < 0 ? "anticlockwise" : "clockwise";
        return $"{Math.Abs(arc.Sweep)}° {direction} from {arc.StartBearing:000.#}°";
    }

    private static string Positions(IEnumerable<Position> positions)
    {
        var rows = positions.Select(Of).Chunk(PositionsInARow);
        return string.Join('\n', rows.Select(row => string.Join(", ", row)));
    }

    /// <summary>The angle is rounded before it is split, so that 59.9996 minutes carry into the degrees.</summary>
    private static string Angle(double degrees, string degreeFormat, char positive, char negative)
    {
        var rounded = (int)Math.Round(Math.Abs(degrees) * ThousandthsOfAMinuteInADegree);
        var (whole, thousandths) = Math.DivRem(rounded, ThousandthsOfAMinuteInADegree);
        var side = degrees < 0 ? negative : positive;
        return $"{whole.ToString(degreeFormat, CultureInfo.InvariantCulture)}-{thousandths / 1000.0:00.000}{side}";
    }
}
