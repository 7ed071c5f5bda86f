using S124.Reports;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows.Gating;

namespace S124.Cli.Output;

/// <summary>Prints what changed between two runs.</summary>
internal sealed class DiffOutput(Terminal terminal)
{
    public void PrintRun(string label, RunResults results)
    {
        string?[] facts =
        [
            results.Implementation.Title(),
            $"suite {results.Suite.Version}",
            Wording.Time(results.Run.Started),
            results.Run.Filter,
            Wording.Decided(results.Run),
        ];
        terminal.Out.WriteLine(Visible.Text($"{label}: {string.Join(", ", facts.OfType<string>())}"));
    }

    /// <param name="most">How many changes of each kind are listed.</param>
    public void PrintChanges(IEnumerable<ScenarioChange> changes, int most)
    {
        foreach (var kind in changes.GroupBy(change => change.Kind))
        {
            var (heading, colour) = Heading(kind.Key);
            var worstFirst = kind.OrderByDescending(change => change.After?.Outcome).ToList();
            terminal.Out.WriteLine($"\n{terminal.Paint(heading, colour)} ({worstFirst.Count})");
            terminal.Out.WriteLine(string.Join('\n', worstFirst.Take(most).Select(Describe)));
            if (worstFirst.Count > most)
            {
                terminal.Out.WriteLine($"  and {worstFirst.Count - most} more, which --all lists");
            }
        }
    }

    public void PrintTotal(RunComparison comparison, int shared)
    {
        var inBoth = comparison.Changes.Count(change => change is { IsRegression: true, Before: not null });
        var onlyInB = comparison.Regressions - inBoth;
        var more = onlyInB > 0 ? $", and {onlyInB} in those that only B has" : "";
        terminal.Out.WriteLine(
            $"\n{Wording.Count(inBoth, "regression")} in the {Wording.Count(shared, "scenario")} "
                + $"that both runs have{more}."
        );
        foreach (var loss in comparison.Losses)
        {
            terminal.Out.WriteLine($"{terminal.Paint("Worse:", Outcome.Failed)} {Visible.Text(loss.Reason!)}");
        }
    }

    private static (string Text, Outcome Colour) Heading(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Regressed => ("Regressed", Outcome.Failed),
            ChangeKind.NoLongerJudged => ("No longer judged", Outcome.Failed),
            ChangeKind.WarnedOfHarm => ("Newly warned of a harm to a ship", Outcome.Failed),
            ChangeKind.NewlyWarned => ("Newly warned", Outcome.Warned),
            ChangeKind.Fixed => ("Fixed", Outcome.Passed),
            ChangeKind.Otherwise => ("Another outcome or reading", Outcome.Open),
            ChangeKind.Rewritten => ("Changed in the suite", Outcome.Skipped),
            ChangeKind.New => ("Only in B", Outcome.Skipped),
            _ => ("Only in A", Outcome.Skipped),
        };

    private static string Describe(ScenarioChange change)
    {
        ScenarioResult?[] sides = [change.Before, change.After];
        List<string> lines = [$"  {change.Id}: {string.Join(" -> ", sides.OfType<ScenarioResult>().Select(State))}"];
        if (change.After is { } after && (change.IsRegression || after.Outcome.IsProblem()))
        {
            lines.Add($"      {OutcomeSummary.Of(after)}");
        }

        if (change.IsRegression)
        {
            lines.Add($"      {change.After!.Replay}");
        }

        return Visible.Text(string.Join('\n', lines));
    }

    private static string State(ScenarioResult scenario) =>
        scenario.Reading is null ? scenario.Outcome.Name() : $"{scenario.Outcome.Name()} ({scenario.Reading})";
}
