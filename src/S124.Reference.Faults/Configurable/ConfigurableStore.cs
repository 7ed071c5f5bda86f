using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Configurable;

/// <summary>A store whose every decision can be changed. By default it acts as <see cref="WarningStore"/>.</summary>
internal class ConfigurableStore(StoreRules rules) : IWarningStore
{
    private readonly Dictionary<WarningKey, DateTimeOffset> received = [];
    private readonly WarningIndex<Ending> cancellations = new();
    private readonly HashSet<Ending> forgotten = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<SeriesKey, Bulletin> latestBulletins = [];

    public ConfigurableStore()
        : this(StoreRules.Standard) { }

    protected StoreRules Rules => rules;

    protected OrderedDictionary<WarningKey, Dataset> Held { get; } = [];

    public virtual string? Add(Dataset dataset, DateTimeOffset now)
    {
        var key = rules.Key(dataset.Id);
        if (!Held.TryAdd(key, dataset))
        {
            return Held[key] == dataset ? null : $"Another dataset is already held as {dataset.Id}.";
        }

        received[key] = now;
        foreach (var target in rules.Cancelled(dataset).Where(target => WarningStore.MayCancel(dataset.Id, target)))
        {
            Cancel(target, Ending.CausedBy(EndingKind.Cancellation, dataset));
        }

        var latest = LatestBulletin(dataset.Id);
        if (rules.IsBulletin(dataset) && (latest is null || rules.GivesWay(latest, dataset)))
        {
            latestBulletins[rules.Series(dataset.Id)] = new Bulletin(dataset, Index(rules.Listed(dataset)));
        }

        return null;
    }

    /// <summary>Each target gets a copy of the ending, so that one target's can be forgotten alone.</summary>
    public void Cancel(WarningId target, Ending ending) => cancellations.Add(rules.Identity(target), ending with { });

    public bool Holds(WarningId id) => Held.ContainsKey(rules.Key(id));

    public virtual IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        Held.Values.Select(dataset => new HeldWarning(dataset, EndOf(dataset, now)));

    public virtual Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
        CancellationsOf(dataset.Id)
            .Append(Expiry(dataset, now))
            .Append(Omission(dataset))
            .OfType<Ending>()
            .MinBy(ending => ending.At);

    public virtual DateTimeOffset ReceivedAt(Dataset dataset) => received.GetValueOrDefault(rules.Key(dataset.Id));

    public Dataset? LatestBulletin(WarningId id) => latestBulletins.GetValueOrDefault(rules.Series(id))?.Dataset;

    public virtual IEnumerable<WarningId> Missing()
    {
        var heldIds = Index(Held.Values.Select(dataset => dataset.Id));
        return latestBulletins
            .Values.SelectMany(bulletin => bulletin.Listed.All)
            .Where(id => !heldIds.Contains(rules.Identity(id)) && !CancellationsOf(id).Any())
            .DistinctBy(rules.Key);
    }

    protected IEnumerable<Ending> CancellationsOf(WarningId id) =>
        cancellations.Find(rules.Identity(id)).Where(ending => !forgotten.Contains(ending));

    protected void ForgetCancellationsOf(WarningId id) => forgotten.UnionWith(cancellations.Find(rules.Identity(id)));

    /// <summary>Whether the latest bulletin of its series lists a warning. A bulletin never counts as listed.</summary>
    protected bool IsListed(Dataset dataset) =>
        !rules.IsBulletin(dataset)
        && latestBulletins.TryGetValue(rules.Series(dataset.Id), out var bulletin)
        && bulletin.Listed.Contains(rules.Identity(dataset.Id));

    private Ending? Expiry(Dataset dataset, DateTimeOffset now) =>
        rules.HasExpired(dataset, now) ? new Ending(EndingKind.Expiry, dataset.Preamble.CancellationDate ?? now) : null;

    private Ending? Omission(Dataset dataset)
    {
        if (LatestBulletin(dataset.Id) is not { } bulletin)
        {
            return null;
        }

        var wasHeld = Held.IndexOf(rules.Key(dataset.Id)) < Held.IndexOf(rules.Key(bulletin.Id));
        var endsNewer = rules.EndsLater(bulletin) || (wasHeld && rules.EndsHeld(bulletin));
        var isWithinReach = rules.IsPrior(dataset, bulletin) || (endsNewer && !rules.IsBulletin(dataset));
        return isWithinReach && !IsListed(dataset) ? Ending.CausedBy(EndingKind.Bulletin, bulletin) : null;
    }

    private WarningIndex<WarningId> Index(IEnumerable<WarningId> ids)
    {
        var index = new WarningIndex<WarningId>();
        foreach (var id in ids)
        {
            index.Add(rules.Identity(id), id);
        }

        return index;
    }
}
