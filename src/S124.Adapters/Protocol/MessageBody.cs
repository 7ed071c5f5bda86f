using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace S124.Adapters.Protocol;

/// <summary>Reads a message as its operation's type, and says in plain words which field is wrong.</summary>
internal static class MessageBody
{
    /// <param name="json">One well-formed JSON object, as <see cref="Envelope"/> leaves it.</param>
    /// <exception cref="ProtocolException">A field is missing or has the wrong form.</exception>
    public static T Read<T>(ReadOnlyMemory<byte> json, JsonTypeInfo<T> type)
    {
        T body;
        try
        {
            body = JsonSerializer.Deserialize(json.Span, type)!;
        }
        catch (JsonException refusal)
        {
            var place = refusal.Path?.TrimStart('$', '.');
            throw new ProtocolException(
                FirstFault(json, type) ?? $"is wrong at '{place}': {ProtocolException.Excerpt(refusal.Message)}"
            );
        }

        // The serializer lets a null through when it stands in a list.
        var mayHoldNull = json.Span.IndexOf("null"u8) >= 0;
        if (mayHoldNull && FirstFault(json, type) is { } fault)
        {
            throw new ProtocolException(fault);
        }

        return body;
    }

    private static string? FirstFault(ReadOnlyMemory<byte> json, JsonTypeInfo type)
    {
        using var document = JsonDocument.Parse(json);
        try
        {
            return Faults(document.RootElement, type, "").FirstOrDefault();
        }
        catch (InvalidOperationException)
        {
            // A name is decoded only when a field is looked for.
            return "has half of a surrogate pair in the name of a field";
        }
    }

    private static IEnumerable<string> Faults(JsonElement value, JsonTypeInfo type, string path) =>
        (type.Kind, value.ValueKind) switch
        {
            (JsonTypeInfoKind.Object, JsonValueKind.Object) => ObjectFaults(value, type, path),
            (JsonTypeInfoKind.Enumerable, JsonValueKind.Array) => ListFaults(value, type, path),
            (JsonTypeInfoKind.Dictionary, JsonValueKind.Object) => DictionaryFaults(value, type, path),
            (_, JsonValueKind.Object) when type.Type == typeof(MessageId) => IdFaults(value, path),
            (JsonTypeInfoKind.None, not JsonValueKind.Null) when Fits(value, type) => [],
            _ => [WrongValue(value, type, path)],
        };

    private static IEnumerable<string> ObjectFaults(JsonElement value, JsonTypeInfo type, string path)
    {
        var prefix = path.Length == 0 ? "" : $"{path}.";
        return type.Properties.SelectMany(field => FieldFaults(value, field, prefix + field.Name));
    }

    private static IEnumerable<string> ListFaults(JsonElement value, JsonTypeInfo type, string path) =>
        value.EnumerateArray().SelectMany((item, index) => Faults(item, ItemType(type), $"{path}[{index}]"));

    private static IEnumerable<string> DictionaryFaults(JsonElement value, JsonTypeInfo type, string path) =>
        value
            .EnumerateObject()
            .SelectMany(entry =>
                Faults(entry.Value, ItemType(type), $"{path}.{ProtocolException.Excerpt(entry.Name)}")
            );

    private static IEnumerable<string> IdFaults(JsonElement value, string path) =>
        Faults(value, MessageIdConverter.FormOf(value), path);

    private static string WrongValue(JsonElement value, JsonTypeInfo type, string path)
    {
        var found = ProtocolException.Excerpt(JsonMarshal.GetRawUtf8Value(value));
        return $"has {found} for '{path}', which must be {Expected(type)}";
    }

    private static IEnumerable<string> FieldFaults(JsonElement parent, JsonPropertyInfo field, string path)
    {
        if (!parent.TryGetProperty(field.Name, out var value))
        {
            return field.IsRequired ? [$"lacks the field '{path}'"] : [];
        }

        var mayBeNull = field.AssociatedParameter?.IsNullable ?? field.IsSetNullable;
        if (field.CustomConverter is not null || (mayBeNull && value.ValueKind == JsonValueKind.Null))
        {
            return [];
        }

        var valueType = Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType;
        return Faults(value, field.Options.GetTypeInfo(valueType), path);
    }

    private static JsonTypeInfo ItemType(JsonTypeInfo collection) =>
        collection.Options.GetTypeInfo(collection.ElementType!);

    private static bool Fits(JsonElement value, JsonTypeInfo type)
    {
        try
        {
            value.Deserialize(type);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static string Expected(JsonTypeInfo type) =>
        type.Type switch
        {
            _ when type.Kind == JsonTypeInfoKind.Enumerable => "a list",
            _ when type.Kind != JsonTypeInfoKind.None || type.Type == typeof(MessageId) => "an object",
            { IsEnum: true } names => string.Join(
                " or ",
                Enum.GetValues(names).Cast<object>().Select(name => JsonSerializer.Serialize(name, type))
            ),
            var leaf when leaf == typeof(string) => "text",
            var leaf when leaf == typeof(bool) => "true or false",
            var leaf when leaf == typeof(int) || leaf == typeof(long) => "a whole number",
            var leaf when leaf == typeof(double) || leaf == typeof(decimal) => "a number",
            var leaf when leaf == typeof(byte[]) => "base64 text",
            var leaf when leaf == typeof(DateTimeOffset) => "an RFC 3339 time such as \"2026-03-01T10:00:00Z\"",
            _ => "as the protocol's schema describes it",
        };
}
