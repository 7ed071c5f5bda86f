using S124.Reports;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows.Gating;

namespace S124.Cli.Output;

/// <summary>Says how a run differs from its baseline, and which required profiles do not conform.</summary>
internal sealed class GateOutput(Terminal terminal)
{
    private const int MostLines = 20;

    public void Print(GateDecision decision)
    {
        if (decision.Baseline is { WasRewritten: true } rewritten)
        {
            PrintRewriting(rewritten.Path, rewritten.Outcome);
        }
        else if (decision.Baseline is { } compared)
        {
            PrintComparison(compared.Path, compared.Outcome);
            PrintLimits(compared);
        }

        foreach (var profile in decision.UnmetProfiles)
        {
            terminal.Complain($"the required profile '{profile}' does not conform.");
        }
    }

    private static string NewlyWrong(ScenarioResult scenario) =>
        $"{scenario.Id}: {OutcomeSummary.Of(scenario)}\n          {scenario.Replay}";

    private static string Stale(string path, KnownFailure entry, ScenarioResult scenario) =>
        $"{Place(path, entry)}: {entry.Id} is listed as failing, and its outcome is now: {scenario.Outcome.Name()}";

    private static string Unknown(string path, KnownFailure entry) =>
        $"{Place(path, entry)}: there is no scenario {entry.Id}";

    private static string Known(KnownFailure entry)
    {
        var name = entry.Flaky ? $"{entry.Id} (flaky)" : entry.Id;
        return entry.Reason is null ? name : $"{name}: {entry.Reason}";
    }

    private static string Place(string path, KnownFailure entry) => entry.Line > 0 ? $"{path}:{entry.Line}" : path;

    private void PrintRewriting(string path, BaselineOutcome outcome)
    {
        var accepted = outcome.NewlyWrong.Count;
        var removed = outcome.Stale.Count + outcome.Unknown.Count;
        terminal.Out.WriteLine($"\nBaseline {Visible.Text(path)} rewritten: {accepted} added, {removed} removed.");
        PrintList("WORSE", Outcome.Warned, outcome.Losses.Select(loss => loss.Reason!));
    }

    private void PrintLimits(BaselineDecision decision)
    {
        if (decision.ComparedOnlyAPart)
        {
            terminal.Out.WriteLine("What the filter or the shard left out was not compared with the baseline.");
        }

        if (decision.ListsOnlyIds)
        {
            terminal.Out.WriteLine(
                "This baseline lists only ids, so it cannot show that less is tested or that a harm grew. "
                    + "To add that, run once with --update-baseline on a build that you accept."
            );
        }
    }

    private void PrintComparison(string path, BaselineOutcome outcome)
    {
        terminal.Out.WriteLine(
            $"\nBaseline {Visible.Text(path)}: {outcome.NewlyWrong.Count} newly wrong, {outcome.Stale.Count} stale, "
                + $"{outcome.Unknown.Count} unknown, {outcome.Known.Count} known."
        );
        PrintList("WORSE", Outcome.Failed, outcome.Losses.Select(loss => loss.Reason!));
        PrintList("NEW", Outcome.Failed, outcome.NewlyWrong.Select(NewlyWrong));
        PrintList("STALE", Outcome.Warned, outcome.Stale.Select(stale => Stale(path, stale.Entry, stale.Scenario)));
        PrintList("UNKNOWN", Outcome.Warned, outcome.Unknown.Select(entry => Unknown(path, entry)));
        PrintList("known", Outcome.Skipped, outcome.Known.Select(Known));
        if (!outcome.Holds)
        {
            terminal.Out.WriteLine("To accept this run as it is, repeat it with --update-baseline.");
        }
    }

    private void PrintList(string label, Outcome colour, IEnumerable<string> entries)
    {
        var lines = entries.ToList();
        if (lines.Count > MostLines)
        {
            lines = [.. lines.Take(MostLines), $"and {lines.Count - MostLines} more"];
        }

        foreach (var line in lines)
        {
            terminal.Out.WriteLine($"  {terminal.Paint(label.PadRight(7), colour)} {Visible.Text(line)}");
        }
    }
}
