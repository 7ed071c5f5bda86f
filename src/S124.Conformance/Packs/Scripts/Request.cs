using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;

namespace S124.Conformance.Packs.Scripts;

/// <summary>One request that a scenario makes. Two requests are equal only if they are the same object.</summary>
/// <param name="at">The scenario's present.</param>
internal abstract class Request(Operation operation, DateTimeOffset at)
{
    public Operation Operation { get; } = operation;

    public DateTimeOffset At { get; } = at;
}

internal sealed class Reset(ResetRequest request, DateTimeOffset at) : Request(ResetOperation.Instance, at)
{
    /// <summary>The request without its time.</summary>
    public ResetRequest Content { get; } = request with { Now = default };
}

internal sealed class Restart(DateTimeOffset at) : Request(RestartOperation.Instance, at);

/// <param name="step">The index of the step that sends it.</param>
/// <param name="pause">The real time that the scenario lets pass before it.</param>
internal sealed class Import(DeliveryFacts facts, int step, TimeSpan pause, DateTimeOffset at)
    : Request(ReceiveOperation.Instance, at)
{
    public DeliveryFacts Facts { get; } = facts;

    public int Step { get; } = step;

    public TimeSpan Pause { get; } = pause;
}

/// <summary>A request that changes nothing in the store, such as <c>list</c>.</summary>
/// <param name="content">The request in JSON, without its time.</param>
internal abstract class Question(Operation operation, JsonObject content, DateTimeOffset at) : Request(operation, at)
{
    public const string TimeField = "now";

    public JsonObject Content { get; } = content;

    public static JsonObject ContentOf<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        var content = JsonSerializer.SerializeToNode(request, operation.RequestType)!.AsObject();
        content.Remove(TimeField);
        return content;
    }

    /// <summary>Sends a request of this question's operation, and gives the reply in JSON.</summary>
    public abstract JsonElement Send(IAdapterConnection adapter, JsonObject request);
}

internal sealed class Question<TRequest, TReply>(Operation<TRequest, TReply> typed, TRequest content, DateTimeOffset at)
    : Question(typed, ContentOf(typed, content), at)
{
    public override JsonElement Send(IAdapterConnection adapter, JsonObject request) =>
        JsonSerializer.SerializeToElement(
            adapter.Send(typed, request.Deserialize(typed.RequestType)!),
            typed.ReplyType
        );
}
