using S124.Adapters;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Reference.Serving;

/// <summary>
/// What the service offers, whatever the protocol: the warnings in force, the latest bulletin of each series, and each
/// cancellation until a bulletin has confirmed it. So a ship ends up right by bulletin and by content alike (PS 8.1.3).
/// </summary>
/// <param name="store">Decides what has ended, by the same rules as in a receiver.</param>
internal class OfferedDatasets(IWarningStore store, Func<DateTimeOffset> clock)
{
    private readonly Lock gate = new();
    private readonly List<PublishedDataset> all = [];
    private readonly Dictionary<string, List<PublishedDataset>> bySeriesName = [];
    private readonly WarningIndex<PublishedDataset> byId = new();
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int withdrawals;

    /// <summary>Told of each published warning whose place is in doubt, in a sentence.</summary>
    public event Action<string>? Doubted;

    public DateTimeOffset Now => clock();

    /// <summary>Completes at the next publication. Read this before asking, so that none falls between.</summary>
    public Task Changed => Volatile.Read(ref changed).Task;

    /// <summary>Takes a dataset, or says why not. A repeat changes nothing.</summary>
    public string? Publish(FileContent file)
    {
        var read = DatasetReader.Read(file.Bytes);
        if (read.Dataset is not { } dataset)
        {
            return read.Problem!.Message;
        }

        lock (gate)
        {
            var isKnown = store.Holds(dataset.Id);
            var refusal = store.Add(dataset, Now);
            if (isKnown || refusal is not null)
            {
                return refusal;
            }

            var doubt = PlaceDoubt.Of(read);
            var targets = dataset.Named(ReferenceCategory.WarningCancellation).SelectMany(byId.Find);
            var published = new PublishedDataset(all.Count, file, dataset, isPlaced: doubt is null, [.. targets]);
            all.Add(published);
            byId.Add(dataset.Id, published);
            bySeriesName.TryAdd(Folded(dataset.Id.Series), []);
            bySeriesName[Folded(dataset.Id.Series)].Add(published);
            AnnounceChange();
            if (Doubted is not null && (doubt ?? PlaceDoubt.Of(RouteFilter.ShapesOf(dataset))) is { } cause)
            {
                Doubted($"{dataset.Id} may be sent for areas that it misses, as its place is in doubt: {cause}.");
            }

            return null;
        }
    }

    /// <summary>
    /// A fileless cancellation. There is no dataset to send, so each consumer's next batch is complete.
    /// </summary>
    public void Withdraw(WarningId id)
    {
        lock (gate)
        {
            store.Cancel(id, new Ending(EndingKind.FilelessCancellation, DateTimeOffset.MinValue));
            withdrawals++;
            AnnounceChange();
        }
    }

    /// <summary>All that is offered, in order of publication.</summary>
    public List<PublishedDataset> Find(ServiceQuery query)
    {
        lock (gate)
        {
            return [.. Offered(query, from: 0)];
        }
    }

    public List<PublishedDataset> Bulletins(ServiceQuery query) =>
        Find(query).FindAll(published => published.IsBulletin);

    /// <summary>What is offered and is new to this consumer, which then counts as sent.</summary>
    public virtual Batch Take(Consumer consumer, ServiceQuery query)
    {
        lock (gate)
        {
            var hasMoved = consumer.Query != query;
            var mayHoldWithdrawn = consumer.Withdrawn != withdrawals || (hasMoved && withdrawals > 0);
            var isComplete = consumer.Query is null || mayHoldWithdrawn;

            // A ship that names a new area also needs what was published for that area earlier.
            var from = isComplete || hasMoved ? 0 : consumer.Published;
            var batch = Offered(query, from).Where(published => isComplete || !consumer.Has(published)).ToList();
            batch.ForEach(consumer.Give);
            consumer.Query = query;
            consumer.Published = all.Count;
            consumer.Withdrawn = withdrawals;
            return new Batch(batch, isComplete);
        }
    }

    /// <summary>The datasets of these identifiers that are still offered. A request names no scope.</summary>
    public virtual List<PublishedDataset> Named(IReadOnlyList<WarningId> ids)
    {
        var wanted = ids.Select(KeyWithoutScope).ToHashSet();
        return Find(new ServiceQuery()).FindAll(published => wanted.Contains(KeyWithoutScope(published.Dataset.Id)));
    }

    /// <summary>Every series, even one that has no warning in force.</summary>
    public virtual List<SeriesName> Series()
    {
        lock (gate)
        {
            return [.. all.Select(published => published.Series).Distinct()];
        }
    }

    /// <summary>
    /// A dataset is offered while it is in force, and for as long after as a ship needs it (PS 8.1.3).
    /// </summary>
    protected virtual bool IsOffered(PublishedDataset published, Ending? ending)
    {
        if (ending is null)
        {
            return true;
        }

        if (ending.Kind == EndingKind.FilelessCancellation)
        {
            return false;
        }

        var dataset = published.Dataset;
        return dataset.IsBulletin
            ? ReferenceEquals(store.LatestBulletin(dataset.Id), dataset)
            : dataset.Named(ReferenceCategory.WarningCancellation).Any(target => !HasLaterBulletin(target, dataset));
    }

    /// <summary>
    /// Whether a dataset goes to the ships of an area. A bulletin goes wherever its series has warned. A replacement
    /// also goes to where the warnings lay that it cancels, since the hazard may have drifted out of the area.
    /// </summary>
    protected virtual bool Concerns(Area area, PublishedDataset published)
    {
        if (!published.IsBulletin)
        {
            return published.WithAllItCancels().Any(warning => LiesIn(area, warning));
        }

        var warnings = bySeriesName[Folded(published.Dataset.Id.Series)].Where(other => !other.IsBulletin);
        return !warnings.Any() || warnings.Any(warning => LiesIn(area, warning));
    }

    /// <summary>A warning that states no place may lie anywhere.</summary>
    protected virtual bool LiesIn(Area area, PublishedDataset warning) =>
        warning.Places.Count == 0 || warning.Places.Any(area.Meets);

    private static string Folded(string name) => name.Trim().ToUpperInvariant();

    private static WarningKey KeyWithoutScope(WarningId id) =>
        WarningKey.Of(id with { Type = WarningType.LocalWarning });

    private bool HasLaterBulletin(WarningId target, Dataset canceller) =>
        store.LatestBulletin(target)?.Preamble.PublicationTime > canceller.Preamble.PublicationTime;

    private void AnnounceChange() =>
        Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <param name="from">The first place in the order of publication to look at.</param>
    private IEnumerable<PublishedDataset> Offered(ServiceQuery query, int from)
    {
        var now = Now;
        var candidates = query.Series is null
            ? all.Skip(from)
            : OfSeries(query.Series).Where(published => published.Sequence >= from);
        return candidates
            .Where(published => query.Agency is null || Folded(published.Dataset.Id.Agency) == Folded(query.Agency))
            .Where(published => query.Area is null || Concerns(query.Area, published))
            .Where(published => IsOffered(published, store.EndOf(published.Dataset, now)));
    }

    private List<PublishedDataset> OfSeries(string name) => bySeriesName.GetValueOrDefault(Folded(name)) ?? [];
}
