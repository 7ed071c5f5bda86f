using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace S124.Adapters.Protocol;

/// <summary>
/// An enumeration by its names in the protocol, and no others. The base library's converter would read "in-force,
/// cancelled" as one of the two.
/// </summary>
internal sealed class NameConverter<T> : JsonConverter<T>
    where T : struct, Enum
{
    private (T Value, string Name)[] Names =>
        field ??= Array.ConvertAll(Enum.GetValues<T>(), value => (value, NameOf(value)));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
        return Array.Find(Names, known => known.Name == text) is { Name: not null } found
            ? found.Value
            : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(
            Array.Find(Names, known => known.Value.Equals(value)).Name
                ?? throw new JsonException($"{value} is not a value of {typeof(T).Name}.")
        );

    private static string NameOf(T value) =>
        typeof(T).GetField(value.ToString())!.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()!.Name;
}
