using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>The simulated time of a scenario, in UTC, and the way in which its steps write times.</summary>
internal sealed partial class VoyageClock
{
    /// <summary>Matches "1 March", "1 March 2026", "1 March at 10:00" and "1 March 2026 at 10:00:30".</summary>
    public const string Pattern = @"\d{1,2} [A-Z][a-z]+(?: \d{4})?(?: at \d\d:\d\d(?::\d\d)?)?";

    private const int FirstYear = 2026;
    private static readonly TimeSpan Morning = TimeSpan.FromHours(9);

    private DateTimeOffset? now;

    public DateTimeOffset Now => now ??= new DateTimeOffset(FirstYear, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>
    /// Moves on to a written time. A bare date means 09:00, or a minute after the last event of that day, so that
    /// two events never share an instant unless the scenario says so.
    /// </summary>
    public DateTimeOffset AdvanceTo(string text)
    {
        var (day, time) = Parse(text);
        if (time is { } exact)
        {
            return AdvanceTo(day + exact);
        }

        var morning = day + Morning;
        if (now is { } last && last >= morning && last.Date == day.Date)
        {
            return AdvanceTo(last.AddMinutes(1));
        }

        return AdvanceTo(morning);
    }

    public DateTimeOffset AdvanceTo(DateTimeOffset time)
    {
        if (time < now)
        {
            throw new ScenarioException(
                $"Time cannot run backwards, from {now:u} to {time:u}. After the turn of a year, write the year."
            );
        }

        now = time;
        return time;
    }

    /// <summary>
    /// A written time that is not an event, such as a cancellation date. A bare date means its first instant.
    /// </summary>
    public DateTimeOffset Read(string text)
    {
        var (day, time) = Parse(text);
        return day + (time ?? TimeSpan.Zero);
    }

    /// <summary>A time as a step writes it in full.</summary>
    public static string Write(DateTimeOffset time) =>
        time.ToString(
            time.Second == 0 ? "d MMMM yyyy 'at' HH:mm" : "d MMMM yyyy 'at' HH:mm:ss",
            CultureInfo.InvariantCulture
        );

    private (DateTimeOffset Day, TimeSpan? Time) Parse(string text)
    {
        var parts = Parts().Match(text);
        var year = parts.Groups["year"].Success ? parts.Groups["year"].Value : $"{now?.Year ?? FirstYear}";
        var isDay = DateTimeOffset.TryParseExact(
            $"{parts.Groups["day"]} {year}",
            "d MMMM yyyy",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var day
        );
        if (!isDay || day.Year is < 1970 or >= 9000)
        {
            throw NotATime(text);
        }

        if (!parts.Groups["time"].Success)
        {
            return (day, null);
        }

        var isTime = TimeOnly.TryParseExact(
            parts.Groups["time"].Value,
            ["HH:mm", "HH:mm:ss"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time
        );
        return isTime ? (day, time.ToTimeSpan()) : throw NotATime(text);
    }

    private static ScenarioException NotATime(string text) =>
        new($"'{text}' is not a time. Write it as \"1 March\", \"1 March 2026\" or \"1 March at 10:00\".");

    [GeneratedRegex(@"^(?<day>\d+ \w+)(?: (?<year>\d{4}))?(?: at (?<time>[\d:]+))?$")]
    private static partial Regex Parts();
}
