using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class ReadOperation()
    : Operation<IReader, ReadRequest, ReadReply>(
        "read",
        ReaderJson.Wire.ReadRequest,
        ReaderJson.Wire.ReadReply,
        (reader, request) => reader.Read(request)
    )
{
    public static ReadOperation Instance { get; } = new();
}

[JsonSerializable(typeof(ReadRequest))]
[JsonSerializable(typeof(ReadReply))]
internal sealed partial class ReaderJson : JsonSerializerContext
{
    public static ReaderJson Wire { get; } = new(WireFormat.Options());
}
