using S124.Adapters;
using S124.Conformance.Core.Tables;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;
using S124.Workflows.ByHand.Packed;
using S124.Workflows.Certifying;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>What a tester saw of one warning.</summary>
internal enum Seen
{
    InForce,
    Twice,
    Unauthenticated,
    InForceAndEnded,
    Cancelled,
    Missing,
    Absent,
}

/// <summary>The rows of an answer sheet that an export asks, and what they mean once they are filled in.</summary>
internal sealed class Answers : IAnsweredSheet
{
    /// <summary>Asked at each check, since a list is judged whole.</summary>
    public const string AnyOther = "any other warning";

    public const string List = "list";

    private const string About = "about";
    private const string Exported = "scenario";
    private const string Series = "series";
    private const string PackedChecks = "packed checks";
    private const string DigestMark = "digest-";

    /// <summary>
    /// Every kind of row. A row of any other kind is refused, so that no answer is passed over unseen.
    /// </summary>
    private static readonly string[] Kinds = [About, Exported, List, Series, Checklist.Kind];

    private static readonly string[] Facts = ["equipment", "version", "tester", "edition", PackedChecks];

    private readonly AnswerSheet sheet;
    private readonly Dictionary<(string Kind, string Scenario, string Check, string Item), AnswerRow> rows = [];
    private readonly ILookup<string, AnswerRow> byScenario;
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
        var copied = rows.Values.Where(row => row.Kind == Series).ToList();
        seen.UnionWith(
            shown
                .Select(one => (Seen?)one.Sign)
                .Where(sign => copied.Exists(row => CopiedNumbers.Mentions(row.Answer, sign!.Value)))
        );
        byScenario = rows
            .Values.Where(row => row.Kind is List or Series)
            .ToLookup(row => Spreadsheet.Key(row.Scenario));
        IsPacked = copied.Count > 0;
        RequireEveryPackedCheck();
        var equipment = Exercise.Equipment(
            Fact("equipment") ?? "Unnamed equipment",
            Fact("version") ?? "",
            edition,
            shown.Where(one => seen.Contains(one.Sign)).Select(one => one.Capability)
        );
        Hello = IsPacked ? PackedTerms.Of(equipment) : equipment;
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

    /// <summary>Whether the sheet is that of a packed kit, on which the tester copies down each series.</summary>
    public bool IsPacked { get; }

    public static IEnumerable<AnswerRow> AboutTheTest =>
        Facts.TakeWhile(fact => fact != "edition").Select(fact => new AnswerRow(About, "", "", fact));

    /// <summary>The rows that say what was exported, and that the tester leaves as they are.</summary>
    public static IEnumerable<AnswerRow> OfExport(IEnumerable<Scenario> scenarios, string edition) =>
        scenarios
            .Select(scenario => new AnswerRow(Exported, scenario.Id, "", "exported as", DigestMark + scenario.Digest))
            .Prepend(new AnswerRow(About, "", "", "edition", edition));

    public static AnswerRow OfWarning(Scenario scenario, int check, string label) =>
        new(List, scenario.Id, $"{check}", label);

    public static AnswerRow OfSeries(Scenario scenario, int check, string name) =>
        new(Series, scenario.Id, $"{check}", name);

    public static AnswerRow OfPackedChecks(int count) => new(About, "", "", PackedChecks, $"{count}");

    /// <summary>The scenarios that the sheet is about.</summary>
    /// <exception cref="InvalidDataException">
    /// It names none, one that is not among these, or one that has changed since.
    /// </exception>
    public IReadOnlyList<Scenario> Among(IReadOnlyList<Scenario> known)
    {
        var byId = known.ToLookup(scenario => Spreadsheet.Key(scenario.Id));
        var named = new HashSet<Scenario>();
        foreach (var row in rows.Values.Where(row => row.Kind is Exported or List or Series))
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

    /// <summary>What a packed sheet has for one check of a scenario.</summary>
    /// <exception cref="InvalidDataException">A row of it cannot be read.</exception>
    public CopiedList Copied(Scenario scenario, int check, ExportedList expected)
    {
        var ofCheck = SeriesRowsOf(scenario.Id).Where(row => row.Check == $"{check}").ToList();
        asked.UnionWith(ofCheck);
        return new CopiedList(sheet, ofCheck, expected);
    }

    public bool Asks(Scenario scenario, int check, string item) =>
        rows.ContainsKey(Key(List, scenario.Id, $"{check}", item));

    public IEnumerable<AnswerRow> SeriesRowsOf(string scenario) =>
        byScenario[Spreadsheet.Key(scenario)].Where(row => row.Kind == Series);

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

    private IEnumerable<AnswerRow> Of(Scenario scenario) => byScenario[Spreadsheet.Key(scenario.Id)];

    /// <summary>Only one scenario of a packed check has its row for any other warning, so none would miss it.</summary>
    private void RequireEveryPackedCheck()
    {
        var present = rows.Values.Count(row => row.Kind == List && Spreadsheet.Key(row.Item) == AnyOther);
        if (IsPacked && Fact(PackedChecks) != $"{present}")
        {
            throw new InvalidDataException(
                $"{sheet.Path}: the row '{PackedChecks}', or a row for '{AnyOther}', is gone. "
                    + "Leave an answer blank, and keep its row."
            );
        }
    }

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
