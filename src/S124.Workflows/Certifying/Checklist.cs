using S124.Conformance.Core.Requirements;
using S124.Conformance.Core.Tables;
using S124.Reports;
using S124.Results.Requirements;
using S124.Workflows.ByHand;

namespace S124.Workflows.Certifying;

/// <summary>The requirements that no program can test, as rows of an answer sheet.</summary>
internal static class Checklist
{
    public const string Kind = "checklist";

    private static readonly (Answer Answer, string[] Words)[] Vocabulary =
    [
        (Answer.Yes, ["yes", "y", "true"]),
        (Answer.No, ["no", "n", "false"]),
        (Answer.NotApplicable, ["n/a", "na", "not applicable"]),
    ];

    /// <summary>What is asked stands in the columns that only a scenario's rows need, and is not read back.</summary>
    public static IEnumerable<AnswerRow> Blank(IEnumerable<RequirementEntry> entries) =>
        entries
            .Where(IsAsked)
            .Select(entry => new AnswerRow(
                Kind,
                entry.Summary,
                $"{entry.Role}, {entry.Level.Name()}, {Cited(entry)}{Condition(entry)}",
                entry.Id
            ));

    /// <summary>The built-in catalogue with the sheet's answers, and the items for no clock that it answers.</summary>
    /// <exception cref="InvalidDataException">A row is not understood, or contradicts another.</exception>
    public static IReadOnlyList<RequirementEntry> Answered(AnswerSheet sheet)
    {
        var entries = new OrderedDictionary<string, RequirementEntry>(
            RequirementCatalogue.OfAnyImplementation.Select(entry => KeyValuePair.Create(entry.Id, entry))
        );
        foreach (var row in sheet.Rows.Where(row => row.Kind == Kind))
        {
            if (!entries.TryGetValue(Spreadsheet.Key(row.Item), out var entry) || !IsAsked(entry))
            {
                throw sheet.Refusal(
                    row,
                    $"'{row.Item}' is not on the checklist. 's124 requirements --format checklist' prints it."
                );
            }

            if (Read(sheet, row) is not { } answer)
            {
                continue;
            }

            if (answer == Answer.NotApplicable && entry.Attests is not null)
            {
                throw sheet.Refusal(
                    row,
                    $"'{row.Item}' applies to every receiver. "
                        + "Write yes or no, or leave it blank if the adapter declares 'clock'."
                );
            }

            if (entry.Answer is not null && entry.Answer != answer)
            {
                throw sheet.Refusal(row, $"An earlier line has another answer for '{row.Item}'.");
            }

            entries[entry.Id] = entry with { Answer = answer, Note = row.Note.Length > 0 ? row.Note : entry.Note };
        }

        return [.. entries.Values.Where(entry => entry.Attests is null || entry.Answer is not null)];
    }

    private static string Condition(RequirementEntry entry) => entry.Attests is null ? "" : ", only without clock";

    private static string Cited(RequirementEntry entry) => entry.IsOfS98() ? entry.Clause : $"PS {entry.Clause}";

    private static bool IsAsked(RequirementEntry entry) => entry is { Manual: not null, Role: not "iho" };

    private static Answer? Read(AnswerSheet sheet, AnswerRow row) =>
        Array.FindAll(Vocabulary, meaning => meaning.Words.Contains(Spreadsheet.Key(row.Answer))) switch
        {
            [(Answer.NotApplicable, _)] when row.Note.Length == 0 => throw sheet.Refusal(
                row,
                $"Say in the note why '{row.Item}' does not apply."
            ),
            [var (answer, _)] => answer,
            _ => row.Answer.Length == 0
                ? null
                : throw sheet.Refusal(
                    row,
                    $"'{row.Answer}' is not an answer. Write yes, no or n/a, or leave it blank."
                ),
        };
}
