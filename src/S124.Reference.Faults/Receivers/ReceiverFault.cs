using S124.Adapters;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>The places at which a fault can be put into the reference receiver.</summary>
internal static class ReceiverFault
{
    public static SeededFault InRules(string id, string clause, string mistake, ReceiverRules rules) =>
        InStore(id, clause, mistake, () => new WarningStore(rules));

    public static SeededFault InStore(string id, string clause, string mistake, Func<WarningStore> store) =>
        new(id, Role.Receiver, clause, mistake, () => new ReferenceImplementation { NewStore = store });

    public static SeededFault InEnding(string id, string clause, string mistake, Func<StoreEvidence, bool> ends) =>
        InStore(id, clause, mistake, () => new FaultyStore { Ends = ends });

    public static SeededFault InTaking(
        string id,
        string clause,
        string mistake,
        Func<Dataset, IEnumerable<Dataset>, Dataset?> takes
    ) => InStore(id, clause, mistake, () => new FaultyStore { Takes = takes });

    public static SeededFault InList(string id, string clause, string mistake, Func<ListReply, ListReply> change) =>
        new(id, Role.Receiver, clause, mistake, () => new ChangedList(change));

    /// <summary>The fault sees only deliveries of bare datasets.</summary>
    public static SeededFault InDelivery(
        string id,
        string clause,
        string mistake,
        Func<IReadOnlyList<FileContent>, IEnumerable<FileContent>> change
    ) => new(id, Role.Receiver, clause, mistake, () => new ChangedDelivery(change));

    private sealed class ChangedList(Func<ListReply, ListReply> change) : ReferenceImplementation
    {
        public override ListReply List(ListRequest request) => change(base.List(request));
    }

    private sealed class ChangedDelivery(Func<IReadOnlyList<FileContent>, IEnumerable<FileContent>> change)
        : ReferenceImplementation
    {
        public override ReceiveReply Receive(ReceiveRequest request)
        {
            List<FileContent> kept =
            [
                .. request.Files.Any(file => file.Path.Contains('/')) ? request.Files : change(request.Files),
            ];
            var refused = base.Receive(request with { Files = kept }).Rejected ?? [];
            return new ReceiveReply([
                .. refused,
                .. request.Files.Except(kept).Select(file => new Rejection(file.Path, "It was not processed.")),
            ]);
        }
    }
}
