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
            .. Notices(results.Run),
            Verdicts(results),
            Section("Failures", [.. causes.Where(cause => cause.Outcome == Outcome.Failed).Select(CauseItem)]),
            Section("Adapter errors", [.. results.AdapterErrors().Select(ErrorItem)]),
            Section("Warnings", [.. causes.Where(cause => cause.Outcome == Outcome.Warned).Select(CauseItem)]),
            Section("Open questions", [.. results.Readings().Select(reading => ReadingItem(reading.Key))]),
            Wording.Independence,
        ];
        return $"{string.Join("\n\n", blocks.OfType<string>())}\n";
    }

    /// <summary>Text for the middle of a line or a table cell, with whatever Markdown would act on escaped.</summary>
    public static string Text(string text, int longest = LongestText) =>
        Markup().Replace(OneLine(text, longest), @"\$0");

    /// <summary>
    /// A code span, in which not even a mention or a link is acted on. Not for a table cell, which a bar would end.
    /// </summary>
    public static string Code(string text, int longest = LongestText)
    {
        var line = OneLine(text, longest);
        var fence = new string('`', Backticks().Matches(line).Select(run => run.Length).DefaultIfEmpty().Max() + 1);
        return fence.Length > 1 || line.Length == 0 ? $"{fence} {line} {fence}" : $"`{line}`";
    }

    private static IEnumerable<string> Notices(RunInfo run)
    {
        if (!run.Complete)
        {
            yield return $"> {Text(Wording.Incomplete(run))}";
        }

        if (Wording.Decided(run) is { } decided)
        {
            yield return $"> {Text(decided)}";
        }

        if (run.Filter is { } filter)
        {
            yield return $"Only a selection ran: {Code(filter)}";
        }

        if (run.Shard is { } shard)
        {
            yield return $"This is shard {Code(shard)} of a run.";
        }
    }

    private static string? Verdicts(RunResults results)
    {
        var rows = results.Verdicts.Where(results.Concerns).Select(VerdictRow).ToList();
        if (rows.Count == 0)
        {
            return null;
        }

        var outcomes = Enum.GetValues<Outcome>();
        var headings = $"| profile | verdict | {string.Join(" | ", outcomes.Select(Wording.Name))} |";
        var alignments = $"|---|---|{string.Concat(outcomes.Select(_ => "--:|"))}";
        return string.Join('\n', [headings, alignments, .. rows]);
    }

    private static string VerdictRow(ProfileVerdict verdict)
    {
        var provisional = verdict.Provisional ? " (provisional)" : "";
        var gaps = Wording.Gaps(verdict) is { Length: > 0 } some ? $": {some}" : "";
        var counts = string.Join(
            " | ",
            Enum.GetValues<Outcome>().Select(outcome => verdict.Counts.GetValueOrDefault(outcome))
        );
        return $"| {Text(verdict.Profile)} | **{verdict.Verdict.Name()}**{provisional}{gaps} | {counts} |";
    }

    private static string CauseItem(Cause cause)
    {
        var clause = Text(Wording.Clause(cause.Requirement));
        var unit = Wording.Unit(cause.Scenarios[0].Profiles is [var profile] ? profile : null);
        var count = Wording.Count(cause.Scenarios.Count, unit);
        var example = cause.Example();
        return string.Join(
            "\n  - ",
            $"- **{cause.Harm.Name()}** ({clause}, {count}): {Text(cause.Statement)}",
            $"Seen in: {Text(cause.Scenarios[0].Name)}",
            $"Expected: {Code(example.Expected)}",
            $"Actual: {Code(example.Actual ?? "nothing")}",
            $"Replay: {Command(cause.Scenarios[0])}"
        );
    }

    private static string ErrorItem(IGrouping<string, ScenarioResult> error) =>
        $"- {Wording.Count(error.Count(), "scenario")}: {Code(error.Key)}\n  - Replay: {Command(error.First())}";

    private static string ReadingItem((string Question, string Reading) taken) =>
        $"- {Code(taken.Question)}: {Code(taken.Reading)}";

    /// <summary>The replay command, never shortened, so that it can be run.</summary>
    private static string Command(ScenarioResult scenario) => Code(scenario.Replay, int.MaxValue);

    private static string? Section(string heading, List<string> items)
    {
        if (items.Count == 0)
        {
            return null;
        }

        var more = items.Count > MostItems ? $"\n- And {items.Count - MostItems} more, in the HTML report." : "";
        return $"### {heading}\n\n{string.Join('\n', items.Take(MostItems))}{more}";
    }

    private static string OneLine(string text, int longest) =>
        Visible.Text(Visible.Start(text, longest)).Replace('\n', ' ').Trim();

    /// <summary>Inline markup of CommonMark, GitHub and GitLab, and what starts a bare link or an emoji.</summary>
    [GeneratedRegex(@"[\\`*_{}\[\]<>#!|~&$@^]|:(?=\S)|(?<=[wW]{3})\.")]
    private static partial Regex Markup();

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
