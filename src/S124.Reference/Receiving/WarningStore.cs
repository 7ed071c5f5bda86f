using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>
/// What a receiver holds. Taking a dataset costs the same however many are held. Cancellations and the latest bulletin
/// of each series are remembered for good, so the order of delivery does not change what is in force.
/// </summary>
internal sealed class WarningStore : IWarningStore
{
    private readonly OrderedDictionary<WarningKey, Dataset> held = [];
    private readonly Dictionary<WarningKey, DateTimeOffset> received = [];
    private readonly WarningIndex<WarningId> heldIds = new();
    private readonly WarningIndex<Cancellation> cancellations = new();
    private readonly Dictionary<SeriesKey, Bulletin> latestBulletins = [];

    /// <summary>Whether one dataset is "prior to" another (PS 9.2.1). At one instant, the lower number is.</summary>
    public static bool IsPrior(Dataset dataset, Dataset other) => IssueOrder(dataset).CompareTo(IssueOrder(other)) < 0;

    /// <summary>An agency can cancel only its own warnings (open question <c>cancel-across-series</c>).</summary>
    public static bool MayCancel(WarningId canceller, WarningId target) =>
        SeriesKey.Of(canceller).Agency == SeriesKey.Of(target).Agency;

    public string? Add(Dataset dataset, DateTimeOffset now)
    {
        var key = WarningKey.Of(dataset.Id);
        if (!held.TryAdd(key, dataset))
        {
            return held[key] == dataset
                ? null
                : $"Another dataset is already held as {dataset.Id}, and a warning is never updated (PS 9.4).";
        }

        received[key] = now;
        heldIds.Add(dataset.Id, dataset.Id);
        var targets = dataset.Named(ReferenceCategory.WarningCancellation);
        foreach (var target in targets.Where(target => MayCancel(dataset.Id, target)))
        {
            Cancel(target, Ending.CausedBy(EndingKind.Cancellation, dataset));
        }

        if (dataset.IsBulletin && IsLatestOfItsSeries(dataset))
        {
            latestBulletins[key.Series] = new Bulletin(
                dataset,
                WarningIndex.Of(dataset.Named(ReferenceCategory.InForce))
            );
        }

        return null;
    }

    public void Cancel(WarningId target, Ending ending) => cancellations.Add(target, new Cancellation(target, ending));

    public bool Holds(WarningId id) => held.ContainsKey(WarningKey.Of(id));

    public IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        held.Select(entry => new HeldWarning(entry.Value, EndOf(entry.Key, entry.Value, now)));

    public Ending? EndOf(Dataset dataset, DateTimeOffset now) => EndOf(WarningKey.Of(dataset.Id), dataset, now);

    public DateTimeOffset ReceivedAt(Dataset dataset) => received.GetValueOrDefault(WarningKey.Of(dataset.Id));

    public Dataset? LatestBulletin(WarningId id) => latestBulletins.GetValueOrDefault(SeriesKey.Of(id))?.Dataset;

    public IEnumerable<WarningId> Missing()
    {
        return latestBulletins
            .Values.SelectMany(bulletin => bulletin.Listed.All)
            .Where(id => !heldIds.Contains(id) && !cancellations.Contains(id))
            .DistinctBy(WarningKey.Of);
    }

    /// <summary>The cancellations of warnings that never arrived.</summary>
    public IEnumerable<Cancellation> UnmatchedCancellations()
    {
        return cancellations.All.Where(cancellation => !heldIds.Contains(cancellation.Target));
    }

    private static (DateTimeOffset Time, int Year, int Number) IssueOrder(Dataset dataset) =>
        (dataset.Preamble.PublicationTime, dataset.Id.FullYear, dataset.Id.Number);

    /// <summary>PS 9.2.1: a dataset is valid before its cancellation date.</summary>
    private static Ending? Expiry(Dataset dataset, DateTimeOffset now) =>
        dataset.HasExpiredAt(now) ? new Ending(EndingKind.Expiry, dataset.Preamble.CancellationDate!.Value) : null;

    private static Ending? Earlier(Ending? first, Ending? second) =>
        first is null || second?.At < first.At ? second : first;

    private bool IsEndedBy(Dataset dataset, Bulletin bulletin)
    {
        // PS 8.1.2: a bulletin replaces the last one, even if the last one is in its list.
        if (dataset.IsBulletin)
        {
            return IsPrior(dataset, bulletin.Dataset);
        }

        // PS 9.2.1 spares a warning that is newer than the bulletin. The 2019 draft, in its 11.2.1, spares it only if
        // it arrives after the bulletin (open question draft-later-warning).
        var isWithinReach =
            IsPrior(dataset, bulletin.Dataset)
            || (bulletin.Dataset.IsDraft && ArrivedBefore(dataset, bulletin.Dataset));
        return isWithinReach && !bulletin.Listed.Contains(dataset.Id);
    }

    private bool ArrivedBefore(Dataset dataset, Dataset other) =>
        held.IndexOf(WarningKey.Of(dataset.Id)) < held.IndexOf(WarningKey.Of(other.Id));

    /// <summary>The earliest of the ends that apply (PS 9.3).</summary>
    private Ending? EndOf(WarningKey key, Dataset dataset, DateTimeOffset now)
    {
        Ending? ending = null;
        foreach (var cancellation in cancellations.Find(dataset.Id))
        {
            ending = Earlier(ending, cancellation.Ending);
        }

        ending = Earlier(ending, Expiry(dataset, now));

        // PS 8.1.3: a bulletin speaks only for its own series.
        if (!latestBulletins.TryGetValue(key.Series, out var bulletin))
        {
            return ending;
        }

        var hasEndedBefore = ending?.At <= bulletin.Dataset.Preamble.PublicationTime;
        return !hasEndedBefore && IsEndedBy(dataset, bulletin)
            ? Ending.CausedBy(EndingKind.Bulletin, bulletin.Dataset)
            : ending;
    }

    private bool IsLatestOfItsSeries(Dataset bulletin) =>
        LatestBulletin(bulletin.Id) is not { } latest || IsPrior(latest, bulletin);
}

/// <summary>An in-force bulletin, with an index of the warnings that it lists.</summary>
internal sealed record Bulletin(Dataset Dataset, WarningIndex<WarningId> Listed);
