using System.Globalization;
using S124.Geometry;
using S124.Xml;

namespace S124.Checks.Geometry;

/// <summary>The positions that elements state, whether or not a geometry can be built from them.</summary>
internal static class Coordinates
{
    /// <summary>Where a finding about an element lies: its first position, if that is on the Earth.</summary>
    public static Position? FirstIn(Element element)
    {
        var holder = element.Children.Length > 0 || element.Name is "pos" or "posList" ? element : element.Parent!;
        var first = holder.Descendants().Prepend(holder).FirstOrDefault(child => child.Name is "pos" or "posList");
        return first is not null && Of(first) is [{ IsInRange: true } position, ..] ? position : null;
    }

    /// <summary>The pairs of numbers in an element's text, latitude first; none if it holds anything else.</summary>
    public static Position[] Of(Element element)
    {
        var numbers = Array.ConvertAll(
            element.Text.Split(Element.Whitespace, StringSplitOptions.RemoveEmptyEntries),
            Number
        );
        return numbers.Length % 2 != 0 || Array.Exists(numbers, double.IsNaN)
            ? []
            : [.. numbers.Chunk(2).Select(pair => new Position(pair[0], pair[1]))];
    }

    /// <summary>NaN for text that is no number, which the checks of the schema report.</summary>
    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
}
