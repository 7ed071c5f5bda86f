using S124.Conformance.Core.Questions;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>Which deliveries a receiver with these readings accepts, and which it refuses or holds back.</summary>
internal sealed class Acceptance(Readings readings, DateTimeOffset now)
{
    /// <summary>The datasets that were not refused on arrival, in order. Equal copies count as one.</summary>
    public List<ReceivedDataset> AcceptedOf(History history)
    {
        var taken = history.Arrivals.Where(arrival => !IsRefused(arrival, history)).ToList();
        return [.. WithoutImpostors(taken).GroupBy(arrival => arrival.Dataset, SameContent.Comparer).Select(Received)];
    }

    public bool IsRefused(Withdrawal withdrawal) =>
        (withdrawal.IsRejected && !IsAnySettled(withdrawal.Doubts)) || Refuses(withdrawal.Doubts);

    /// <summary>
    /// Whether the receiver refuses a bulletin that says "no message on hand" and yet lists warnings.
    /// </summary>
    /// <example>
    /// <c>1; 2; 3 no-message lists=2</c> under <c>no-message-with-list=reject</c>:
    /// bulletin 3 is open and ends nothing, so 1 and 2 are in force.
    /// </example>
    public bool RefusesAsContradictory(ReceivedDataset dataset) =>
        dataset.HasNoMessageOnHand
        && dataset.Dataset.Named(ReferenceCategory.InForce).Any()
        && readings.Takes(NoMessageWithList.Reject);

    /// <summary>Whether the receiver holds back a dataset that came before its <c>publicationTime</c>.</summary>
    /// <example>
    /// <c>1; 2 on=21 arrives=2 cancels=1</c> on day 20, under <c>future-publication=from-publication</c>:
    /// 2 is open (<see cref="Facet.Itself"/>), and 1 is still in force (<see cref="Facet.Effects"/>).
    /// </example>
    public bool WaitsForPublication(ReceivedDataset dataset, Facet facet) =>
        dataset.Published > now && readings.Takes(FuturePublication.FromPublication, facet);

    private static ReceivedDataset Received(IGrouping<Dataset, Arrival> copies, int order) =>
        new(copies.Key, firstArrival: copies.First().At, lastArrival: copies.Last().At, order)
        {
            IsAuthentic = copies.Any(copy => copy.IsAuthentic),
        };

    /// <summary>A dataset that is not authentic never displaces one that is, whichever came first.</summary>
    private static List<Arrival> WithoutImpostors(List<Arrival> arrivals)
    {
        var authentic = new Lazy<HashSet<WarningId>>(() =>
            [.. arrivals.Where(arrival => arrival.IsAuthentic).Select(arrival => arrival.Dataset.Id)]
        );
        return arrivals.FindAll(arrival => arrival.IsAuthentic || !authentic.Value.Contains(arrival.Dataset.Id));
    }

    /// <summary>Where the run settles whether a file may be refused, the receiver's word does not excuse it.</summary>
    private bool IsRefused(Arrival arrival, History history) =>
        (Rejections.Binds(arrival, history) && !IsAnySettled(arrival.Doubts)) || Refuses(arrival.Doubts);

    private bool IsAnySettled(ValueList<PermittedRefusal> refusals) =>
        refusals.Any(refusal => readings.IsSettled(refusal.Question));

    private bool Refuses(ValueList<PermittedRefusal> refusals) =>
        refusals.Count > 0 && refusals.Any(refusal => readings.Takes(refusal.Reading, occasion: refusal.Occasion));

    /// <summary>Equality by value, with a hash that does not walk the whole dataset.</summary>
    private sealed class SameContent : IEqualityComparer<Dataset>
    {
        public static SameContent Comparer { get; } = new();

        public bool Equals(Dataset? x, Dataset? y) => x == y;

        public int GetHashCode(Dataset dataset) =>
            HashCode.Combine(dataset.Id.Number, dataset.Id.Year, dataset.Id.Series);
    }
}
