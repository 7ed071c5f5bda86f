using System.Globalization;
using System.Text.RegularExpressions;

namespace S124.Conformance.Roles.Geometry;

/// <summary>
/// Geometries that are too long to write in a step. All lie east of x = 0 and north of y = 0, and each tooth or hole
/// takes 1/8 of a degree, which binary floats hold exactly.
/// </summary>
internal static partial class LargeShapes
{
    public const string Pattern = "a (?:zigzag|saw) of [1-9][0-9]{0,2} teeth|a strip of [1-9][0-9]{0,2} holes";

    private const double Pitch = 0.125;

    /// <summary>The WKT of a large shape. Any other text comes back as it is.</summary>
    public static string Expand(string text)
    {
        if (!Form().IsMatch(text))
        {
            return text;
        }

        var words = text.Split(' ');
        var count = int.Parse(words[3], CultureInfo.InvariantCulture);
        var east = count * Pitch;
        return words[1] switch
        {
            "zigzag" => $"LINESTRING{List(Teeth(count))}",
            "saw" => $"POLYGON({List([(0, 0), .. Teeth(count), (east, 0), (0, 0)])})",
            _ => $"POLYGON({string.Join(',', Holes(count).Prepend(Box(0, 0, east, 3)))})",
        };
    }

    /// <summary>Each tooth rises from y = 1 to y = 2 and falls again.</summary>
    private static IEnumerable<(double X, double Y)> Teeth(int count) =>
        Enumerable.Range(0, (2 * count) + 1).Select(index => (index * Pitch / 2, 1.0 + (index % 2)));

    /// <summary>Each hole takes the middle half of its pitch, from y = 1 to y = 2.</summary>
    private static IEnumerable<string> Holes(int count) =>
        Enumerable.Range(0, count).Select(index => Box((index + 0.75) * Pitch, 1, (index + 0.25) * Pitch, 2));

    private static string Box(double x1, double y1, double x2, double y2) =>
        List([(x1, y1), (x1, y2), (x2, y2), (x2, y1), (x1, y1)]);

    private static string List(IEnumerable<(double X, double Y)> points) =>
        $"({string.Join(',', points.Select(Text))})";

    private static string Text((double X, double Y) point) =>
        string.Create(CultureInfo.InvariantCulture, $"{point.X} {point.Y}");

    [GeneratedRegex($"^(?:{Pattern})$")]
    private static partial Regex Form();
}
