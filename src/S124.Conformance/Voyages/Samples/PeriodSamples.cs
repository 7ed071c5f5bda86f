using S124.Model;

namespace S124.Conformance.Voyages.Samples;

/// <summary>
/// Date ranges in each form of a truncated date (PS 5.4.1) that hold on every day from 2020 to 2099. So a part has to
/// be drawn (PS 11.1.2), also by a receiver that runs on the real time.
/// </summary>
internal static class PeriodSamples
{
    private static readonly FixedDateRange Past = new(new(2019, 6, 1), new(2019, 6, 2));
    private static readonly FixedDateRange Present = new(new(2019, 11, 30), new(2100, 1, 2));
    private static readonly FixedDateRange Future = new(new(2101, 6, 1), new(2101, 6, 2));

    public static IReadOnlyList<Sample> All { get; } =
    [
        During("a period of years", new FixedDateRange(new(2020, null, null), new(2099, null, null))),
        During("a period of months", new FixedDateRange(new(2019, 11, null), new(2100, 2, null))),
        During("a period of every month", new FixedDateRange(new(null, 1, null), new(null, 12, null))),
        During("a period of every day of the year", new FixedDateRange(new(null, 1, 1), new(null, 12, 31))),
        During("a period over each turn of the year", new FixedDateRange(new(null, 7, 2), new(null, 7, 1))),
        During("a season from August to July", new FixedDateRange(new(null, 8, 1), new(null, 7, 31))),
        During("a period of every day of the month", new FixedDateRange(new(null, null, 1), new(null, null, 31))),
        During("a period with no start", Present with { DateStart = null }),
        During("the present period first", Present, Past, Future),
        During("the present period in the middle", Future, Present, Past),
        During("the present period last", Past, Future, Present),
    ];

    private static Sample During(string name, params FixedDateRange[] ranges) =>
        Sample.OfPart(name, part => part with { FixedDateRanges = [.. ranges] });
}
