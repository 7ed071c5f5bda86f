using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class HelloOperation()
    : Operation<IImplementation, HelloRequest, HelloReply>(
        "hello",
        ReceiverJson.Wire.HelloRequest,
        ReceiverJson.Wire.HelloReply,
        (implementation, request) => implementation.Hello(request)
    )
{
    public static HelloOperation Instance { get; } = new();
}

/// <summary>The one operation of two roles: a producer has state to forget too.</summary>
internal sealed class ResetOperation()
    : Operation<IImplementation, ResetRequest, EmptyReply>(
        "reset",
        ReceiverJson.Wire.ResetRequest,
        ReceiverJson.Wire.EmptyReply,
        Reset
    )
{
    public static ResetOperation Instance { get; } = new();

    public override bool IsSupportedBy(IImplementation implementation) =>
        Relabelled.As<IReceiver>(implementation) is not null || Relabelled.As<IProducer>(implementation) is not null;

    private static EmptyReply Reset(IImplementation implementation, ResetRequest request)
    {
        Relabelled.As<IReceiver>(implementation)?.Reset(request);
        Relabelled.As<IProducer>(implementation)?.Reset(request);
        return new EmptyReply();
    }
}

internal sealed class ReceiveOperation()
    : Operation<IReceiver, ReceiveRequest, ReceiveReply>(
        "receive",
        ReceiverJson.Wire.ReceiveRequest,
        ReceiverJson.Wire.ReceiveReply,
        (receiver, request) => receiver.Receive(request)
    )
{
    public static ReceiveOperation Instance { get; } = new();
}

internal sealed class ListOperation()
    : Operation<IReceiver, ListRequest, ListReply>(
        "list",
        ReceiverJson.Wire.ListRequest,
        ReceiverJson.Wire.ListReply,
        (receiver, request) => receiver.List(request)
    )
{
    public static ListOperation Instance { get; } = new();

    public override bool TryReadPlainReply(
        ReadOnlySpan<byte> message,
        long seq,
        [NotNullWhen(true)] out ListReply? reply
    ) => (reply = PlainListReply.TryRead(message, seq)) is not null;
}

[JsonSerializable(typeof(HelloRequest))]
[JsonSerializable(typeof(HelloReply))]
[JsonSerializable(typeof(ResetRequest))]
[JsonSerializable(typeof(EmptyReply))]
[JsonSerializable(typeof(ReceiveRequest))]
[JsonSerializable(typeof(ReceiveReply))]
[JsonSerializable(typeof(ListRequest))]
[JsonSerializable(typeof(ListReply))]
internal sealed partial class ReceiverJson : JsonSerializerContext
{
    public static ReceiverJson Wire { get; } = new(WireFormat.Options());
}
