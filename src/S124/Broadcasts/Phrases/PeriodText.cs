using System.Text.RegularExpressions;

namespace S124.Broadcasts.Phrases;

/// <summary>A time that a text gives for its hazard.</summary>
/// <param name="EndsPeriod">Whether it closes a period, as in <c>19 THRU 25 DEC</c> or <c>UNTIL 192030Z JUL</c>.</param>
internal readonly record struct HazardTime(WrittenTime At, bool EndsPeriod, string Written);

/// <summary>Reads when a hazard is present, from the key subject of a message.</summary>
internal static partial class PeriodText
{
    private const string Month =
        "(JAN(UARY)?|FEB(RUARY)?|MAR(CH)?|APR(IL)?|MAY|JUNE?|JULY?|AUG(UST)?|SEPT?(EMBER)?|OCT(OBER)?|NOV(EMBER)?"
        + "|DEC(EMBER)?)";

    /// <summary>A day with a true month, so that <c>2 MARINE BUOYS</c> and <c>51-12 MAY</c> are no dates.</summary>
    private const string Date =
        $@"(?<![0-9A-Z./-])(?=[0-9]{{1,6}}\s{{0,20}}(UTC|Z)?\s{{0,20}}{Month}\b(?!\s+(BE|NOT)\b))";

    /// <summary>The times of the text, less those at which it cancels itself.</summary>
    /// <param name="issued">The time of issue, which gives the year where the text has none.</param>
    public static IEnumerable<HazardTime> Times(string text, DateTimeOffset issued)
    {
        foreach (Match match in TimePattern().Matches(CancelPattern().Replace(text, ".")))
        {
            if (TimeText.Of(match, issued) is { } time)
            {
                yield return new HazardTime(time, match.Groups["closing"].Success, Prose.OnOneLine(match.Value));
            }
        }
    }

    /// <summary>Whether the text has an open or a rough end, or a list of days whose month it may not repeat.</summary>
    public static bool MayLastLonger(string text) => OpenEndPattern().IsMatch(text) || DayListPattern().IsMatch(text);

    [GeneratedRegex(
        $@"(?<=(?<closing>\b(TO|THRU|THROUGH|UNTIL|TILL)\s{{1,20}})|){Date}{TimeText.Pattern}",
        Prose.AnyCase
    )]
    private static partial Regex TimePattern();

    [GeneratedRegex(@"\bCANCEL\b([^.]|(?<=MSG)\.){0,2000}", Prose.AnyCase)]
    private static partial Regex CancelPattern();

    [GeneratedRegex(
        @"\b(FURTHER\s+NOTICE|UFN|THEREAFTER|PERMANENT(LY)?|COMMENCING|AT\s+LEAST|APPROX\w*)\b",
        Prose.AnyCase
    )]
    private static partial Regex OpenEndPattern();

    [GeneratedRegex(@"(?<![0-9.-])[0-9]{2}(,|\s+AND)\s+[0-9]{2}(?![0-9.-])", Prose.AnyCase)]
    private static partial Regex DayListPattern();
}
