using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class PollOperation()
    : Operation<ISecomClient, PollRequest, EmptyReply>(
        "poll",
        PollJson.Wire.PollRequest,
        PollJson.Wire.EmptyReply,
        Poll
    )
{
    public static PollOperation Instance { get; } = new();

    private static EmptyReply Poll(ISecomClient receiver, PollRequest request)
    {
        receiver.Poll(request);
        return new EmptyReply();
    }
}

[JsonSerializable(typeof(PollRequest))]
[JsonSerializable(typeof(EmptyReply))]
internal sealed partial class PollJson : JsonSerializerContext
{
    public static PollJson Wire { get; } = new(WireFormat.Options());
}
