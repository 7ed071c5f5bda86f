using S124.Adapters;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Serving;

/// <summary>
/// What the service offers, whatever the protocol: the warnings in force, the latest bulletin of each series, and each
/// cancellation until a bulletin has confirmed it. So a ship ends up right by bulletin and by content alike (PS 8.1.3).
/// </summary>
internal sealed class OfferedDatasets(StationRules rules, Func<DateTimeOffset> clock)
{
    private readonly Lock gate = new();
    private readonly Register register = new(rules.Lifecycle);
    private readonly List<PublishedDataset> offers = [];
    private readonly Dictionary<string, List<PublishedDataset>> bySeriesName = [];
    private readonly Mentions<PublishedDataset> byId = new(ReceiverRules.Standard);
    private TaskCompletionSource changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int withdrawn;

    public DateTimeOffset Now => clock();

    /// <summary>Completes at the next publication. Take it before asking, so that none falls between.</summary>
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
            var count = register.Count;
            if (register.Add(dataset, Now) is var refusal && register.Count == count)
            {
                return refusal;
            }

            var isPlaced = !read.Deviations.Any(deviation => deviation.Kind == DeviationKind.BadGeometry);
            var offer = new PublishedDataset(
                offers.Count,
                file,
                dataset,
                isPlaced,
                [.. ReceiverRules.Standard.Cancelled(dataset).SelectMany(byId.Of)]
            );
            offers.Add(offer);
            byId.Add(dataset.Id, offer);
            bySeriesName.TryAdd(Folded(dataset.Id.Series), []);
            bySeriesName[Folded(dataset.Id.Series)].Add(offer);
            Announce();
            return null;
        }
    }

    /// <summary>A fileless cancellation. It has no dataset to send, so each consumer's next batch is a complete one.</summary>
    public void Withdraw(WarningId id)
    {
        lock (gate)
        {
            register.Cancel(id, new Ending(EndingKind.FilelessCancellation, DateTimeOffset.MinValue));
            withdrawn++;
            Announce();
        }
    }

    /// <summary>All that is offered, in order of publication.</summary>
    public List<PublishedDataset> Offering(ServiceQuery interest)
    {
        lock (gate)
        {
            return [.. Offered(interest, from: 0)];
        }
    }

    /// <summary>What is offered and is new to this consumer, which then counts as sent.</summary>
    public Batch Take(Consumer consumer, ServiceQuery interest)
    {
        lock (gate)
        {
            var hasMoved = consumer.Interest != interest;
            var complete = consumer.Interest is null || consumer.Withdrawn != withdrawn || (hasMoved && withdrawn > 0);
            var from = complete || (hasMoved && rules.LooksBack) ? 0 : consumer.Published;
            List<PublishedDataset> batch =
            [
                .. Offered(interest, from).Where(offer => complete || !consumer.Has(offer)),
            ];
            batch.ForEach(consumer.Give);
            (consumer.Interest, consumer.Published, consumer.Withdrawn) = (interest, offers.Count, withdrawn);
            return new Batch(batch, complete);
        }
    }

    /// <summary>The datasets of these identifiers that are still offered.</summary>
    public List<PublishedDataset> Named(IReadOnlyList<WarningId> ids) =>
        Offering(new ServiceQuery()).FindAll(offer => ids.Any(id => rules.IsAskedFor(offer.Dataset.Id, id)));

    public List<SeriesName> Series()
    {
        lock (gate)
        {
            var named = rules.NamesQuietSeries
                ? offers
                : offers.Where(offer => !offer.IsBulletin && register.EndingOf(offer.Dataset, Now) is null);
            return
            [
                .. named.Select(offer => new SeriesName(offer.Dataset.Id.Agency, offer.Dataset.Id.Series)).Distinct(),
            ];
        }
    }

    private static string Folded(string name) => name.Trim().ToUpperInvariant();

    private void Announce() =>
        Interlocked.Exchange(ref changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    private IEnumerable<PublishedDataset> Offered(ServiceQuery interest, int from)
    {
        var now = Now;
        return (
            interest.Series is null
                ? offers.Skip(from)
                : (bySeriesName.GetValueOrDefault(Folded(interest.Series)) ?? []).Where(offer => offer.Sequence >= from)
        )
            .Where(offer => interest.Agency is null || Folded(offer.Dataset.Id.Agency) == Folded(interest.Agency))
            .Where(offer => interest.Area is null || Concerns(interest.Area, offer))
            .Where(offer => IsOffered(offer, now));
    }

    private bool IsOffered(PublishedDataset offer, DateTimeOffset now)
    {
        var (dataset, ending) = (offer.Dataset, register.EndingOf(offer.Dataset, now));
        var stillTells =
            ending is { Kind: not EndingKind.FilelessCancellation }
            && (
                offer.IsBulletin
                    ? ReferenceEquals(register.LatestBulletin(dataset.Id), dataset)
                    : ReceiverRules
                        .Standard.Cancelled(dataset)
                        .Any(target =>
                            !(
                                register.LatestBulletin(target)?.Preamble.PublicationTime
                                > dataset.Preamble.PublicationTime
                            )
                        )
            );
        return rules.Offers(offer, ending, ending is null || stillTells);
    }

    /// <summary>A bulletin goes wherever its series has warned. A hazard that has drifted out of an area is cancelled there too.</summary>
    private bool Concerns(Area area, PublishedDataset offer)
    {
        if (offer.IsBulletin)
        {
            var placed = bySeriesName[Folded(offer.Dataset.Id.Series)].Where(other => !other.IsBulletin);
            return !placed.Any() || placed.Any(other => rules.Meets(area, other));
        }

        if (offer.Targets.Count == 0 || !rules.FollowsTargets)
        {
            return rules.Meets(area, offer);
        }

        var (pending, seen) = (new Stack<PublishedDataset>([offer]), new HashSet<PublishedDataset>());
        while (pending.TryPop(out var next))
        {
            if (rules.Meets(area, next))
            {
                return true;
            }

            next.Targets.Where(seen.Add).ToList().ForEach(pending.Push);
        }

        return false;
    }

    /// <summary>The service ends a warning by the same rules as the reference receiver.</summary>
    private sealed class Register(ReceiverRules rules) : WarningStore(rules)
    {
        public int Count => Held.Count;

        public Ending? EndingOf(Dataset dataset, DateTimeOffset now) => EndOf(dataset, now);

        public Dataset? LatestBulletin(WarningId of) => LatestBulletins.GetValueOrDefault(Rules.Series(of)).Dataset;
    }
}
