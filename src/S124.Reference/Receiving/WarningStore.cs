using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>
/// What a receiver holds. Taking a dataset costs the same however many are held. Cancellations and the latest bulletin
/// of each series are remembered for good, so the order of delivery does not change what is in force.
/// </summary>
internal class WarningStore(ReceiverRules rules)
{
    private readonly Dictionary<WarningKey, DateTimeOffset> received = [];

    protected ReceiverRules Rules { get; } = rules;

    protected OrderedDictionary<WarningKey, Dataset> Held { get; } = [];

    protected Mentions<Cancellation> Cancellations { get; } = new(rules);

    protected Dictionary<SeriesKey, (Dataset Dataset, Mentions<WarningId> Listed)> LatestBulletins { get; } = [];

    /// <summary>Takes a dataset, or says why not. A repeat changes nothing.</summary>
    public virtual string? Add(Dataset dataset, DateTimeOffset now)
    {
        if (!Held.TryAdd(Rules.Key(dataset.Id), dataset))
        {
            return Held[Rules.Key(dataset.Id)] == dataset
                ? null
                : $"Another dataset is already held as {dataset.Id}, and a warning is never updated (PS 9.4).";
        }

        received[Rules.Key(dataset.Id)] = now;
        foreach (var target in Rules.Cancelled(dataset).Where(target => Rules.MayCancel(dataset.Id, target)))
        {
            Cancel(target, new Ending(EndingKind.Cancellation, dataset.Preamble.PublicationTime, dataset.Id));
        }

        var series = Rules.Series(dataset.Id);
        var ruling = LatestBulletins.GetValueOrDefault(series).Dataset;
        if (Rules.IsBulletin(dataset) && (ruling is null || Rules.GivesWay(ruling, dataset)))
        {
            var listed = new Mentions<WarningId>(Rules);
            foreach (var id in Rules.Listed(dataset))
            {
                listed.Add(id, id);
            }

            LatestBulletins[series] = (dataset, listed);
        }

        return null;
    }

    /// <summary>When a dataset that is held first arrived.</summary>
    public virtual DateTimeOffset ReceivedAt(Dataset dataset) => received.GetValueOrDefault(Rules.Key(dataset.Id));

    public void Cancel(WarningId target, Ending ending) => Cancellations.Add(target, new Cancellation(target, ending));

    /// <summary>All that is held, in order of arrival.</summary>
    public virtual IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        Held.Values.Select(dataset => new HeldWarning(dataset, EndOf(dataset, now)));

    /// <summary>What the latest bulletins list, and is neither held nor known to be cancelled (PS 9.2.2).</summary>
    public virtual IEnumerable<WarningId> Missing()
    {
        var held = HeldIds();
        return LatestBulletins
            .Values.SelectMany(latest => latest.Listed.All)
            .Where(id => !held.Of(id).Any() && !Cancellations.Of(id).Any())
            .DistinctBy(Rules.Key);
    }

    /// <summary>The cancellations of warnings that never arrived.</summary>
    public IEnumerable<Cancellation> UnmatchedCancellations()
    {
        var held = HeldIds();
        return Cancellations.All.Where(cancellation => !held.Of(cancellation.Target).Any());
    }

    /// <summary>The earliest of the ends that apply.</summary>
    protected virtual Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
        Cancellations
            .Of(dataset.Id)
            .Select(cancellation => cancellation.Ending)
            .Append(Expiry(dataset, now))
            .Append(Omission(dataset))
            .OfType<Ending>()
            .MinBy(ending => ending.At);

    private Ending? Expiry(Dataset dataset, DateTimeOffset now) =>
        Rules.HasExpired(dataset, now) ? new Ending(EndingKind.Expiry, dataset.Preamble.CancellationDate ?? now) : null;

    /// <summary>A bulletin replaces the last one even if it lists it (PS 8.1.2).</summary>
    private Ending? Omission(Dataset dataset)
    {
        if (!LatestBulletins.TryGetValue(Rules.Series(dataset.Id), out var latest))
        {
            return null;
        }

        var isReached =
            Rules.IsPrior(dataset, latest.Dataset) || (Rules.EndsLater(latest.Dataset) && !Rules.IsBulletin(dataset));
        return isReached && (Rules.IsBulletin(dataset) || !latest.Listed.Of(dataset.Id).Any())
            ? new Ending(EndingKind.Bulletin, latest.Dataset.Preamble.PublicationTime, latest.Dataset.Id)
            : null;
    }

    private Mentions<WarningId> HeldIds()
    {
        var ids = new Mentions<WarningId>(Rules);
        foreach (var dataset in Held.Values)
        {
            ids.Add(dataset.Id, dataset.Id);
        }

        return ids;
    }
}
