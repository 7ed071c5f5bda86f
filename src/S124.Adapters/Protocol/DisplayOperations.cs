using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class DisplayOperation()
    : Operation<IDisplay, DisplayRequest, DisplayReply>(
        "display",
        DisplayJson.Wire.DisplayRequest,
        DisplayJson.Wire.DisplayReply,
        (receiver, request) => receiver.Display(request)
    )
{
    public static DisplayOperation Instance { get; } = new();
}

internal sealed class RestartOperation()
    : Operation<IRestartable, RestartRequest, EmptyReply>(
        "restart",
        DisplayJson.Wire.RestartRequest,
        DisplayJson.Wire.EmptyReply,
        Restart
    )
{
    public static RestartOperation Instance { get; } = new();

    private static EmptyReply Restart(IRestartable receiver, RestartRequest request)
    {
        receiver.Restart(request);
        return new EmptyReply();
    }
}

[JsonSerializable(typeof(DisplayRequest))]
[JsonSerializable(typeof(DisplayReply))]
[JsonSerializable(typeof(RestartRequest))]
[JsonSerializable(typeof(EmptyReply))]
internal sealed partial class DisplayJson : JsonSerializerContext
{
    public static DisplayJson Wire { get; } = new(WireFormat.Options());
}
