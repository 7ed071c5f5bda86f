using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Broadcasts.Phrases;

/// <summary>A warning that a text names by number and year.</summary>
/// <param name="Series">The words that name its series, in capitals. Empty where the text has none.</param>
internal readonly record struct NamedWarning(string Series, int Number, int Year, string Written);

/// <summary>A phrase by which a message ends itself.</summary>
/// <param name="At">The time that it states. Null if it ends at once, or if the time cannot be read.</param>
internal readonly record struct OwnEnd(WrittenTime? At, bool IsAtOnce, string Written);

/// <summary>Reads the cancellation details of a message, which are its element 8 in the Joint MSI Manual.</summary>
internal static partial class CancelText
{
    /// <summary>A warning's number and year, as in <c>59/26</c> or <c>59/2026</c>.</summary>
    public const string Serial = "(?<![0-9/])(?<number>[0-9]{1,5})/(?<year>[0-9]{4}|[0-9]{2})(?![0-9/])";

    /// <summary>NGA's chart subregions after a number, as in <c>(24,25)</c> or <c>(GEN)</c>.</summary>
    public const string Subregions = @"(\s?\(([0-9,\s]{1,60}|GEN)\))?";

    private const string Cancel = @"(?<!\b(NOT|WILL|MAY|TO)\s{1,20})\bCANCELS?\b:?\s{0,20}";
    private const string SeriesWord = @"(?!(THIS|AND|CANCEL)\b)[A-Z][A-Z-]{0,19}(\s{1,20}|(?<=\bN[OR])\.\s{0,20})";
    private const string Separator = @"(\s{0,20}(,|AND\b|&)){0,2}\s{0,20}";

    /// <summary>In <c>CANCEL 59/26, 61/26 REFERS</c>, 61/26 is the warning that takes the other's place.</summary>
    private const string Target =
        $@"(?<series>({SeriesWord}){{0,5}}){Serial}(?!{Subregions}\s{{1,20}}REFERS){Subregions}";

    /// <summary>A number in a list that has lost its year, as 60 has in <c>59/26, 60, 61/26</c>.</summary>
    private const string Yearless = $@",\s{{0,20}}(?<yearless>[0-9]{{1,5}}){Subregions}(?=,)";

    private const string NextTarget = $@"(({Yearless})*{Separator}(?<=[,&]\s*|AND\s*|\s(?=[0-9])){Target})";
    private const string Targets = $"{Target}{NextTarget}*";
    private const string ThisMessage = @"THIS(\s{1,20}(MSG|MESSAGE|WARNING|BULLETIN))?\b";

    /// <summary>The warnings named after CANCEL, as in <c>CANCEL NAVAREA I 59/26 AND 60/26</c>.</summary>
    public static IEnumerable<NamedWarning> Cancelled(string text)
    {
        foreach (var groups in TargetsPattern().Matches(text).Select(match => match.Groups))
        {
            var series = "";
            for (var index = 0; index < groups["number"].Captures.Count; index++)
            {
                var words = Prose.OnOneLine(groups["series"].Captures[index].Value).ToUpperInvariant();
                series = words.Length > 0 ? words : series;
                var number = groups["number"].Captures[index];
                var year = groups["year"].Captures[index];
                yield return new NamedWarning(
                    series,
                    number.Number,
                    WarningId.WithCentury(year.Number),
                    $"{number}/{year}"
                );
            }
        }
    }

    /// <summary>Each <c>CANCEL THIS MSG</c>, with a time or without, and each <c>… AND THIS MSG</c>.</summary>
    /// <param name="issued">The time of issue, which gives the year where the text has none.</param>
    public static IEnumerable<OwnEnd> OwnEnds(string text, DateTimeOffset issued) =>
        OwnEndPattern()
            .Matches(text)
            .Select(match => new OwnEnd(
                match.Groups["day"].Success ? TimeText.Of(match, issued) : null,
                match.Groups["atOnce"].Success,
                Prose.OnOneLine(match.Value)
            ));

    /// <summary>The phrases with CANCEL, and the parts of their lists, that cannot be read.</summary>
    public static IEnumerable<string> Unread(string text)
    {
        var lists = TargetsPattern().Matches(text);
        var starts = lists.Concat(OwnEndPattern().Matches(text)).Select(match => match.Index).ToHashSet();
        var phrases = AnyPattern().Matches(text).Where(match => !starts.Contains(match.Index));
        var yearless = lists.SelectMany(list => list.Groups["yearless"].Captures);
        var tails = lists.Select(list => TailPattern().Match(text, list.End)).Where(tail => tail.Success);
        return phrases.Concat(yearless).Concat(tails).Select(words => Prose.OnOneLine(words.Value));
    }

    /// <summary>The text with a full stop in place of each phrase that cancels other warnings.</summary>
    public static string WithoutCancelled(string text) => TargetsPattern().Replace(text, ".");

    [GeneratedRegex($"{Cancel}{Targets}", Prose.AnyCase)]
    private static partial Regex TargetsPattern();

    /// <summary>
    /// CANCEL, any other warnings, THIS MSG, and then a time, the end of the phrase, or words that cannot be read. The
    /// other warnings are matched as plain words, since their group <c>year</c> would hide that of the time.
    /// </summary>
    [GeneratedRegex(
        $@"{Cancel}([A-Z0-9/(),&\s-]{{1,2000}}?(?<=[0-9)]( MSG)?[,\s]{{1,20}}((AND|&)\s{{1,20}})?))?{ThisMessage}"
            + $@"(\.?\s{{1,20}}((ON|AT)\s{{1,20}})?{TimeText.Pattern}"
            + @"|(?<atOnce>(?=\s*($|[.,;](?!\s*[0-9]{5}))|\s+[0-9]{1,2}\.\s))|[^.\n]{0,40})"
            + @"|(?<atOnce>(?<=^|[.\n]\s{0,20})SELF[ -]CANCELL?ING(?=\.))",
        Prose.AnyCase
    )]
    private static partial Regex OwnEndPattern();

    [GeneratedRegex(@"\bCANCEL\b[^.\n]{0,60}", Prose.AnyCase)]
    private static partial Regex AnyPattern();

    /// <summary>More numbers after a list, as in <c>CANCEL 59/26 THRU 62/26</c>.</summary>
    [GeneratedRegex(@"\G(\s{0,20}(,|AND|&|THRU|TO|-)){1,2}\s{0,20}[0-9](?![^.]{0,30}REFERS)[^.]{0,60}", Prose.AnyCase)]
    private static partial Regex TailPattern();
}
