using System.Text.RegularExpressions;

namespace S124.Conformance.Gherkin;

/// <summary>The no-break and other spaces that a word processor or a web page leaves in a feature file.</summary>
internal static partial class TypedSpaces
{
    private const string Wide = @"\u00A0\u2000-\u200A\u202F\u205F\u3000";
    private const string Invisible = @"\u200B\u2060\uFEFF";

    /// <summary>The text with plain spaces, except in what may be a warning's own words: quotes, cells and doc strings.</summary>
    public static string MadePlain(string text) =>
        OwnWordsOrSpace().Replace(text, found => found.Groups["invisible"].Success ? "" : Kept(found));

    /// <summary>A sentence for a message that quotes such a space, which looks like any other. Otherwise empty.</summary>
    public static string Remark(string? message) =>
        Space().Match(message ?? "") is { Success: true } space
            ? $" It holds the special space U+{(int)space.Value[0]:X4}. Type a plain space there."
            : "";

    private static string Kept(Match found) => found.Groups["wide"].Success ? " " : found.Value;

    [GeneratedRegex(
        $@"(?<fence>""""""|```)(?s:.*?)\k<fence>|""[^""\n]*""|\|[^\n]*\||(?<wide>[{Wide}])|(?<invisible>[{Invisible}])"
    )]
    private static partial Regex OwnWordsOrSpace();

    [GeneratedRegex($"[{Wide}{Invisible}]")]
    private static partial Regex Space();
}
