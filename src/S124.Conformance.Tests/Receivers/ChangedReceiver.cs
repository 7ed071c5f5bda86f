using S124.Adapters;
using S124.Reference;

namespace S124.Conformance.Tests.Receivers;

/// <summary>The reference receiver, with its declaration or its replies changed.</summary>
internal sealed class ChangedReceiver : IReceiver
{
    private readonly ReferenceImplementation reference = new();

    /// <summary>Without <c>clock</c> it ignores <c>now</c>, as such a receiver does.</summary>
    public string[] Capabilities { get; init; } = ["clock", "missing", "history"];

    public Func<ListReply, ListReply> Listing { get; init; } = reply => reply;

    /// <summary>Files for which this holds are refused and not loaded.</summary>
    public Func<FileContent, bool> Refuses { get; init; } = _ => false;

    public HelloReply Hello(HelloRequest request) => new("changed", "1", ["receiver"], Capabilities);

    public void Reset(ResetRequest request) => reference.Reset(request);

    public ReceiveReply Receive(ReceiveRequest request)
    {
        var refused = request.Files.Where(Refuses).ToList();
        var reply = reference.Receive(new ReceiveRequest(Now(request.Now), [.. request.Files.Except(refused)]));
        return new ReceiveReply([.. reply.Rejected ?? [], .. refused.Select(file => new Rejection(file.Path, "no"))]);
    }

    public ListReply List(ListRequest request) => Listing(reference.List(new ListRequest(Now(request.Now))));

    private DateTimeOffset Now(DateTimeOffset simulated) =>
        Capabilities.Contains("clock") ? simulated : DateTimeOffset.UtcNow;
}
