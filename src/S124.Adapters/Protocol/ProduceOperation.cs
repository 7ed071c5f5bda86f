using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class ProduceOperation()
    : Operation<IProducer, ProduceRequest, ProduceReply>(
        "produce",
        ProducerJson.Wire.ProduceRequest,
        ProducerJson.Wire.ProduceReply,
        (producer, request) => producer.Produce(request)
    )
{
    public static ProduceOperation Instance { get; } = new();
}

[JsonSerializable(typeof(ProduceRequest))]
[JsonSerializable(typeof(ProduceReply))]
internal sealed partial class ProducerJson : JsonSerializerContext
{
    public static ProducerJson Wire { get; } = new(WireFormat.Options());
}
