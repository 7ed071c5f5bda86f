using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace S124.Adapters.Protocol;

/// <summary>
/// An id has one of two forms on the wire. Its <c>product</c> alone says which, so a malformed id of one is never taken
/// for the other.
/// </summary>
internal sealed class MessageIdConverter : JsonConverter<MessageId>
{
    public static JsonTypeInfo FormOf(JsonElement id) =>
        id.ValueKind == JsonValueKind.Object
        && id.TryGetProperty("product"u8, out var product)
        && product.ValueKind == JsonValueKind.String
        && product.ValueEquals(MessageId.WeatherProduct)
            ? IdJson.Wire.WeatherId
            : IdJson.Wire.NavigationalId;

    public override MessageId Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        try
        {
            return document.Deserialize(FormOf(document.RootElement)) switch
            {
                WeatherId id => MessageId.Weather(id.Number),
                NavigationalId id => new MessageId(id.Agency, id.Series, id.Year, id.Number, id.Scope, id.Mrn),
                _ => throw new JsonException(),
            };
        }
        catch (JsonException refusal)
        {
            // The path of the caught exception starts at the id. A new one gets its path in the whole message.
            throw new JsonException(refusal.Message, refusal);
        }
    }

    public override void Write(Utf8JsonWriter writer, MessageId value, JsonSerializerOptions options)
    {
        if (value.WeatherNumber is { } number)
        {
            JsonSerializer.Serialize(writer, new WeatherId(value.Product, number), IdJson.Wire.WeatherId);
        }
        else
        {
            var id = new NavigationalId(value.Agency, value.Series, value.Year, value.Number, value.Scope, value.Mrn);
            JsonSerializer.Serialize(writer, id, IdJson.Wire.NavigationalId);
        }
    }
}

internal sealed record NavigationalId(
    string Agency,
    string Series,
    int Year,
    int Number,
    string? Scope = null,
    string? Mrn = null,
    string? Product = null
);

internal sealed record WeatherId(string Product, string Number);

[JsonSerializable(typeof(NavigationalId))]
[JsonSerializable(typeof(WeatherId))]
internal sealed partial class IdJson : JsonSerializerContext
{
    public static IdJson Wire { get; } = new(WireFormat.Options());
}
