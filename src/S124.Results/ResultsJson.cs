using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using S124.Results.Requirements;

namespace S124.Results;

/// <summary>Reads and writes <c>results.json</c>. Unknown fields are ignored, so that a later release may add some.</summary>
internal static class ResultsJson
{
    /// <summary>A string holds a little under 1 GiB of ASCII.</summary>
    public const int MostMebibytes = 1000;

    public static byte[] Write(RunResults results) =>
        JsonSerializer.SerializeToUtf8Bytes(results, ResultsContext.Stored.RunResults);

    /// <exception cref="InvalidDataException">The file is not a results file that this release can read.</exception>
    public static RunResults Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new InvalidDataException($"There is no file '{path}'. Give the results.json that 's124 run' wrote.");
        }

        try
        {
            // Through text, because PowerShell and editors add a byte-order mark or save as UTF-16.
            using var document = JsonDocument.Parse(
                File.ReadAllText(UserFile.Within(path, MostMebibytes, "a results file"))
            );
            var root = document.RootElement;
            if (
                root.ValueKind != JsonValueKind.Object
                || !root.TryGetProperty("format", out var format)
                || format.ValueKind != JsonValueKind.Number
            )
            {
                throw new InvalidDataException($"{path}: this is not a results.json, as it has no \"format\" number.");
            }

            if (format.GetDouble() != RunResults.CurrentFormat)
            {
                throw new InvalidDataException(
                    $"{path}: results format {format} is unknown to this release, which reads format {RunResults.CurrentFormat}."
                );
            }

            return NullItem(root, "$") is { } place
                ? throw new InvalidDataException($"{path}: {place} is null.")
                : root.Deserialize(ResultsContext.Stored.RunResults)!;
        }
        catch (JsonException broken)
        {
            var place = broken.Path is { } field ? $"at {field}" : $"line {broken.LineNumber + 1}";
            throw new InvalidDataException(
                $"{path}, {place}: this is not a whole results.json. {broken.Message.Split(" Path: ")[0].Split(" LineNumber: ")[0]}",
                broken
            );
        }
    }

    /// <summary>The serializer checks the nullability of properties, but not that of items in lists and maps.</summary>
    private static string? NullItem(JsonElement element, string name) =>
        element.ValueKind switch
        {
            JsonValueKind.Array => element
                .EnumerateArray()
                .Select(item => item.ValueKind == JsonValueKind.Null ? $"an item of \"{name}\"" : NullItem(item, name))
                .FirstOrDefault(place => place is not null),
            JsonValueKind.Object => element
                .EnumerateObject()
                .Select(field =>
                    name == "datasets" && field.Value.ValueKind == JsonValueKind.Null
                        ? "an item of \"datasets\""
                        : NullItem(field.Value, field.Name)
                )
                .FirstOrDefault(place => place is not null),
            _ => null,
        };
}

[JsonSerializable(typeof(RunResults))]
internal sealed partial class ResultsContext : JsonSerializerContext
{
    public static ResultsContext Stored { get; } =
        new(
            new JsonSerializerOptions
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                RespectNullableAnnotations = true,
                RespectRequiredConstructorParameters = true,

                // The file holds a great deal of XML and is never pasted into a page as it stands.
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                Converters =
                {
                    Named<Outcome>(),
                    Named<Level>(),
                    Named<Harm>(),
                    Named<Verdict>(),
                    Named<BarKind>(),
                    Named<ShapeKind>(),
                    Named<Answer>(),
                },
            }
        );

    private static JsonStringEnumConverter<T> Named<T>()
        where T : struct, Enum => new(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false);
}
