using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Checks;
using S124.Reports;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Cli.Output;

/// <summary>Requirements with what tests each, for a person or for a program.</summary>
internal sealed class CoverageOutput(Terminal terminal)
{
    private const int MostNamed = 3;

    private static readonly JsonSerializerOptions Indented = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public void PrintText(List<RequirementEntry> chosen, Coverage coverage)
    {
        foreach (var entry in chosen)
        {
            var evidence = coverage.For(entry);
            terminal.Out.WriteLine(
                terminal.Bold(Visible.Text($"{entry.Clause}  {entry.Id}"))
                    + Visible.Text($"  ({entry.Level.Name()}, {entry.Role})")
            );
            (string Label, string? Text)[] lines =
            [
                ("", entry.Summary),
                (
                    "scenarios: ",
                    evidence.Count == 0
                        ? null
                        : string.Join(
                            ", ",
                            evidence
                                .Take(MostNamed)
                                .Select(one =>
                                    one.Scenario.Id + (one.Outcome == Outcome.Passed ? "" : $" ({one.Outcome.Name()})")
                                )
                        ) + (evidence.Count > MostNamed ? $" and {evidence.Count - MostNamed} more" : "")
                ),
                ("checks: ", entry.Checks.Count == 0 ? null : string.Join(", ", entry.Checks)),
                ("manual: ", entry.Manual),
                ("answer: ", entry.Answer is { } answer ? $"{answer.Name()} {entry.Note}".TrimEnd() : null),
                ("", IsOnlyWarned(entry, evidence) ? "A breach is only warned." : null),
            ];
            foreach (var (label, text) in lines.Where(line => line.Text is not null))
            {
                terminal.Out.WriteLine($"    {label}{Visible.Text(text!)}");
            }
        }

        terminal.Out.WriteLine();
        foreach (var level in chosen.GroupBy(entry => entry.Level).OrderBy(level => level.Key))
        {
            var automated = level.Count(entry => entry.Checks.Count > 0 || coverage.For(entry).Count > 0);
            var (manual, warned) = (
                level.Count(entry => entry.Manual is not null),
                level.Count(entry => IsOnlyWarned(entry, coverage.For(entry)))
            );
            var share = $"{100 * automated / level.Count()}%{(warned > 0 ? $"; {warned} of them only warned" : "")}";
            var unjudged = level.Count() - automated - manual;
            terminal.Out.WriteLine(
                $"{level.Key.Name()}: {level.Count()} in all, {automated} automated ({share}), {manual} manual, {unjudged} not judged"
            );
        }
    }

    public void PrintJson(List<RequirementEntry> chosen, Coverage coverage)
    {
        var rows = chosen.Select(entry => new
        {
            entry.Id,
            entry.Clause,
            Level = entry.Level.Name(),
            entry.Role,
            entry.Summary,
            Scenarios = coverage.For(entry).Select(one => new { one.Scenario.Id, Outcome = one.Outcome.Name() }),
            entry.Checks,
            OnlyWarned = IsOnlyWarned(entry, coverage.For(entry)),
            entry.Manual,
            Answer = entry.Answer?.Name(),
        });
        terminal.Out.WriteLine(JsonSerializer.Serialize(new { Requirements = rows }, Indented));
    }

    /// <summary>A "must" whose every test can do no more than warn, as where prose has to be read.</summary>
    private static bool IsOnlyWarned(RequirementEntry entry, IReadOnlyList<Evidence> evidence) =>
        entry is { Level: Level.Must, Manual: null }
        && evidence.Count > 0
        && evidence.All(one => one.Level == Level.Should)
        && entry.Checks.SelectMany(CheckList.Find).All(check => check.Severity == Severity.Warning);
}
