using System.Text.Encodings.Web;
using System.Text.Json;
using S124.Reports;
using S124.Results;
using S124.Results.Requirements;
using S124.Workflows.Certifying;

namespace S124.Cli.Output;

/// <summary>Requirements with what tests each, for a person or for a program.</summary>
internal sealed class CoverageOutput(Terminal terminal, Coverage coverage)
{
    private const int MostNamed = 3;

    private static readonly JsonSerializerOptions Indented = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public void PrintText(List<RequirementEntry> chosen)
    {
        chosen.ForEach(PrintEntry);
        terminal.Out.WriteLine();
        foreach (var level in chosen.GroupBy(entry => entry.Level).OrderBy(level => level.Key))
        {
            terminal.Out.WriteLine($"{level.Key.Name()}: {Tally([.. level])}");
        }
    }

    public void PrintJson(List<RequirementEntry> chosen)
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
            OnlyWarned = IsOnlyWarned(entry),
            entry.Manual,
            Answer = entry.Answer?.Name(),
        });
        terminal.Out.WriteLine(JsonSerializer.Serialize(new { Requirements = rows }, Indented));
    }

    private static string Scenarios(IReadOnlyList<Evidence> evidence)
    {
        var named = string.Join(", ", evidence.Take(MostNamed).Select(Scenario));
        return evidence.Count > MostNamed ? $"{named} and {evidence.Count - MostNamed} more" : named;
    }

    private static string Scenario(Evidence evidence) =>
        evidence.Outcome == Outcome.Passed
            ? evidence.Scenario.Id
            : $"{evidence.Scenario.Id} ({evidence.Outcome.Name()})";

    private void PrintEntry(RequirementEntry entry)
    {
        var title = terminal.Bold(Visible.Text($"{entry.Clause}  {entry.Id}"));
        terminal.Out.WriteLine(title + Visible.Text($"  ({entry.Level.Name()}, {entry.Role})"));
        foreach (var detail in Details(entry))
        {
            terminal.Out.WriteLine($"    {Visible.Text(detail)}");
        }
    }

    private IEnumerable<string> Details(RequirementEntry entry)
    {
        yield return entry.Summary;
        if (coverage.For(entry) is { Count: > 0 } evidence)
        {
            yield return $"scenarios: {Scenarios(evidence)}";
        }

        if (entry.Checks.Count > 0)
        {
            yield return $"checks: {string.Join(", ", entry.Checks)}";
        }

        if (entry.Manual is not null)
        {
            yield return $"manual: {entry.Manual}";
        }

        if (entry.Answer is { } answer)
        {
            yield return $"answer: {answer.Name()} {entry.Note}".TrimEnd();
        }

        if (IsOnlyWarned(entry))
        {
            yield return "A breach is only warned.";
        }
    }

    private string Tally(List<RequirementEntry> entries)
    {
        var automated = entries.Count(entry => entry.Checks.Count > 0 || coverage.For(entry).Count > 0);
        var manual = entries.Count(entry => entry.Manual is not null);
        var unjudged = entries.Count - automated - manual;
        var onlyWarned = entries.Count(IsOnlyWarned);
        var percent = $"{100 * automated / entries.Count}%";
        var share = onlyWarned > 0 ? $"{percent}; {onlyWarned} of them only warned" : percent;
        return $"{entries.Count} in all, {automated} automated ({share}), {manual} manual, {unjudged} not judged";
    }

    private bool IsOnlyWarned(RequirementEntry entry) => RequirementReview.IsOnlyWarned(entry, coverage.For(entry));
}
