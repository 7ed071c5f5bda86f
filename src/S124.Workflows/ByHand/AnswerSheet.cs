using System.Globalization;
using S124.Conformance.Core.Tables;

namespace S124.Workflows.ByHand;

/// <summary>The CSV file in which a tester writes what was seen. It knows nothing of what its rows mean.</summary>
internal sealed record AnswerSheet(string Path, IReadOnlyList<AnswerRow> Rows)
{
    private static readonly string[] Needed = ["kind", "scenario", "check", "item", "answer"];

    public static byte[] Write(IEnumerable<AnswerRow> rows) =>
        Spreadsheet.Write(
            rows.Select(row => new[] { row.Kind, row.Scenario, row.Check, row.Item, row.Answer, row.Note })
                .Prepend([.. Needed, "note"])
        );

    /// <exception cref="InvalidDataException">The file is absent, too large, or not such a sheet.</exception>
    public static AnswerSheet Load(string path) => Parse(path, Spreadsheet.Load(path));

    /// <inheritdoc cref="Load"/>
    public static AnswerSheet Parse(string path, byte[] bytes)
    {
        var rows = Spreadsheet.Read(
            path,
            bytes,
            Needed,
            "Give the sheet that 's124 export' or 's124 requirements --format checklist' wrote, saved as CSV."
        );

        // A remark or a total has neither an item nor an answer.
        return new AnswerSheet(path, [.. rows.Select(Read).Where(row => row.Item.Length > 0 || row.Answer.Length > 0)]);
    }

    public InvalidDataException Refusal(AnswerRow row, string message) => new($"{Path}:{row.Line}: {message}");

    private static AnswerRow Read(SpreadsheetRow row)
    {
        return new AnswerRow(
            Spreadsheet.Key(Cell("kind")),
            Cell("scenario"),
            Number(Cell("check")),
            Cell("item"),
            Cell("answer"),
            Cell("note"),
            row.Line
        );

        string Cell(string column) => row[column].TrimStart('\'');
    }

    /// <summary>A spreadsheet may write 2 as 2.0 or 2,00.</summary>
    private static string Number(string text) =>
        decimal.TryParse(
            text.Replace(',', '.'),
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        ) && decimal.IsInteger(number)
            ? $"{number:0}"
            : text;
}

/// <summary>One question and its answer. <paramref name="Kind"/> says which part of the suite reads it.</summary>
/// <param name="Answer">Empty where it was left blank.</param>
internal sealed record AnswerRow(
    string Kind,
    string Scenario,
    string Check,
    string Item,
    string Answer = "",
    string Note = "",
    int Line = 0
);
