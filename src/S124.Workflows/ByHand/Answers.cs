using S124.Adapters;
using S124.Conformance.Core.Tables;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;
using S124.Workflows.Certifying;

namespace S124.Workflows.ByHand;

/// <summary>What a tester saw of one warning.</summary>
internal enum Seen
{
    InForce,
    Twice,
    Unauthenticated,
    Cancelled,
    Missing,
    Absent,
}

/// <summary>The rows of an answer sheet that an export asks, and what they mean once they are filled in.</summary>
internal sealed class Answers : IAnsweredSheet
{
    /// <summary>Asked at each check, since a list is judged whole.</summary>
    public const string AnyOther = "any other warning";

    private const string About = "about";
    private const string Exported = "scenario";
    private const string List = "list";
    private const string DigestMark = "digest-";

    /// <summary>
    /// Every kind of row. A row of any other kind is refused, so that no answer is passed over unseen.
    /// </summary>
    private static readonly string[] Kinds = [About, Exported, List, Checklist.Kind];

    private static readonly string[] Facts = ["equipment", "version", "tester", "edition"];

    private readonly AnswerSheet sheet;
    private readonly Dictionary<(string Kind, string Scenario, string Check, string Item), AnswerRow> rows = [];
    private readonly HashSet<AnswerRow> asked = [];

    /// <exception cref="InvalidDataException">A row is not understood, or contradicts another.</exception>
    public Answers(AnswerSheet sheet)
    {
        this.sheet = sheet;
        foreach (var row in sheet.Rows)
        {
            if (!Kinds.Contains(row.Kind) || (row.Kind == About && !Facts.Contains(Spreadsheet.Key(row.Item))))
            {
                throw sheet.Refusal(
                    row,
                    row.Kind == About
                        ? $"'{row.Item}' is none of: {string.Join(", ", Facts)}."
                        : $"The kind '{row.Kind}' is none of: {string.Join(", ", Kinds)}."
                );
            }

            var key = Key(row.Kind, row.Scenario, row.Check, row.Item);
            if (!rows.TryAdd(key, row) && Spreadsheet.Key(rows[key].Answer) != Spreadsheet.Key(row.Answer))
            {
                throw sheet.Refusal(row, $"Line {rows[key].Line} has another answer for '{row.Item}'.");
            }
        }

        var seen = rows.Values.Where(row => row.Kind == List).Select(Read).ToHashSet();
        var edition = Fact("edition") ?? Edition.Final.Name;
        if (edition != Edition.Final.Name && edition != Edition.S164.Name)
        {
            throw sheet.Refusal(
                rows[Key(About, "", "", "edition")],
                $"The edition is {Edition.Final.Name} or {Edition.S164.Name}, not '{edition}'."
            );
        }

        (Seen Sign, Capability Capability)[] shown =
        [
            (Seen.Cancelled, Capability.History),
            (Seen.Missing, Capability.Missing),
        ];
        Hello = Exercise.Equipment(
            Fact("equipment") ?? "Unnamed equipment",
            Fact("version") ?? "",
            edition,
            shown.Where(one => seen.Contains(one.Sign)).Select(one => one.Capability)
        );
    }

    /// <summary>Each answer, with the word that the printed sheet teaches first.</summary>
    public static IReadOnlyList<(Seen Seen, string[] Words, string Meaning)> Vocabulary { get; } =
    [
        (Seen.InForce, ["yes", "y", "in force", "in-force", "true"], "It is listed as in force."),
        (Seen.Absent, ["no", "n", "absent", "not listed", "not in force", "false"], "It is not listed."),
        (Seen.Cancelled, ["cancelled", "c", "canceled", "expired"], "It is listed, and marked as cancelled."),
        (Seen.Missing, ["missing", "m"], "The equipment says that it lacks it."),
        (Seen.Twice, ["twice"], "It is listed as in force more than once."),
        (
            Seen.Unauthenticated,
            ["unauthenticated"],
            "It is listed as in force, and marked as having failed authentication."
        ),
    ];

    /// <summary>
    /// Equipment that was never seen to keep a cancelled warning, or to report a missing one, is taken not to offer
    /// that.
    /// </summary>
    public HelloReply Hello { get; }

    public string? Tester => Fact("tester");

