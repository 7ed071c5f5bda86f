using S124.ExchangeSets;

namespace S124.Reference.Faults.Blind.Round10;

/// <summary>Mistakes in validating datasets and exchange sets.</summary>
internal static class Round10ValidatorFaults
{
    private const string TemporalExtentCheck = "100_0315";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Misses(
            "temporal-extent-compared-by-day",
            "12.2.2",
            "The temporalExtent is compared with the dataset by date alone, so one that ends hours too early passes.",
            TemporalExtentCheck,
            (request, _) => request.Entries().All(AgreesByDay)
        ),
    ];

    private static bool AgreesByDay(OpenedEntry opened)
    {
        if (opened.Dataset?.Preamble is not { } preamble)
        {
            return true;
        }

        if (preamble.CancellationDate is null)
        {
            return opened.Entry is { Begins: null, Ends: null };
        }

        return DayOf(opened.Entry.Begins) == DayOf(preamble.PublicationTime)
            && DayOf(opened.Entry.Ends) == DayOf(preamble.CancellationDate);
    }

    private static DateTime? DayOf(DateTimeOffset? time) => time?.UtcDateTime.Date;
}
