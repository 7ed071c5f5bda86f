using System.Text.Json;
using System.Text.RegularExpressions;
using S124.Cli.Options;
using S124.Results;
using S124.Workflows;
using S124.Xml;

namespace S124.Cli.Plugfests;

/// <summary>One entry of a plugfest's file.</summary>
/// <param name="Key">Its name as a folder.</param>
/// <param name="Flags">Flags of <c>s124 run</c>, each with its value.</param>
/// <param name="Results">The path of a run that was made elsewhere, in place of flags.</param>
/// <param name="Fed">The path of its run of the producers' output, made elsewhere too.</param>
internal sealed record Entrant(
    string Name,
    string Key,
    IReadOnlyList<(string Flag, string Value)> Flags,
    string? Results,
    string? Fed
);

/// <summary>Who takes part in a plugfest. The file is JSON, with comments allowed.</summary>
/// <param name="Folder">Where the file lies. Its paths start there, and its commands run there.</param>
internal sealed partial record PlugfestFile(string Title, string Folder, IReadOnlyList<Entrant> Entrants)
{
    /// <summary>The folder, below the output, of what the producers issued.</summary>
    public const string FeedFolder = "feed";

    private const int MostEntrants = 100;
    private const int LongestName = 60;

    private static readonly JsonDocumentOptions Syntax = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    /// <summary>The flags of <c>s124 run</c> that an entry may have, without their dashes.</summary>
    private static readonly string[] Flags =
    [
        .. new AdapterOptions().All.Select(option => option.Name[2..]),
        "role",
        "jobs",
        "authority",
    ];

    /// <exception cref="UsageException">The file is written wrongly.</exception>
    public static PlugfestFile Read(string path)
    {
        var bytes = File.ReadAllBytes(UserFile.Within(path, 1, "a plugfest's file"));
        try
        {
            using var document = JsonDocument.Parse(TextEncoding.Decode(bytes).Text, Syntax);
            var fields = new JsonFields(document.RootElement, path, ["title", "implementations"]);
            var title = fields.Text("title") ?? Path.GetFileNameWithoutExtension(path);
            return new PlugfestFile(
                title,
                Path.GetDirectoryName(Path.GetFullPath(path))!,
                ReadEntrants(fields["implementations"], path)
            );
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            var line = (broken as JsonException)?.LineNumber + 1 is { } number ? $":{number}" : "";
            throw new UsageException(
                $"{path}{line}: this is not valid JSON. {broken.Message.Split(" LineNumber: ")[0]}"
            );
        }
    }

    private static List<Entrant> ReadEntrants(JsonElement list, string path)
    {
        if (list.ValueKind != JsonValueKind.Array || list.GetArrayLength() is 0 or > MostEntrants)
        {
            throw new UsageException($"{path}: \"implementations\" has to be a list of 1 to {MostEntrants} entries.");
        }

        List<Entrant> entrants =
        [
            .. list.EnumerateArray()
                .Select((entry, index) => ReadEntrant(entry, $"{path}, implementation {index + 1}")),
        ];
        return
            entrants.GroupBy(entrant => entrant.Key).FirstOrDefault(same => same.Count() > 1)?.ToList()
                is [var one, var other, ..]
            ? throw new UsageException(
                $"{path}: the names '{one.Name}' and '{other.Name}' would share the folder '{one.Key}'. Change one."
            )
            : entrants;
    }

    private static Entrant ReadEntrant(JsonElement entry, string place)
    {
        var fields = new JsonFields(entry, place, ["name", "results", "fed", .. Flags]);
        var name = fields.Text("name")?.Trim() ?? "";
        var key = NotInKey().Replace(name.ToLowerInvariant(), "-").Trim('-');
        List<(string Flag, string Value)> arguments =
        [
            .. Flags.SelectMany(flag => fields.Texts(flag).Select(value => ($"--{flag}", value))),
        ];
        var (results, fed) = (fields.Text("results"), fields.Text("fed"));
        var problem =
            name.Length is 0 or > LongestName ? $" needs a \"name\" of up to {LongestName} letters."
            : key is "" or FeedFolder ? $": '{name}' cannot name a folder of the report. Choose another name."
            : results is not null && arguments.Count > 0
                ? $" has \"results\" from elsewhere, so \"{arguments[0].Flag[2..]}\" has no use."
            : results is null && fed is not null ? " has \"fed\", which needs \"results\"."
            : null;
        return problem is null
            ? new Entrant(name, key, arguments, results, fed)
            : throw new UsageException(place + problem);
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex NotInKey();
}
