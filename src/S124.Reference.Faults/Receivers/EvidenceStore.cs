using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>
/// A store that hands all it knows of a dataset to a fault, which decides whether the dataset has ended.
/// </summary>
internal sealed class EvidenceStore(Func<StoreEvidence, bool> hasEnded) : ConfigurableStore
{
    private readonly List<(Dataset Dataset, DateTimeOffset At)> log = [];

    public override string? Add(Dataset dataset, DateTimeOffset now)
    {
        log.Add((dataset, now));
        return base.Add(dataset, now);
    }

    /// <summary>The fault has no say in a fileless cancellation.</summary>
    public override Ending? EndOf(Dataset dataset, DateTimeOffset now)
    {
        var right = base.EndOf(dataset, now);
        if (right?.Kind == EndingKind.FilelessCancellation)
        {
            return right;
        }

        var cancellers = CancellationsOf(dataset.Id)
            .Select(ending => ending.By)
            .OfType<WarningId>()
            .Select(id => Held[Rules.Key(id)]);
        var evidence = new StoreEvidence(
            dataset,
            now,
            [.. cancellers],
            LatestBulletin(dataset.Id),
            IsListed(dataset),
            log
        );
        if (!hasEnded(evidence))
        {
            return null;
        }

        return right ?? new Ending(EndingKind.Expiry, now);
    }
}

/// <summary>What a store knows of one dataset when the store is asked for its list.</summary>
/// <param name="Bulletin">The latest of the dataset's series.</param>
/// <param name="Log">Every arrival, repeats too.</param>
internal sealed record StoreEvidence(
    Dataset Dataset,
    DateTimeOffset Now,
    IReadOnlyList<Dataset> Cancellers,
    Dataset? Bulletin,
    bool Listed,
    IReadOnlyList<(Dataset Dataset, DateTimeOffset At)> Log
)
{
    public bool Cancelled => Cancellers.Count > 0;

    public bool Expired => Dataset.HasExpiredAt(Now);

    public bool Omitted => Bulletin is not null && WarningStore.IsPrior(Dataset, Bulletin) && !Listed;

    /// <summary>The right answer.</summary>
    public bool HasEnded => Cancelled || Expired || Omitted;

    public bool IsBulletin => Dataset.IsBulletin;

    /// <summary>The places in the log at which a dataset arrived.</summary>
    public IEnumerable<int> Arrivals(Dataset dataset) =>
        Log.Index().Where(entry => entry.Item.Dataset.Id == dataset.Id).Select(entry => entry.Index);

    public DateTimeOffset FirstArrival(Dataset dataset) => Log[Arrivals(dataset).First()].At;
}