    /// <summary>The sheet that is handed out.</summary>
    public static IEnumerable<AnswerRow> Blank(IEnumerable<Exercise> exercises, string edition) =>
        [
            .. Facts.Select(fact => new AnswerRow(About, "", "", fact, fact == "edition" ? edition : "")),
            .. exercises.SelectMany(exercise =>
                exercise
                    .Lists.SelectMany(
                        (list, index) =>
                            list
                                .Labels.Append(AnyOther)
                                .Select(item => new AnswerRow(List, exercise.Scenario.Id, $"{index + 1}", item))
                    )
                    .Prepend(
                        new AnswerRow(
                            Exported,
                            exercise.Scenario.Id,
                            "",
                            "exported as",
                            DigestMark + exercise.Scenario.Digest,
                            "Leave this row as it is."
                        )
                    )
            ),
        ];

    /// <summary>The scenarios that the sheet is about.</summary>
    /// <exception cref="InvalidDataException">
    /// It names none, one that is not among these, or one that has changed since.
    /// </exception>
    public IReadOnlyList<Scenario> Among(IReadOnlyList<Scenario> known)
    {
        var byId = known.ToLookup(scenario => Spreadsheet.Key(scenario.Id));
        var named = new HashSet<Scenario>();
        foreach (var row in rows.Values.Where(row => row.Kind is Exported or List))
        {
            var scenario = byId[Spreadsheet.Key(row.Scenario)].FirstOrDefault()
                ?? throw sheet.Refusal(
                    row,
                    $"There is no scenario '{row.Scenario}'. For one of your own, give the same --features as to 's124 export'."
                );
            if (row.Kind == Exported && Spreadsheet.Key(row.Answer) != DigestMark + scenario.Digest)
            {
                throw sheet.Refusal(
                    row,
                    $"The scenario '{scenario.Id}' has changed since it was exported. Judge the sheet with the release, or the feature file, that wrote it."
                );
            }

            named.Add(scenario);
        }

        return named.Count > 0
            ? [.. known.Where(named.Contains)]
            : throw new InvalidDataException($"{sheet.Path}: no row names a scenario.");
    }

    public RunResults Run(RunSettings settings, IReadOnlyList<Scenario> scenarios) =>
        AnsweredRun.Run(this, settings, scenarios);

    /// <summary>Null where the answer is blank, or its row is gone.</summary>
    public Seen? To(Scenario scenario, int check, string item)
    {
        if (!rows.TryGetValue(Key(List, scenario.Id, $"{check}", item), out var row))
        {
            return null;
        }

        asked.Add(row);
        return Read(row);
    }

    /// <summary>The tester's notes on a scenario.</summary>
    public IEnumerable<string> Notes(Scenario scenario) =>
        Of(scenario).Where(row => row.Note.Length > 0).Select(row => $"Check {row.Check}, {row.Item}: {row.Note}");

    /// <exception cref="InvalidDataException">A row answers something that the scenario never asked.</exception>
    public void RequireAllAsked(Scenario scenario)
    {
        if (Of(scenario).FirstOrDefault(row => !asked.Contains(row)) is { } stray)
        {
            throw sheet.Refusal(
                stray,
                $"Check {stray.Check} of '{scenario.Id}' does not ask about '{stray.Item}'. For a warning that is not on the sheet, answer yes to '{AnyOther}'."
            );
        }
    }

    private IEnumerable<AnswerRow> Of(Scenario scenario) =>
        rows.Values.Where(row => row.Kind == List && Spreadsheet.Key(row.Scenario) == Spreadsheet.Key(scenario.Id));

    private string? Fact(string item) =>
        rows.GetValueOrDefault(Key(About, "", "", item))?.Answer is { Length: > 0 } answer ? answer : null;

    private Seen? Read(AnswerRow row)
    {
        if (row.Answer.Length == 0)
        {
            return null;
        }

        var word = Spreadsheet.Key(row.Answer);
        if (Vocabulary.Where(entry => entry.Words.Contains(word)).ToList() is [var meant])
        {
            return meant.Seen;
        }

        var taught = string.Join(", ", Vocabulary.Select(entry => entry.Words[0]));
        throw sheet.Refusal(row, $"'{row.Answer}' is not an answer. Write {taught}, or leave it blank.");
    }

    private static (string, string, string, string) Key(string kind, string scenario, string check, string item) =>
        (kind, Spreadsheet.Key(scenario), check, Spreadsheet.Key(item).TrimStart('\''));
}
