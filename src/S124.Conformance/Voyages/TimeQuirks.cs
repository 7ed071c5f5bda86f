using System.Text.RegularExpressions;

namespace S124.Conformance.Voyages;

/// <summary>
/// Writes the times of a preamble as the <see cref="EncodingQuirks"/> ask. Unlike the like-named
/// <see cref="Spellings"/>, these also rewrite the 2019 draft's <c>publicationDate</c>, and leave times of day alone.
/// </summary>
internal static partial class TimeQuirks
{
    /// <summary>Replacements for <see cref="PreambleTime"/>. The first whose quirk is asked for is used.</summary>
    private static readonly (EncodingQuirks Quirk, string Replacement)[] Forms =
    [
        (EncodingQuirks.NoTimeZone, "$1$2-$3-$4T$5:$6:$7"),
        (EncodingQuirks.BasicFormatTimes, "${1}${2}${3}${4}T${5}${6}${7}Z"),
        (EncodingQuirks.FractionsAndOffset, "$1$2-$3-$4T$5:$6:$7.000+00:00"),
    ];

    public static bool AnyIn(EncodingQuirks quirks) => ReplacementFor(quirks) is not null;

    public static string Apply(string xml, EncodingQuirks quirks) =>
        ReplacementFor(quirks) is { } replacement ? PreambleTime().Replace(xml, replacement) : xml;

    private static string? ReplacementFor(EncodingQuirks quirks) =>
        Array.Find(Forms, form => quirks.HasFlag(form.Quirk)).Replacement;

    /// <summary>Group 1 is the end of the start tag. Groups 2 to 7 are the year to the second.</summary>
    [GeneratedRegex(
        @"((?:publicationTime|publicationDate|cancellationDate)>)(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z"
    )]
    private static partial Regex PreambleTime();
}
