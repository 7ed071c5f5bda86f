using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Packs.Playing;

/// <summary>Answers a scenario from the recording of its packs, so that the scenario judges as it does alone.</summary>
internal sealed class RecordedConnection(Script script, Recording recording) : IPackingConnection
{
    private int position;

    /// <summary>
    /// Whether the scenario has asked for something that the packs cannot answer, as when one reply leads to a further
    /// question. Its result is then void.
    /// </summary>
    public bool IsUnanswered { get; private set; }

    private Request? Next =>
        script.Requests.ElementAtOrDefault(position) is { } next
            ? recording.Repeats.GetValueOrDefault(next, next)
            : null;

    public PackedDelivery Pack(Delivery delivery, Packing packing) =>
        Next is { } next && recording.Imported.TryGetValue(next, out var import) ? import.Sent : delivery(packing);

    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        var next = Next;
        position++;
        var isAsRehearsed =
            next?.Operation == operation
            && (
                next is not Question question
                || JsonNode.DeepEquals(question.Content, Question.ContentOf(operation, request))
            );
        if (next is null || !isAsRehearsed)
        {
            throw Unanswered();
        }

        if (recording.Replies.TryGetValue(next, out var reply))
        {
            return reply.Deserialize(operation.ReplyType)!;
        }

        if (recording.Imported.TryGetValue(next, out var import))
        {
            return (TReply)(object)import.Reply;
        }

        return recording.Done.Contains(next)
            ? (TReply)(object)new EmptyReply()
            : throw recording.Failure ?? Unanswered();
    }

    public string TakeLog() => recording.Log;

    public void Dispose() { }

    private AdapterException Unanswered()
    {
        IsUnanswered = true;
        return new AdapterException("The pack has no reply to this request.");
    }
}
