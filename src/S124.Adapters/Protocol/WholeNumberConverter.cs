using System.Text.Json;
using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

/// <summary>
/// Takes 2026.0 for 2026, as JSON Schema does: a library that holds every number as a double writes it so.
/// </summary>
internal sealed class WholeNumberConverter : JsonConverter<int>
{
    public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number when reader.TryGetInt32(out var whole) => whole,
            JsonTokenType.Number when reader.TryGetDouble(out var number) && number == (int)number => (int)number,
            _ => throw new JsonException(),
        };

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(value);
}
