using Reqnroll;
using S124.Conformance.Core;

namespace S124.Conformance.Gherkin;

/// <summary>Reads a step's table, so that a misspelt column is an error and not a silent default.</summary>
internal static class Columns
{
    /// <param name="optional">Null where the step checks the other columns itself.</param>
    public static void Check(Table table, string[] required, string[]? optional)
    {
        if (required.FirstOrDefault(column => !table.Header.Contains(column)) is { } absent)
        {
            throw new ScenarioException($"The table needs a column '{absent}'.");
        }

        if (optional is not null && table.Header.Except([.. required, .. optional]).FirstOrDefault() is { } unknown)
        {
            throw new ScenarioException(
                $"The table cannot have a column '{unknown}'. "
                    + $"Its columns are: {string.Join(", ", [.. required, .. optional])}."
            );
        }

        if (table.RowCount == 0)
        {
            throw new ScenarioException("The table has no rows below its header.");
        }
    }

    /// <summary>Null where the cell is empty or the column is absent.</summary>
    public static string? Cell(this DataTableRow row, string column) =>
        row.TryGetValue(column, out var value) && value.Length > 0 ? value : null;

    public static bool? YesOrNo(this DataTableRow row, string column) =>
        row.Cell(column) switch
        {
            null => null,
            "yes" => true,
            "no" => false,
            var other => throw new ScenarioException($"The column '{column}' takes yes or no, not '{other}'."),
        };
}
