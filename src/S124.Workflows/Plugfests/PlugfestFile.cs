using System.Text.Json;
using System.Text.RegularExpressions;
using S124.Results;
using S124.Xml;

namespace S124.Workflows.Plugfests;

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

    /// <param name="flags">The flags of <c>s124 run</c> that an entry may have, without their dashes.</param>
    /// <exception cref="UsageException">The file is written wrongly.</exception>
    public static PlugfestFile Read(string path, IReadOnlyList<string> flags)
    {
        var bytes = File.ReadAllBytes(UserFile.Within(path, 1, "a plugfest's file"));
        try
        {
            using var document = JsonDocument.Parse(TextEncoding.Decode(bytes).Text, Syntax);
            var fields = new JsonFields(document.RootElement, path, ["title", "implementations"]);
            return new PlugfestFile(
                Title: fields.Text("title") ?? Path.GetFileNameWithoutExtension(path),
                Folder: Path.GetDirectoryName(Path.GetFullPath(path))!,
                Entrants: ReadEntrants(fields["implementations"], path, flags)
            );
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            var place = broken is JsonException { LineNumber: { } linesBefore } ? $"{path}:{linesBefore + 1}" : path;
            var cause = broken.Message.Split(" LineNumber: ")[0];
            throw new UsageException($"{place}: this is not valid JSON. {cause}");
        }
    }

    private static List<Entrant> ReadEntrants(JsonElement list, string path, IReadOnlyList<string> flags)
    {
        if (list.ValueKind != JsonValueKind.Array || list.GetArrayLength() is 0 or > MostEntrants)
        {
            throw new UsageException($"{path}: \"implementations\" has to be a list of 1 to {MostEntrants} entries.");
        }

        var entrants = list.EnumerateArray()
            .Select((entry, index) => ReadEntrant(entry, $"{path}, implementation {index + 1}", flags))
            .ToList();
        foreach (var sharing in entrants.GroupBy(entrant => entrant.Key))
        {
            if (sharing.ToList() is [var one, var other, ..])
            {
                throw new UsageException(
                    $"{path}: the names '{one.Name}' and '{other.Name}' would share the folder '{one.Key}'. Change one."
                );
            }
        }

        return entrants;
    }

    private static Entrant ReadEntrant(JsonElement entry, string place, IReadOnlyList<string> flags)
    {
        var fields = new JsonFields(entry, place, ["name", "results", "fed", .. flags]);
        var name = fields.Text("name")?.Trim() ?? "";
        var entrant = new Entrant(
            Name: name,
            Key: NotInKey().Replace(name.ToLowerInvariant(), "-").Trim('-'),
            Flags: [.. flags.SelectMany(flag => fields.Texts(flag).Select(value => ($"--{flag}", value)))],
            Results: fields.Text("results"),
            Fed: fields.Text("fed")
        );
        return Mistake(entrant, place) is { } mistake ? throw new UsageException(mistake) : entrant;
    }

    private static string? Mistake(Entrant entrant, string place) =>
        entrant switch
        {
            { Name.Length: 0 or > LongestName } => $"{place} needs a \"name\" of up to {LongestName} letters.",
            { Key: "" or FeedFolder } =>
                $"{place}: '{entrant.Name}' cannot name a folder of the report. Choose another name.",
            { Results: not null, Flags: [var first, ..] } =>
                $"{place} has \"results\" from elsewhere, so \"{first.Flag.TrimStart('-')}\" has no use.",
            { Results: null, Fed: not null } => $"{place} has \"fed\", which needs \"results\".",
            _ => null,
        };

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex NotInKey();
}
