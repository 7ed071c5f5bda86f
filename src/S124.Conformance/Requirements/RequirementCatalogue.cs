using S124.Conformance.Suite;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Conformance.Requirements;

/// <summary>Every "must", "shall" and "should" of an edition, from a tab-separated table. docs/requirements.md describes its columns.</summary>
internal static class RequirementCatalogue
{
    private const string Table = "tables/Requirements/s124-2.0.0.tsv";
    private const int MostBytes = 4 << 20;

    private static readonly string[] Needed = ["id", "clause", "level", "role", "summary"];

    public static IReadOnlyList<RequirementEntry> BuiltIn => field ??= Parse(Table, Text);

    /// <summary>The built-in table as it is written.</summary>
    public static string Text => SuiteFiles.ReadText(Table);

    /// <summary>Those whom a requirement may bind: a role of the suite, or the IHO itself.</summary>
    public static IReadOnlyList<string> Roles { get; } = [.. Scenario.Roles, "iho"];

    /// <summary>The other documents that tags cite: the title of each, by the start of its tags.</summary>
    public static IReadOnlyDictionary<string, string> Documents => field ??= SuiteFiles.ReadTable("tables/Requirements/documents.tsv").ToDictionary(row => row[0], row => row[1]);

    /// <summary>Whether the value of a <c>@req:</c> tag is a requirement's id, a clause that has one, or a place in another document.</summary>
    public static bool Resolves(string tag) =>
        BuiltIn.Any(entry => entry.Id == tag || entry.Clause.Replace(' ', '-') == tag)
        || Documents.Keys.Any(document => tag.StartsWith(document, StringComparison.OrdinalIgnoreCase) && tag[document.Length..] is [] or ['-' or ':', ..]);

    /// <exception cref="InvalidDataException">The file is absent, too large, or not such a table.</exception>
    public static IReadOnlyList<RequirementEntry> Load(string path) =>
        !File.Exists(path) ? throw new InvalidDataException($"{path}: there is no such file.")
        : new FileInfo(path).Length > MostBytes ? throw new InvalidDataException($"{path}: a requirement catalogue has at most {MostBytes >> 20} MB.")
        : Parse(path, File.ReadAllText(path));

    /// <inheritdoc cref="Load"/>
    public static IReadOnlyList<RequirementEntry> Parse(string path, string text)
    {
        var lines = text.TrimStart('\uFEFF').TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n')
            .Select((line, index) => (Cells: Array.ConvertAll(line.Split('\t'), Unquoted), Place: $"{path}:{index + 1}")).Where(line => line.Cells.Any(cell => cell.Length > 0)).ToList();
        var header = lines.Count == 0 ? [] : Array.ConvertAll(lines[0].Cells, name => name.ToLowerInvariant());
        if (Array.Find(Needed, name => header.Count(column => column == name) != 1) is { } absent)
        {
            throw new InvalidDataException($"{path}:1: the header has to name the column '{absent}' once, with tabs between columns. Start from 's124 requirements --format tsv'.");
        }

        var entries = new OrderedDictionary<string, RequirementEntry>();
        foreach (var (cells, place) in lines.Skip(1))
        {
            var entry = Read(header, cells, place);
            if (!entries.TryAdd(entry.Id, entry))
            {
                throw new InvalidDataException($"{place}: the id '{entry.Id}' is used twice.");
            }
        }

        return entries.Count > 0 ? [.. entries.Values] : throw new InvalidDataException($"{path}: there is no requirement below the header.");
    }

    private static RequirementEntry Read(string[] header, string[] cells, string place)
    {
        if (cells.Skip(header.Length).Any(cell => cell.Length > 0))
        {
            throw new InvalidDataException($"{place}: the row has more cells than the header.");
        }

        var level = Required("level").ToLowerInvariant() switch
        {
            "must" or "shall" => Level.Must,
            "should" => Level.Should,
            var other => throw new InvalidDataException($"{place}: the level is must or should, not '{other}'."),
        };
        var role = Required("role").ToLowerInvariant();
        return new RequirementEntry(
            Required("id"),
            Required("clause"),
            level,
            Roles.Contains(role) ? role : throw new InvalidDataException($"{place}: the role '{role}' is none of: {string.Join(", ", Roles)}."),
            Required("summary"),
            Names("rules"),
            Names("checks"),
            Cell("word"),
            Cell("manual"));

        string? Cell(string name) => cells.ElementAtOrDefault(Array.IndexOf(header, name)) is { Length: > 0 } cell and not "-" ? cell : null;

        string Required(string name) => Cell(name) ?? throw new InvalidDataException($"{place}: the {name} is empty.");

        string[] Names(string name) => Cell(name)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
    }

    /// <summary>A spreadsheet quotes a cell that holds a quotation mark, and doubles the mark.</summary>
    private static string Unquoted(string cell) =>
        cell.Trim() is ['"', .. var inner, '"'] && !inner.Replace("\"\"", "", StringComparison.Ordinal).Contains('"') ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : cell.Trim();
}
