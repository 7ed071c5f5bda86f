using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using S124.Adapters;
using S124.Adapters.Protocol;

namespace S124.Conformance.Packs.Planning;

/// <summary>
/// Finds the ids of warnings in the JSON of any message, so that a field that is added to the protocol is packed too.
/// </summary>
internal static class WireIds
{
    private static readonly JsonTypeInfo<MessageId> IdType = ReceiverJson.Wire.MessageId;

    /// <summary>The id that a value is, if it is one.</summary>
    public static MessageId? IdOf(JsonElement value)
    {
        var isId =
            value.ValueKind == JsonValueKind.Object
            && value.TryGetProperty("number", out _)
            && (value.TryGetProperty("series", out _) || value.TryGetProperty("product", out _));
        return isId ? value.Deserialize(IdType) : null;
    }

    /// <summary>The warning that an item of a list is about: the item is its id, or has it as <c>id</c>.</summary>
    public static MessageId? SubjectOf(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty("id", out var id) ? IdOf(id) : IdOf(item);

    /// <summary>A scenario's request as the receiver gets it.</summary>
    public static JsonObject Renamed(JsonObject request, Alias alias)
    {
        using var document = JsonDocument.Parse(request.ToJsonString());
        return Copy(document.RootElement, alias.Sent, list => list.EnumerateArray())!.AsObject();
    }

    /// <param name="rename">Gives the id to write for each.</param>
    /// <param name="items">Gives the items to copy of each list.</param>
    public static JsonNode? Copy(
        JsonElement value,
        Func<MessageId, MessageId> rename,
        Func<JsonElement, IEnumerable<JsonElement>> items
    )
    {
        if (IdOf(value) is { } id)
        {
            return JsonSerializer.SerializeToNode(rename(id), IdType);
        }

        return value.ValueKind switch
        {
            JsonValueKind.Object => new JsonObject(
                value
                    .EnumerateObject()
                    .Select(field => KeyValuePair.Create(field.Name, Copy(field.Value, rename, items)))
            ),
            JsonValueKind.Array => new JsonArray([.. items(value).Select(item => Copy(item, rename, items))]),
            _ => JsonValue.Create(value.Clone()),
        };
    }
}
