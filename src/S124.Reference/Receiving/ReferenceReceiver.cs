using S124.Adapters;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference;

[Declares(Roles = ["receiver"], Capabilities = ["clock", "history", "missing"])]
public partial class ReferenceImplementation : IReceiver
{
    private WarningStore? store;

    internal Func<WarningStore> NewStore { get; init; } = () => new WarningStore(ReceiverRules.Standard);

    internal WarningStore Store => store ??= NewStore();

    /// <inheritdoc/>
    public virtual void Reset(ResetRequest request) => store = null;

    /// <inheritdoc/>
    public virtual ReceiveReply Receive(ReceiveRequest request)
    {
        List<Rejection> rejected = [.. request.Files.Select(file => Load(file, request.Now)).OfType<Rejection>()];
        return new ReceiveReply(rejected.Count > 0 ? rejected : null);
    }

    /// <inheritdoc/>
    public virtual ListReply List(ListRequest request) => new(
        [.. Store.Entries(request.Now).Select(entry => new ListedWarning(ToMessageId(entry.Dataset.Id), entry.Ending is null ? WarningStatus.InForce : WarningStatus.Cancelled))],
        [.. Store.Missing().Select(ToMessageId)]);

    internal static MessageId ToMessageId(WarningId id) => new(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn);

    private Rejection? Load(FileContent file, DateTimeOffset now)
    {
        var read = DatasetReader.Read(file.Bytes);
        return (read.Dataset is { } dataset ? Store.Add(dataset, now) : $"{read.Problem}") is { } reason ? new Rejection(file.Path, reason) : null;
    }
}
