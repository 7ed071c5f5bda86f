using System.Text.Json;
using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

/// <summary>
/// How every message is spelt in JSON. Each role's source-generated context is built on these options.
/// </summary>
internal static class WireFormat
{
    /// <summary>The version of the protocol that <c>hello</c> agrees on.</summary>
    public const int Version = 1;

    /// <summary>The longest reply that a client reads. A list of 100,000 warnings takes about a third of it.</summary>
    public const int MaxReplyBytes = 32 << 20;

    /// <summary>The longest request that a host reads.</summary>
    public const int MaxRequestBytes = 128 << 20;

    /// <summary>The error with which an unknown <c>op</c> is answered.</summary>
    public const string Unsupported = "unsupported";

    public static JsonSerializerOptions Options() =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            AllowDuplicateProperties = false,
            Converters =
            {
                new TimeConverter(),
                new WholeNumberConverter(),
                new NameConverter<WarningStatus>(),
                new NameConverter<FindingSeverity>(),
                new NameConverter<ProduceAction>(),
                new NameConverter<FilterOrigin>(),
                new NameConverter<SortBy>(),
                new NameConverter<Classification>(),
            },
        };
}

/// <summary>The reply <c>{}</c>.</summary>
internal sealed record EmptyReply;
