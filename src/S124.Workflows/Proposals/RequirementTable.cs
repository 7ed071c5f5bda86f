using S124.Checks;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Core.Tables;
using S124.Conformance.Running.Proposals;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Workflows.Proposals;

/// <summary>Reads a proposal's table of requirements. A cell that is left empty keeps what the standard has.</summary>
internal static class RequirementTable
{
    private static readonly string[] Needed = ["id", "level"];

    public static RequirementChanges Read(string? path)
    {
        if (path is null)
        {
            return new RequirementChanges([]);
        }

        var rows = Spreadsheet.Read(path, Spreadsheet.Load(path), Needed, "'s124 init proposal' writes such a table.");
        HashSet<string> ids = [];
        List<RequirementChange> changes = [];
        foreach (var row in rows.Where(row => !row.Cells[0].StartsWith('#')))
        {
            var line = new PartLine(path, row.Line, row["id"]);
            changes.Add(
                ids.Add(line.Text) ? Read(row, line) : throw line.Problem($"the id '{line.Text}' is used twice.")
            );
        }

        // A whole copy of the standard's table may be given, of which only some rows are edited.
        return new RequirementChanges(changes.FindAll(change => change.Before != change.After));
    }

    private static RequirementChange Read(SpreadsheetRow row, PartLine line)
    {
        if (row.Overflows || line.Text.Length == 0)
        {
            throw line.Problem(row.Overflows ? "the row has more cells than the header." : "the id is empty.");
        }

        var before = RequirementCatalogue.BuiltIn.FirstOrDefault(entry => entry.Id == line.Text);
        var level = row["level"].ToLowerInvariant();
        if (level == "withdrawn")
        {
            return new(before ?? throw line.Problem(Unknown(line.Text)), After: null);
        }

        var start = before ?? Added(row, line);
        var after = start with
        {
            Level = level switch
            {
                "must" or "shall" => Level.Must,
                "should" => Level.Should,
                "may" => Level.May,
                "" when before is not null => before.Level,
                _ => throw line.Problem($"the level is must, should, may or withdrawn, not '{level}'."),
            },
            Clause = Cell(row, "clause") ?? start.Clause,
            Role = Cell(row, "role")?.ToLowerInvariant() ?? start.Role,
            Summary = Cell(row, "summary") ?? start.Summary,
        };
        return RequirementCatalogue.Roles.Contains(after.Role)
            ? new(before, after)
            : throw line.Problem(
                $"the role '{after.Role}' is none of: {string.Join(", ", RequirementCatalogue.Roles)}."
            );
    }

    /// <summary>Its own id is its rule, which the scenarios that name it in a tag state.</summary>
    private static RequirementEntry Added(SpreadsheetRow row, PartLine line)
    {
        var checks = Names(row, "checks")
            .Select(name =>
                CheckList.Find(name) is [var check, ..] ? check.Id : throw line.Problem($"there is no check '{name}'.")
            );
        return new RequirementEntry(
            line.Text,
            Required("clause"),
            Level.Must,
            Required("role"),
            Required("summary"),
            Rules: [line.Text, .. Names(row, "rules")],
            Checks: [.. checks],
            Manual: Cell(row, "manual")
        );

        string Required(string column) =>
            Cell(row, column) ?? throw line.Problem($"{Unknown(line.Text)} To add it, give its {column}.");
    }

    private static string Unknown(string id) => $"there is no requirement '{id}'. 's124 requirements' lists them.";

    private static string? Cell(SpreadsheetRow row, string column) =>
        row[column] is { Length: > 0 } cell and not "-" ? cell : null;

    private static string[] Names(SpreadsheetRow row, string column) =>
        Cell(row, column)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
}
