using System.Globalization;

namespace S124.Reports.Pictures;

/// <summary>
/// One point, line or ring of a shape. Its longitudes run on past 180°, so that no edge jumps across the map.
/// </summary>
internal sealed record ShapeOutline(OutlineKind Kind, IReadOnlyList<(double Longitude, double Latitude)> Points)
{
    public double West { get; } = Points.Min(point => point.Longitude);

    public double East { get; } = Points.Max(point => point.Longitude);

    /// <summary>
    /// The outlines of any WKT geometry. Only as much is read as a picture needs, and what is no position is passed
    /// over.
    /// </summary>
    public static List<ShapeOutline> Of(string wkt)
    {
        List<ShapeOutline> outlines = [];
        var kind = OutlineKind.Point;
        var start = 0;
        for (var end = wkt.AsSpan().IndexOfAny('(', ')'); end >= 0; end = wkt.IndexOfAny(['(', ')'], start))
        {
            var text = wkt[start..end];
            start = end + 1;
            if (wkt[end] == '(')
            {
                kind = KindNamed(text[(text.LastIndexOf(',') + 1)..].ToUpperInvariant()) ?? kind;
            }
            else if (Positions(text) is { Count: > 0 } positions)
            {
                outlines.AddRange(
                    kind == OutlineKind.Point
                        ? positions.Select(position => new ShapeOutline(kind, [position]))
                        : [Unwrapped(kind, positions)]
                );
            }
        }

        return outlines;
    }

    private static OutlineKind? KindNamed(string word) =>
        word switch
        {
            _ when word.Contains("POLYGON", StringComparison.Ordinal) => OutlineKind.Ring,
            _ when word.Contains("LINE", StringComparison.Ordinal) => OutlineKind.Line,
            _ when word.Contains("POINT", StringComparison.Ordinal) => OutlineKind.Point,
            _ => null,
        };

    private static List<(double Longitude, double Latitude)> Positions(string text) =>
        [
            .. text.Split(',')
                .Select(Position)
                .Where(position => Math.Abs(position.Longitude) <= 720 && Math.Abs(position.Latitude) <= 90),
        ];

    private static (double Longitude, double Latitude) Position(string text)
    {
        var numbers = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return numbers is [var x, var y, ..] ? (Number(x), Number(y)) : (double.NaN, double.NaN);
    }

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>Each edge goes the short way round, but for a band drawn from 180°W to 180°E.</summary>
    private static ShapeOutline Unwrapped(OutlineKind kind, List<(double Longitude, double Latitude)> points)
    {
        var band = points.TrueForAll(point => Math.Abs(point.Longitude) == 180);
        for (var index = 1; index < points.Count && !band; index++)
        {
            var turns = Math.Round((points[index].Longitude - points[index - 1].Longitude) / 360);
            points[index] = (points[index].Longitude - (360 * turns), points[index].Latitude);
        }

        // A ring round a pole ends a whole turn from its start, and encloses nothing that this map can fill.
        var circlesPole = kind == OutlineKind.Ring && Math.Abs(points[0].Longitude - points[^1].Longitude) > 180;
        return new ShapeOutline(circlesPole ? OutlineKind.Line : kind, points);
    }
}

internal enum OutlineKind
{
    Point,
    Line,
    Ring,
}
