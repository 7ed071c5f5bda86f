using System.Text.Json;

namespace S124.Results;

/// <summary>
/// Reads and writes <c>results.json</c>. Unknown fields are ignored, so that a later release may add some.
/// </summary>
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
            var text = File.ReadAllText(UserFile.Within(path, MostMebibytes, "a results file"));
            using var document = JsonDocument.Parse(text);
            var root = document.RootElement;
            RequireCurrentFormat(root, path);
            if (NullItem(root, "$") is { } place)
            {
                throw new InvalidDataException($"{path}: {place} is null.");
            }

            return root.Deserialize(ResultsContext.Stored.RunResults)!;
        }
        catch (JsonException broken)
        {
            var place = broken.Path is { } field ? $"at {field}" : $"line {broken.LineNumber + 1}";
            var cause = broken.Message.Split(" Path: ")[0].Split(" LineNumber: ")[0];
            throw new InvalidDataException($"{path}, {place}: this is not a whole results.json. {cause}", broken);
        }
    }

    private static void RequireCurrentFormat(JsonElement root, string path)
    {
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
                $"{path}: results format {format} is unknown to this release, "
                    + $"which reads format {RunResults.CurrentFormat}."
            );
        }
    }

    /// <summary>
    /// Names the first null item of a list or of <c>datasets</c>. The serializer checks the nullability of properties,
    /// but not that of items.
    /// </summary>
    private static string? NullItem(JsonElement element, string name)
    {
        var places = element.ValueKind switch
        {
            JsonValueKind.Array => element.EnumerateArray().Select(item => NullInList(item, name)),
            JsonValueKind.Object => element.EnumerateObject().Select(field => NullInObject(field, name)),
            _ => [],
        };
        return places.FirstOrDefault(place => place is not null);
    }

    private static string? NullInList(JsonElement item, string listName) =>
        item.ValueKind == JsonValueKind.Null ? $"an item of \"{listName}\"" : NullItem(item, listName);

    private static string? NullInObject(JsonProperty field, string objectName) =>
        objectName == "datasets" && field.Value.ValueKind == JsonValueKind.Null
            ? "an item of \"datasets\""
            : NullItem(field.Value, field.Name);
}
