using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Broadcasts.Phrases;

/// <summary>A time in a text. Where the text gives only a day, <paramref name="Time"/> is its start.</summary>
internal readonly record struct WrittenTime(DateTimeOffset Time, bool IsWholeDay);

/// <summary>Reads a date-time group, as in <c>281200Z APR 26</c>, <c>281200 UTC APR</c> or <c>28 APR 26</c>.</summary>
internal static partial class TimeText
{
    /// <summary>A pattern for <see cref="Of"/>. A number that starts a paragraph or a list is not its year.</summary>
    public const string Pattern =
        @"(?<day>[0-9]{1,2})((?<hour>[0-9]{2})(?<minute>[0-9]{2}))?\s{0,20}(UTC|Z)?\s{0,20}"
        + @"(?<month>JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]{0,6}"
        + @"(\s{1,20}(?<year>[0-9]{4}|[0-9]{2})(?![0-9/]|\s{1,9}SERIES))?";

    private const string Months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

    /// <summary>A text that is a date-time group with its time and year, and nothing else.</summary>
    public static DateTimeOffset? Exact(string text)
    {
        var match = WholePattern().Match(text);
        var isComplete = match.Groups["hour"].Success && match.Groups["year"].Success;
        return isComplete ? Of(match, near: default)?.Time : null;
    }

    /// <summary>The time in a match of <see cref="Pattern"/>, or null if the calendar has no such time.</summary>
    /// <param name="near">A time without a year is taken in the year that brings it nearest to this one.</param>
    public static WrittenTime? Of(Match match, DateTimeOffset near)
    {
        var stated = match.Groups["year"];
        int[] years = stated.Success
            ? [WarningId.WithCentury(stated.Number)]
            : [near.Year, near.Year + 1, near.Year - 1];
        return years
            .Select(year => InYear(match.Groups, year))
            .Where(time => time is not null)
            .MinBy(time => (time!.Value.Time - near).Duration());
    }

    /// <summary>A clock time that is marked as local, as in <c>0800 LT</c>.</summary>
    public static string? LocalTimeIn(string text) =>
        LocalTimePattern().Match(text) is { Success: true } match ? match.Value : null;

    private static WrittenTime? InYear(GroupCollection groups, int year)
    {
        var month = (Months.IndexOf(groups["month"].Value, StringComparison.OrdinalIgnoreCase) / 4) + 1;
        var day = groups["day"].Number;
        if (year is < 1900 or > 9000 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        var midnight = new DateTimeOffset(year, month, day, 0, 0, 0, TimeSpan.Zero);
        if (!groups["hour"].Success)
        {
            return new WrittenTime(midnight, IsWholeDay: true);
        }

        // Five digits have lost one, and it is not known which.
        var hasSixDigits = groups["day"].Length == 2;
        var minute = groups["minute"].Number;
        var clock = new TimeSpan(groups["hour"].Number, minute, seconds: 0);
        var isOnClock = minute < 60 && clock <= TimeSpan.FromDays(1);
        return hasSixDigits && isOnClock ? new WrittenTime(midnight + clock, IsWholeDay: false) : null;
    }

    [GeneratedRegex($@"^\s*{Pattern}\.?\s*$", Prose.AnyCase)]
    private static partial Regex WholePattern();

    [GeneratedRegex(@"\b([0-9]{2})?[0-2][0-9]:?[0-5][0-9] ?\(?(LT|LOCAL TIME)\b", Prose.AnyCase)]
    private static partial Regex LocalTimePattern();
}
