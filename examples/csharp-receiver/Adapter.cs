using S124.Adapters;

namespace ExampleReceiver;

/// <summary>
/// Connects the store to the suite. <c>--library</c> finds this class because it is public and implements a role.
/// </summary>
public sealed class Adapter : IReceiver
{
    private WarningStore store = new();

    public HelloReply Hello(HelloRequest request) =>
        new("csharp-receiver", "1.0", Roles: ["receiver"], Capabilities: ["clock", "missing", "history"]);

    public void Reset(ResetRequest request) => store = new WarningStore();

    public ReceiveReply Receive(ReceiveRequest request)
    {
        List<Rejection> rejected = [];
        foreach (var file in request.Files)
        {
            try
            {
                store.Add(Dataset.Read(file.Bytes));
            }
            catch (InvalidDataException refusal)
            {
                rejected.Add(new Rejection(file.Path, refusal.Message));
            }
        }

        return new ReceiveReply(rejected);
    }

    public ListReply List(ListRequest request)
    {
        var warnings = store.Held.Select(dataset => new ListedWarning(ToId(dataset.Id), Status(dataset, request.Now)));
        return new ListReply(Warnings: [.. warnings], Missing: [.. store.Missing.Select(ToId)]);
    }

    private WarningStatus Status(Dataset dataset, DateTimeOffset now) =>
        store.IsInForce(dataset, now) ? WarningStatus.InForce : WarningStatus.Cancelled;

    private static MessageId ToId(Identifier id) =>
        new(id.Series.Agency, id.Series.Name, id.Year, id.Number, id.Series.Scope);
}
