using S124.Adapters;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>The places at which a fault can be put into the reference receiver.</summary>
internal static class ReceiverFault
{
    public static SeededFault InRules(string id, string clause, string mistake, StoreRules rules) =>
        InStore(id, clause, mistake, () => new ConfigurableStore(rules));

    public static SeededFault InStore(string id, string clause, string mistake, Func<IWarningStore> store) =>
        new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { NewStore = store });

    public static SeededFault InEnding(string id, string clause, string mistake, Func<StoreEvidence, bool> hasEnded) =>
        InStore(id, clause, mistake, () => new EvidenceStore(hasEnded));

    /// <param name="refuses">Whether a dataset is refused, given those that are held.</param>
    public static SeededFault InTaking(
        string id,
        string clause,
        string mistake,
        Func<Dataset, IEnumerable<Dataset>, bool> refuses
    ) => InStore(id, clause, mistake, () => new RefusingStore(refuses));

    public static SeededFault InList(string id, string clause, string mistake, Func<ListReply, ListReply> change) =>
        new(id, Role.Receiver, clause, mistake, () => new ChangedList(change));

    /// <summary>The fault sees only deliveries of bare datasets.</summary>
    public static SeededFault InDelivery(
        string id,
        string clause,
        string mistake,
        Func<IReadOnlyList<FileContent>, IEnumerable<FileContent>> change
    ) => new(id, Role.Receiver, clause, mistake, () => new ChangedDelivery(change));

    private sealed class RefusingStore(Func<Dataset, IEnumerable<Dataset>, bool> refuses) : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now) =>
            refuses(dataset, Held.Values) ? "It cannot be stored." : base.Add(dataset, now);
    }

    private sealed class ChangedList(Func<ListReply, ListReply> change) : ReferenceImplementation
    {
        public override ListReply List(ListRequest request) => change(base.List(request));
    }

    private sealed class ChangedDelivery(Func<IReadOnlyList<FileContent>, IEnumerable<FileContent>> change)
        : ReferenceImplementation
    {
        public override ReceiveReply Receive(ReceiveRequest request)
        {
            var isExchangeSet = request.Files.Any(file => file.Path.Contains('/'));
            List<FileContent> kept = [.. isExchangeSet ? request.Files : change(request.Files)];
            var refused = base.Receive(request with { Files = kept }).Rejected ?? [];
            var dropped = request.Files.Except(kept).Select(file => new Rejection(file.Path, "It was not processed."));
            return new ReceiveReply([.. refused, .. dropped]);
        }
    }
}
