using System.CommandLine;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace S124.Cli.Plugfests;

/// <summary>One entry of a plugfest's file.</summary>
/// <param name="Key">Its name as a folder.</param>
/// <param name="Flags">Flags of <c>s124 run</c>, each with its value.</param>
/// <param name="Results">The path of a run that was made elsewhere, in place of flags.</param>
/// <param name="Fed">The path of its run of the producers' output, made elsewhere too.</param>
internal sealed record Entrant(string Name, string Key, IReadOnlyList<(string Flag, string Value)> Flags, string? Results, string? Fed);

/// <summary>Who takes part in a plugfest. The file is JSON, with comments allowed.</summary>
/// <param name="Folder">Where the file lies. Its paths start there, and its commands run there.</param>
internal sealed partial record PlugfestFile(string Title, string Folder, IReadOnlyList<Entrant> Entrants)
{
    /// <summary>The folder, below the output, of what the producers issued.</summary>
    public const string FeedFolder = "feed";

    private const int MostEntrants = 100;
    private const int LongestName = 60;

    /// <exception cref="UsageException">The file is absent or written wrongly.</exception>
    public static PlugfestFile Read(string path)
    {
        try
        {
            var text = File.Exists(path) ? File.ReadAllText(path) : throw new UsageException($"{path}: there is no such file.");
            using var document = JsonDocument.Parse(text, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, AllowDuplicateProperties = false });
            var fields = Fields(document.RootElement, path, ["title", "implementations"]);
            var list = fields.GetValueOrDefault("implementations") is { ValueKind: JsonValueKind.Array } array && array.GetArrayLength() is > 0 and <= MostEntrants
                ? array
                : throw new UsageException($"{path}: \"implementations\" has to be a list of 1 to {MostEntrants} entries.");
            List<Entrant> entrants = [.. list.EnumerateArray().Select((entry, index) => ReadEntrant(entry, $"{path}, implementation {index + 1}"))];
            if (entrants.GroupBy(entrant => entrant.Key).FirstOrDefault(same => same.Count() > 1)?.ToList() is [var one, var other, ..])
            {
                throw new UsageException($"{path}: the names '{one.Name}' and '{other.Name}' would share the folder '{one.Key}'. Change one.");
            }

            return new PlugfestFile(Text(fields, "title", path) ?? Path.GetFileNameWithoutExtension(path), Path.GetDirectoryName(Path.GetFullPath(path))!, entrants);
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            var line = (broken as JsonException)?.LineNumber + 1 is { } number ? $":{number}" : "";
            throw new UsageException($"{path}{line}: this is not valid JSON. {broken.Message.Split(" LineNumber: ")[0]}");
        }
    }

    private static Entrant ReadEntrant(JsonElement entry, string place)
    {
        var adapter = new Command("run");
        new AdapterOptions().AddTo(adapter);
        string[] flags = [.. adapter.Options.Select(option => option.Name[2..]), "role", "jobs", "authority"];
        var fields = Fields(entry, place, ["name", "results", "fed", .. flags]);
        var name = Text(fields, "name", place)?.Trim() is { Length: > 0 and <= LongestName } given ? given : throw new UsageException($"{place} needs a \"name\" of up to {LongestName} letters.");
        var key = NotInKey().Replace(name.ToLowerInvariant(), "-").Trim('-');
        if (key is "" or FeedFolder)
        {
            throw new UsageException($"{place}: '{name}' cannot name a folder of the report. Choose another name.");
        }

        List<(string Flag, string Value)> arguments =
            [.. flags.Where(fields.ContainsKey).SelectMany(flag => Values(fields[flag], flag, place).Select(value => ($"--{flag}", value)))];
        var (results, fed) = (Text(fields, "results", place), Text(fields, "fed", place));
        return results is not null && arguments is [var (stray, _), ..] ? throw new UsageException($"{place} has \"results\" from elsewhere, so \"{stray[2..]}\" has no use.")
            : results is null && fed is not null ? throw new UsageException($"{place} has \"fed\", which needs \"results\".")
            : new Entrant(name, key, arguments, results, fed);
    }

    /// <summary>An unknown field is refused, since an entry whose "stdio" is misspelt would be run as the reference, and pass.</summary>
    private static Dictionary<string, JsonElement> Fields(JsonElement element, string place, string[] known)
    {
        var fields = element.ValueKind == JsonValueKind.Object
            ? element.EnumerateObject().ToDictionary(field => field.Name, field => field.Value)
            : throw new UsageException($"{place} has to be a JSON object, with the fields: {string.Join(", ", known)}.");
        return fields.Keys.Except(known).FirstOrDefault() is { } unknown ? throw new UsageException($"{place}: there is no field \"{unknown}\". Choose from: {string.Join(", ", known)}.") : fields;
    }

    private static string? Text(Dictionary<string, JsonElement> fields, string name, string place) => !fields.TryGetValue(name, out var value)
        ? null
        : Values(value, name, place) is [var only] ? only : throw new UsageException($"{place}: \"{name}\" needs one text.");

    private static List<string> Values(JsonElement value, string name, string place) => value.ValueKind switch
    {
        JsonValueKind.String or JsonValueKind.Number when value.ToString() is { Length: > 0 } text && !text.Contains('\0') => [text],
        JsonValueKind.Array when value.GetArrayLength() > 0 => [.. value.EnumerateArray().SelectMany(item => Values(item, name, place))],
        _ => throw new UsageException($"{place}: \"{name}\" needs a text, a number, or a list of them."),
    };

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotInKey();
}
