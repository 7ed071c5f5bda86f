using System.Text.Json;
using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

/// <summary>How every message is spelt in JSON. Each role's source-generated context is built on these options.</summary>
internal static class WireFormat
{
    public static JsonSerializerOptions Options() => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter<WarningStatus>(allowIntegerValues: false) },
    };
}

/// <summary>The reply <c>{}</c>.</summary>
internal sealed record EmptyReply;
