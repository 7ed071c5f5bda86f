using System.Globalization;

namespace S124.Workflows.ByHand.Producers;

/// <summary>A time in UTC as an operator writes it. No form is read in which day and month could be mistaken.</summary>
internal static class IssueTime
{
    private static readonly string[] Days = ["yyyy-M-d", "yyyy/M/d", "d MMM yyyy", "d MMMM yyyy"];
    private static readonly string[] Clocks = ["H:mm", "H:mm:ss", "h:mm tt", "h:mm:ss tt"];

    private static readonly string[] Whole =
    [
        .. Days.SelectMany(day => Clocks.Select(clock => $"{day} {clock}")),
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ssK",
    ];

    /// <summary>A spreadsheet keeps this form as text, and so never rewrites it.</summary>
    public static string Write(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm'Z'", CultureInfo.InvariantCulture);

    /// <param name="before">The last time on the sheet. A time of day alone is the nearest one to it.</param>
    /// <returns>Null if the text is no such time.</returns>
    public static DateTimeOffset? Parse(string text, DateTimeOffset? before)
    {
        var words = text.ToUpperInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var plain = string.Join(' ', words.Where(word => word != "UTC")).TrimEnd('Z', ' ');
        var culture = CultureInfo.InvariantCulture;
        if (DateTimeOffset.TryParseExact(plain, Whole, culture, DateTimeStyles.AssumeUniversal, out var time))
        {
            return time.Year is >= 2000 and < 3000 ? time.ToUniversalTime() : null;
        }

        if (
            before is not { } last
            || !TimeOnly.TryParseExact(plain, Clocks, culture, DateTimeStyles.None, out var clock)
        )
        {
            return null;
        }

        var sameDay = new DateTimeOffset(last.UtcDateTime.Date + clock.ToTimeSpan(), TimeSpan.Zero);
        var isPastMidnight = last - sameDay > TimeSpan.FromHours(12);
        return isPastMidnight ? sameDay.AddDays(1) : sameDay;
    }
}
