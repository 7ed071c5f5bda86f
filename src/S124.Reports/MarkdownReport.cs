using System.Text.RegularExpressions;
using S124.Results;

namespace S124.Reports;

/// <summary>A run in brief, for a CI job's summary or a pull request. It stays short however much failed.</summary>
internal static partial class MarkdownReport
{
    private const int MostItems = 10;
    private const int LongestText = 300;

    public static string Render(RunResults results)
    {
        var causes = Cause.Of(results);
        string?[] blocks =
        [
            $"## S-124 conformance of {Code(results.Implementation.Title())}",
            $"**{Wording.Headline(results)}.** Edition {Text(results.Edition)}, suite {Text(results.Suite.Version)}.",
            results.Run.Complete ? null : $"> {Text(Wording.Incomplete(results.Run))}",
            Wording.Decided(results.Run) is { } decided ? $"> {Text(decided)}" : null,
            results.Run.Filter is { } filter ? $"Only a selection ran: {Code(filter)}" : null,
            results.Run.Shard is { } shard ? $"This is shard {Code(shard)} of a run." : null,
            Verdicts(results),
            Section("Failures", [.. causes.Where(cause => cause.Outcome == Outcome.Failed).Select(Item)]),
            Section(
                "Adapter errors",
                [
                    .. results
                        .AdapterErrors()
                        .Select(error =>
                            $"- {Wording.Count(error.Count(), "scenario")}: {Code(error.Key)}\n  - Replay: {Command(error.First())}"
                        ),
                ]
            ),
            Section("Warnings", [.. causes.Where(cause => cause.Outcome == Outcome.Warned).Select(Item)]),
            Section(
                "Open points",
                [
                    .. results
                        .Readings()
                        .Select(reading => $"- {Code(reading.Key.Question)}: {Code(reading.Key.Reading)}"),
                ]
            ),
            Wording.Independence,
        ];
        return $"{string.Join("\n\n", blocks.OfType<string>())}\n";
    }

    /// <summary>Text for the middle of a line or a table cell, with whatever Markdown would act on escaped.</summary>
    public static string Text(string text) => Active().Replace(OneLine(text, LongestText), @"\$0");

    /// <summary>A code span, in which not even a mention or a link is acted on. Not for a table cell, which a bar would end.</summary>
    public static string Code(string text, int longest = LongestText)
    {
        var line = OneLine(text, longest);
        var fence = new string('`', Backticks().Matches(line).Select(run => run.Length).DefaultIfEmpty().Max() + 1);
        return fence.Length > 1 || line.Length == 0 ? $"{fence} {line} {fence}" : $"`{line}`";
    }

    private static string? Verdicts(RunResults results)
    {
        var outcomes = Enum.GetValues<Outcome>();
        var rows = results
            .Verdicts.Where(results.Concerns)
            .Select(verdict =>
            {
                var gaps = Wording.Gaps(verdict) is { Length: > 0 } some ? $": {some}" : "";
                var counts = string.Join(" | ", outcomes.Select(outcome => verdict.Counts.GetValueOrDefault(outcome)));
                return $"\n| {Text(verdict.Profile)} | **{verdict.Verdict.Name()}**{(verdict.Provisional ? " (provisional)" : "")}{gaps} | {counts} |";
            })
            .ToList();
        return rows.Count == 0
            ? null
            : $"| profile | verdict | {string.Join(" | ", outcomes.Select(Wording.Name))} |\n|---|---|{string.Concat(outcomes.Select(_ => "--:|"))}{string.Concat(rows)}";
    }

    private static string Item(Cause cause) =>
        string.Join(
            "\n  - ",
            $"- **{cause.Harm.Name()}** ({Text(Wording.Clause(cause.Requirement))}, {Wording.Count(cause.Scenarios.Count, "scenario")}): {Text(cause.Statement)}",
            $"Seen in: {Text(cause.Scenarios[0].Name)}",
            $"Expected: {Code(cause.Example().Expected)}",
            $"Actual: {Code(cause.Example().Actual ?? "nothing")}",
            $"Replay: {Command(cause.Scenarios[0])}"
        );

    /// <summary>A command that is cut short is of no use.</summary>
    private static string Command(ScenarioResult scenario) => Code(scenario.Replay, int.MaxValue);

    private static string? Section(string heading, List<string> items) =>
        items.Count == 0
            ? null
            : $"### {heading}\n\n{string.Join('\n', items.Take(MostItems))}{(items.Count > MostItems ? $"\n- And {items.Count - MostItems} more, in the HTML report." : "")}";

    private static string OneLine(string text, int longest) =>
        Visible.Text(Visible.Start(text, longest)).Replace('\n', ' ').Trim();

    /// <summary>Inline markup of CommonMark, GitHub and GitLab, and what starts a bare link or an emoji.</summary>
    [GeneratedRegex(@"[\\`*_{}\[\]<>#!|~&$@^]|:(?=\S)|(?<=[wW]{3})\.")]
    private static partial Regex Active();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
