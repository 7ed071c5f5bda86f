using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class OpenOperation()
    : Operation<IService, OpenRequest, OpenReply>(
        "open",
        ServiceJson.Wire.OpenRequest,
        ServiceJson.Wire.OpenReply,
        (service, request) => service.Open(request)
    )
{
    public static OpenOperation Instance { get; } = new();
}

internal sealed class PublishOperation()
    : Operation<IService, PublishRequest, EmptyReply>(
        "publish",
        ServiceJson.Wire.PublishRequest,
        ServiceJson.Wire.EmptyReply,
        Publish
    )
{
    public static PublishOperation Instance { get; } = new();

    private static EmptyReply Publish(IService service, PublishRequest request)
    {
        service.Publish(request);
        return new EmptyReply();
    }
}

internal sealed class FetchOperation()
    : Operation<IFetchService, FetchRequest, FetchReply>(
        "fetch",
        ServiceJson.Wire.FetchRequest,
        ServiceJson.Wire.FetchReply,
        (service, request) => service.Fetch(request)
    )
{
    public static FetchOperation Instance { get; } = new();
}

[JsonSerializable(typeof(OpenRequest))]
[JsonSerializable(typeof(OpenReply))]
[JsonSerializable(typeof(PublishRequest))]
[JsonSerializable(typeof(EmptyReply))]
[JsonSerializable(typeof(FetchRequest))]
[JsonSerializable(typeof(FetchReply))]
internal sealed partial class ServiceJson : JsonSerializerContext
{
    public static ServiceJson Wire { get; } = new(WireFormat.Options());
}
