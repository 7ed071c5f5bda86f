using S124.Model;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Valid times and dates at which common clock types and parsers go wrong.</summary>
internal static class AwkwardTimes
{
    /// <summary>
    /// Past the end of 31 bits of seconds (2038), of the usual windows for two-digit years (2050 and 2069), of the
    /// century, of 32 bits of seconds (2106) and of 63 bits of nanoseconds (2262).
    /// </summary>
    public static IReadOnlyList<DateTimeOffset> FarOff { get; } =
    [
        new(2038, 1, 19, 3, 14, 8, TimeSpan.Zero),
        new(2072, 2, 29, 12, 0, 0, TimeSpan.Zero),
        new(2099, 12, 31, 23, 59, 59, TimeSpan.Zero),
        new(2100, 1, 1, 0, 0, 0, TimeSpan.Zero),
        new(2106, 2, 7, 6, 28, 16, TimeSpan.Zero),
        new(2263, 1, 1, 0, 0, 0, TimeSpan.Zero),
        new(8999, 12, 31, 23, 59, 59, TimeSpan.Zero),
    ];

    /// <summary>A range in each form of a truncated date (PS 5.4.1), for a warning of the given year.</summary>
    public static IReadOnlyList<(string Name, Func<int, FixedDateRange> In)> Ranges { get; } =
    [
        ("months of one year", year => new(new(year, 1, null), new(year, 12, null))),
        ("years", year => new(new(year, null, null), new(year + 1, null, null))),
        ("days of every year", _ => new(new(null, 2, 29), new(null, 12, 31))),
        ("months of every year", _ => new(new(null, 11, null), new(null, 4, null))),
        ("days of every month", _ => new(new(null, null, 1), new(null, null, 31))),
        ("no start", year => new(null, new(year, 12, 31))),
        ("no end", year => new(new(year, 1, 1), null)),
        ("times of day", year => new(new(year, 1, 1), new(year, 12, 31), new(0, 0), new(23, 59, 59))),
        ("past dates", year => new(new(year - 1, 6, 1), new(year - 1, 6, 2))),
        ("future dates", year => new(new(year + 1, 6, 1), new(year + 1, 6, 2))),
    ];
}
