using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

internal sealed class RelateOperation()
    : Operation<IGeometryEngine, RelateRequest, RelateReply>(
        "relate",
        GeometryJson.Wire.RelateRequest,
        GeometryJson.Wire.RelateReply,
        (engine, request) => engine.Relate(request)
    )
{
    public static RelateOperation Instance { get; } = new();
}

internal sealed class FilterOperation()
    : Operation<IRouteFilter, FilterRequest, FilterReply>(
        "filter",
        GeometryJson.Wire.FilterRequest,
        GeometryJson.Wire.FilterReply,
        (receiver, request) => receiver.Filter(request)
    )
{
    public static FilterOperation Instance { get; } = new();
}

[JsonSerializable(typeof(RelateRequest))]
[JsonSerializable(typeof(RelateReply))]
[JsonSerializable(typeof(FilterRequest))]
[JsonSerializable(typeof(FilterReply))]
internal sealed partial class GeometryJson : JsonSerializerContext
{
    public static GeometryJson Wire { get; } = new(WireFormat.Options());
}
