using S124.Adapters;
using S124.Conformance.Core.Tables;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Conformance.Core.Requirements;

/// <summary>
/// Every "must", "shall" and "should" of an edition, from a table. docs/requirements.md describes its columns.
/// </summary>
internal static class RequirementCatalogue
{
    private const string Table = "tables/Requirements/s124-2.0.0.tsv";
    private const string S98Table = "tables/Requirements/s98-3.0.0.tsv";
    private const string WithoutClockTable = "tables/Requirements/without-clock.tsv";

    private static readonly string[] Needed = ["id", "clause", "level", "role", "summary"];

    /// <summary>
    /// Those of the PS, then those of S-98. Our own tables have no quoted cell, so a run need not load the parser.
    /// </summary>
    public static IReadOnlyList<RequirementEntry> BuiltIn =>
        field ??= [
            .. Entries(Table, SuiteFiles.ReadTable(Table)),
            .. Entries(S98Table, SuiteFiles.ReadTable(S98Table)),
        ];

    /// <summary>What no short wait can show, so that the maker of a receiver without <c>clock</c> attests it.</summary>
    public static IReadOnlyList<RequirementEntry> WithoutClock =>
        field ??= Entries(WithoutClockTable, SuiteFiles.ReadTable(WithoutClockTable));

    /// <summary>Every entry that some implementation may be held to.</summary>
    public static IReadOnlyList<RequirementEntry> OfAnyImplementation => field ??= [.. BuiltIn, .. WithoutClock];

    /// <summary>The built-in tables as they are written, under one heading.</summary>
    public static string Text => SuiteFiles.ReadText(Table) + SuiteFiles.ReadText(S98Table).Split('\n', 2)[1];

    /// <summary>Those whom a requirement may bind: a role of the suite, or the IHO itself.</summary>
    public static IReadOnlyList<string> Roles { get; } = [.. Role.Names, "iho"];

    /// <summary>The catalogue that an implementation is held to. Leaving out an item never spares its answer.</summary>
    /// <param name="answered">A catalogue with any answers to the checklist.</param>
    public static IReadOnlyList<RequirementEntry> For(
        ImplementationInfo implementation,
        IReadOnlyList<RequirementEntry> answered
    )
    {
        var isReceiver = implementation.Roles.Contains(Role.Receiver.Name);
        var lacksClock = isReceiver && !implementation.Capabilities.Contains(Capability.Clock.Name);
        var toAttest = lacksClock ? WithoutClock : [];
        var followsS98 = implementation.Capabilities.Contains(Capability.S98.Name);
        return
        [
            .. answered.Where(entry => entry.Attests is null && (followsS98 || !entry.IsOfS98())),
            .. toAttest.Select(item => answered.FirstOrDefault(entry => entry.Id == item.Id, item)),
        ];
    }

    /// <exception cref="InvalidDataException">The file is absent, too large, or not such a table.</exception>
    public static IReadOnlyList<RequirementEntry> Load(string path) => Parse(path, Spreadsheet.Load(path));

    /// <inheritdoc cref="Load"/>
    public static IReadOnlyList<RequirementEntry> Parse(string path, byte[] bytes) =>
        Entries(path, Spreadsheet.Read(path, bytes, Needed, "Start from 's124 requirements --format tsv'."));

    private static List<RequirementEntry> Entries(string path, IEnumerable<SpreadsheetRow> rows)
    {
        var entries = new OrderedDictionary<string, RequirementEntry>();
        foreach (var row in rows)
        {
            var entry = Read(row, $"{path}:{row.Line}");
            if (!entries.TryAdd(entry.Id, entry))
            {
                throw new InvalidDataException($"{path}:{row.Line}: the id '{entry.Id}' is used twice.");
            }
        }

        return entries.Count > 0
            ? [.. entries.Values]
            : throw new InvalidDataException($"{path}: there is no requirement below the header.");
    }

    private static RequirementEntry Read(SpreadsheetRow row, string place)
    {
        if (row.Overflows)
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
        var id = Required("id");
        var clause = Required("clause");
        if (!Roles.Contains(role))
        {
            throw new InvalidDataException($"{place}: the role '{role}' is none of: {string.Join(", ", Roles)}.");
        }

        return new RequirementEntry(
            id,
            clause,
            level,
            role,
            Required("summary"),
            Names("rules"),
            Names("checks"),
            Cell("word"),
            Cell("manual"),
            Attests: Cell("attests") is null ? null : Names("attests"),
            Profiles: Cell("profiles") is null ? null : Names("profiles")
        );

        string? Cell(string name) => row[name] is { Length: > 0 } cell and not "-" ? cell : null;

        string Required(string name) => Cell(name) ?? throw new InvalidDataException($"{place}: the {name} is empty.");

        string[] Names(string name) => Cell(name)?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
    }
}
