using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>The reference's store, with its choice of what to take and of what has ended handed to a fault.</summary>
internal sealed class FaultyStore() : WarningStore(ReceiverRules.Standard)
{
    private readonly List<(Dataset Dataset, DateTimeOffset At)> log = [];

    /// <summary>What is stored for a dataset, given those that came before it. Null refuses it.</summary>
    public Func<Dataset, IEnumerable<Dataset>, Dataset?> Takes { get; init; } = (dataset, _) => dataset;

    public Func<StoreEvidence, bool>? Ends { get; init; }

    public override string? Add(Dataset dataset, DateTimeOffset now)
    {
        if (Takes(dataset, Held.Values) is not { } taken)
        {
            return "It cannot be stored.";
        }

        log.Add((taken, now));
        return base.Add(taken, now);
    }

    protected override Ending? EndOf(Dataset dataset, DateTimeOffset now)
    {
        var right = base.EndOf(dataset, now);
        if (Ends is null)
        {
            return right;
        }

        var hasBulletin = LatestBulletins.TryGetValue(Rules.Series(dataset.Id), out var latest);
        var listed = hasBulletin && latest.Listed.Of(dataset.Id).Any() && !Rules.IsBulletin(dataset);
        var cancellers = Cancellations
            .Of(dataset.Id)
            .Select(cancellation => cancellation.Ending.By)
            .OfType<WarningId>()
            .Select(by => Held[Rules.Key(by)]);
        var omitted = hasBulletin && Rules.IsPrior(dataset, latest.Dataset) && !listed;
        var evidence = new StoreEvidence(
            dataset,
            now,
            [.. cancellers],
            Rules.HasExpired(dataset, now),
            latest.Dataset,
            listed,
            omitted,
            log
        );
        return Ends(evidence) || right?.Kind == EndingKind.FilelessCancellation
            ? right ?? new Ending(EndingKind.Expiry, now)
            : null;
    }
}

/// <summary>What a store knows of one dataset when it is asked for its list.</summary>
/// <param name="Bulletin">The latest of its series.</param>
/// <param name="Log">Every arrival, repeats too.</param>
internal sealed record StoreEvidence(
    Dataset Dataset,
    DateTimeOffset Now,
    IReadOnlyList<Dataset> Cancellers,
    bool Expired,
    Dataset? Bulletin,
    bool Listed,
    bool Omitted,
    IReadOnlyList<(Dataset Dataset, DateTimeOffset At)> Log
)
{
    public bool Cancelled => Cancellers.Count > 0;

    /// <summary>The right answer.</summary>
    public bool HasEnded => Cancelled || Expired || Omitted;

    public bool IsBulletin => ReceiverRules.Standard.IsBulletin(Dataset);

    /// <summary>The places in the log at which a dataset arrived.</summary>
    public IEnumerable<int> Arrivals(Dataset dataset) =>
        Log.Index().Where(entry => entry.Item.Dataset.Id == dataset.Id).Select(entry => entry.Index);

    public DateTimeOffset FirstArrival(Dataset dataset) => Log[Arrivals(dataset).First()].At;
}
