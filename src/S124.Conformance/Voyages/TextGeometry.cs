using System.Globalization;
using System.Text.RegularExpressions;
using NetTopologySuite.Algorithm;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// Lets a scenario give a warning's geometry the way a coordinator does: in its text, with positions such as 53-14.5N
/// 001-26.8E.
/// </summary>
internal static partial class TextGeometry
{
    public static string Write(Position position) =>
        $"{Angle(position.Latitude, "00", 'N', 'S')} {Angle(position.Longitude, "000", 'E', 'W')}";

    /// <summary>
    /// "BOUNDED BY" makes an area, "JOINING" a line and "WITHIN 2 MILES OF" a circle. Other positions are points.
    /// </summary>
    public static ValueList<Shape> Geometry(string text)
    {
        List<Position> positions =
        [
            .. Positions().Matches(text).Select(match => new Position(Degrees(match, 1), Degrees(match, 4))),
        ];
        return positions switch
        {
            [_, _, _, ..] when text.Contains("BOUNDED BY", StringComparison.OrdinalIgnoreCase) => [Area(positions)],
            [_, _, ..] when text.Contains("JOINING", StringComparison.OrdinalIgnoreCase) =>
            [
                new CurveShape([new RhumbLine([.. positions])]),
            ],
            [var centre] when Radius().Match(text) is { Success: true } radius =>
            [
                new SurfaceShape(
                    new CurveShape([new ArcByCentre(centre, Wgs84.NauticalMile * Number(radius.Groups[1]))])
                ),
            ],
            _ => [.. positions.Select(position => new PointShape(position))],
        };
    }

    /// <summary>S-100 Part 7 wants an outer boundary to run clockwise.</summary>
    private static SurfaceShape Area(List<Position> corners)
    {
        List<Position> ring = [.. corners, corners[0]];
        if (Orientation.IsCCW([.. ring.Select(corner => corner.ToCoordinate())]))
        {
            ring.Reverse();
        }

        return new SurfaceShape(new CurveShape([new RhumbLine([.. ring])]));
    }

    private static double Degrees(Match match, int first) =>
        Math.Round(Number(match.Groups[first]) + (Number(match.Groups[first + 1]) / 60), 7)
        * (match.Groups[first + 2].Value is "S" or "W" ? -1 : 1);

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static string Angle(double degrees, string format, char positive, char negative)
    {
        var (whole, tenths) = Math.DivRem((int)Math.Round(Math.Abs(degrees) * 600), 600);
        var hemisphere = degrees < 0 ? negative : positive;
        return $"{whole.ToString(format, CultureInfo.InvariantCulture)}-{tenths / 10:00}.{tenths % 10}{hemisphere}";
    }

    [GeneratedRegex(@"\b([0-9]{2})-([0-9]{2}(?:\.[0-9]+)?)([NS]) ([0-9]{3})-([0-9]{2}(?:\.[0-9]+)?)([EW])\b")]
    private static partial Regex Positions();

    [GeneratedRegex(@"WITHIN ([0-9]+(?:\.[0-9]+)?) MILES? OF", RegexOptions.IgnoreCase)]
    private static partial Regex Radius();
}
