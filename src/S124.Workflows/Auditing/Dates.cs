using System.Globalization;

namespace S124.Workflows.Auditing;

/// <summary>Times in the sentences of an audit.</summary>
internal static class Dates
{
    public static string Of(DateTimeOffset time) =>
        time.UtcDateTime.ToString("d MMMM yyyy HH:mm 'UTC'", CultureInfo.InvariantCulture);

    public static string DayOf(DateTimeOffset time) =>
        time.UtcDateTime.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
}
