using S124.Adapters;
using S124.Model;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Reference.Serving.Secom;

namespace S124.Reference.Faults.Configurable;

/// <summary>Where a service's choice of datasets departs from the reference's. By default it departs nowhere.</summary>
internal sealed record OfferRules
{
    /// <summary>When a dataset has ended.</summary>
    public StoreRules Lifecycle { get; init; } = StoreRules.Standard;

    /// <summary>
    /// Whether a dataset is offered, given how it ended, if it has, and whether the reference offers it.
    /// </summary>
    public Func<PublishedDataset, Ending?, bool, bool> Offers { get; init; } = (_, _, isOffered) => isOffered;

    /// <summary>Whether a warning that states a place lies in an area.</summary>
    public Func<Area, PublishedDataset, bool>? LiesIn { get; init; }

    /// <summary>Whether a dataset also goes to where the warnings lay that it cancels.</summary>
    public bool FollowsTargets { get; init; } = true;

    /// <summary>Whether a consumer that names another area gets what was published for that area earlier.</summary>
    public bool LooksBack { get; init; } = true;

    /// <summary>Whether a dataset of the first identifier answers a request for the second.</summary>
    public Func<WarningId, WarningId, bool>? IsAskedFor { get; init; }

    /// <summary>Whether a series with no warning in force is still named.</summary>
    public bool NamesQuietSeries { get; init; } = true;

    public ReferenceService NewService(ServiceSettings settings) =>
        new(
            settings,
            new Datasets(new ConfigurableStore(Lifecycle), settings.Clock, this),
            new SecomMessages(settings)
        );

    private sealed class Datasets(IWarningStore store, Func<DateTimeOffset> clock, OfferRules rules)
        : OfferedDatasets(store, clock)
    {
        private readonly IWarningStore store = store;

        public override Batch Take(Consumer consumer, ServiceQuery query)
        {
            if (!rules.LooksBack && consumer.Query is not null)
            {
                consumer.Query = query;
            }

            return base.Take(consumer, query);
        }

        public override List<PublishedDataset> Named(IReadOnlyList<WarningId> ids) =>
            rules.IsAskedFor is { } isAskedFor
                ? Find(new ServiceQuery()).FindAll(published => ids.Any(id => isAskedFor(published.Dataset.Id, id)))
                : base.Named(ids);

        public override List<SeriesName> Series()
        {
            if (rules.NamesQuietSeries)
            {
                return base.Series();
            }

            var inForce = Find(new ServiceQuery())
                .Where(published => !published.IsBulletin && store.EndOf(published.Dataset, Now) is null);
            return [.. inForce.Select(published => published.Series).Distinct()];
        }

        protected override bool IsOffered(PublishedDataset published, Ending? ending) =>
            rules.Offers(published, ending, base.IsOffered(published, ending));

        protected override bool Concerns(Area area, PublishedDataset published) =>
            rules.FollowsTargets || published.IsBulletin ? base.Concerns(area, published) : LiesIn(area, published);

        protected override bool LiesIn(Area area, PublishedDataset warning) =>
            rules.LiesIn is { } liesIn && warning.Places.Count > 0 ? liesIn(area, warning) : base.LiesIn(area, warning);
    }
}
