using S124.Catalogue;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>The layout and wording that the texts of <c>s124 show</c> share.</summary>
internal static class TextRows
{
    /// <summary>A row for each line of the values, with the heading on the first. Null values are left out.</summary>
    public static IEnumerable<string> Rows(string heading, params IEnumerable<string?> values)
    {
        const StringSplitOptions NonBlank = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        var lines = values.OfType<string>().SelectMany(value => value.Split('\n', NonBlank));
        return lines.Select((line, index) => $"  {(index == 0 ? heading : ""), -13}{Quote.Plain(line)}");
    }

    public static string? Time(DateTimeOffset? time) => time is null ? null : $"{time:yyyy-MM-dd HH:mm:ss} UTC";

    /// <summary>The pieces that are not null or empty, with commas between them.</summary>
    public static string Join(params string?[] pieces) =>
        string.Join(", ", pieces.Where(piece => !string.IsNullOrEmpty(piece)));

    /// <summary>The label that the feature catalogue gives to a code of an attribute.</summary>
    public static string? Label(string attribute, int? code) =>
        code is null ? null : FeatureCatalogue.BuiltIn.Attributes[attribute].ValueOf(code.Value)?.Label;
}
