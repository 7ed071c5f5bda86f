using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>The <see cref="AwkwardTimes"/>. A date range does not limit how long a warning is in force.</summary>
internal static class TimeSamples
{
    public static IReadOnlyList<Sample> All { get; } =
    [
        .. AwkwardTimes.FarOff.Select(Expiring),
        PublishedEarlier("a publication time with tenths of a second", TimeSpan.FromMilliseconds(500)),
        PublishedEarlier("a publication time with seven decimals", TimeSpan.FromTicks(1)),
        .. AwkwardTimes.Ranges.Select(range => Active($"a date range with {range.Name}", [range.In])),
        Active("several date ranges", [.. AwkwardTimes.Ranges.TakeLast(3).Select(range => range.In)]),
    ];

    /// <summary>A cancellation date that the scenario gives is kept.</summary>
    private static Sample Expiring(DateTimeOffset time) =>
        OfPreamble($"a cancellation date of {VoyageClock.Write(time)}", preamble =>
            preamble with
            {
                CancellationDate = preamble.CancellationDate ?? time,
            }
        );

    private static Sample PublishedEarlier(string name, TimeSpan by) =>
        OfPreamble(name, preamble => preamble with { PublicationTime = preamble.PublicationTime - by });

    private static Sample Active(string name, Func<int, Model.FixedDateRange>[] ranges) => new(name, dataset =>
        {
            var year = dataset.Preamble.PublicationTime.Year;
            var dated = OfPart(name, part => part with { FixedDateRanges = [.. ranges.Select(range => range(year))] });
            return dated.Apply(dataset);
        });
}
