using S124.Reports;
using S124.Results;
using S124.Workflows.SelfCheck;

namespace S124.Cli.Output;

/// <summary>Prints the findings of <c>s124 selfcheck</c>, each as soon as it is known.</summary>
/// <param name="mostNamed">How many of the scenarios that catch a fault are named.</param>
internal sealed class SelfCheckText(Terminal terminal, int mostNamed)
{
    /// <summary>Prints the findings as they come, and gives them back.</summary>
    public List<FaultFinding> Print(IEnumerable<FaultFinding> findings) =>
        PrintAll(findings, "Seeded faults", finding => PrintLine(Describe(finding), finding.Problems));

    /// <summary>Prints the findings as they come, and gives them back.</summary>
    public List<VariantFinding> Print(IEnumerable<VariantFinding> findings) =>
        PrintAll(findings, "Correct variants", finding => PrintLine(finding.Variant.Id, finding.Problems));

    public void PrintTwins(List<IReadOnlyList<FaultyImplementation>> twins)
    {
        var mark = terminal.Paint("note", Outcome.Open);
        twins.ForEach(group =>
            terminal.Out.WriteLine($"{mark} exactly the same scenarios catch {string.Join(" and ", group)}")
        );
    }

    public void PrintTotals(SuiteCheck check, List<FaultFinding> faults, int twinGroups, List<VariantFinding> variants)
    {
        terminal.Out.WriteLine();
        if (check.RunsWrittenScenarios && faults.Count > 0)
        {
            var caught = faults.Count(finding => finding.Problems.Count == 0);
            var twins = check.SeeksTwins
                ? $", and leave {Wording.Count(twinGroups, "group")} that they cannot tell apart"
                : "";
            terminal.Out.WriteLine(
                $"The written scenarios catch {caught} of {Wording.Count(faults.Count, "fault")}{twins}."
            );
            PrintIds(
                "Not caught",
                faults.Where(finding => finding.Problems.Count > 0).Select(finding => finding.Fault.Id)
            );
        }

        foreach (var tally in FuzzingTally.ByRole(faults))
        {
            var median =
                tally.MedianDatasets > 0
                    ? $" The median shrunk case has {Wording.Count(tally.MedianDatasets, "dataset")}."
                    : "";
            terminal.Out.WriteLine(
                $"Fuzzing catches {tally.Caught} of the {tally.Faults} faults of the role {tally.Role} "
                    + $"within {check.Cases:N0} cases.{median}"
            );
        }

        if (variants.Count > 0)
        {
            var passed = variants.Count(finding => finding.Problems.Count == 0);
            terminal.Out.WriteLine($"{passed} of {Wording.Count(variants.Count, "correct variant")} raised no alarm.");
            PrintIds(
                "Alarmed",
                variants.Where(finding => finding.Problems.Count > 0).Select(finding => finding.Variant.Id)
            );
        }
    }

    /// <summary>Repeats ids below the totals, since a log may keep only its last lines.</summary>
    private void PrintIds(string label, IEnumerable<string> ids)
    {
        if (string.Join(", ", ids) is { Length: > 0 } named)
        {
            terminal.Out.WriteLine($"{label}: {named}");
        }
    }

    private List<T> PrintAll<T>(IEnumerable<T> findings, string heading, Action<T> print)
    {
        List<T> printed = [];
        foreach (var finding in findings)
        {
            if (printed.Count == 0)
            {
                terminal.Out.WriteLine(terminal.Bold(heading));
            }

            print(finding);
            printed.Add(finding);
        }

        return printed;
    }

    private void PrintLine(string line, IReadOnlyList<string> problems)
    {
        var mark = problems.Count == 0 ? terminal.Paint("ok ", Outcome.Passed) : terminal.Paint("BAD", Outcome.Failed);
        terminal.Out.WriteLine($"{mark} {line}");
        foreach (var problem in problems)
        {
            terminal.Out.WriteLine($"      {problem.TrimEnd().ReplaceLineEndings("\n        ")}");
        }
    }

    private string Describe(FaultFinding finding)
    {
        List<string> notes = [];
        if (finding.Catchers is { } catchers)
        {
            notes.Add(catchers.Count == 0 ? "missed" : Shortened([.. catchers.Select(scenario => scenario.Id)]));
        }

        if (finding.WasFuzzed)
        {
            notes.Add(finding.Fuzzed is { } fuzzed ? $"fuzzing finds it in case {fuzzed.Cases}" : "fuzzing misses it");
        }

        var fault = finding.Fault;
        return $"{fault.Id} ({fault.Role}, {Wording.Clause(fault.Clause)}): {string.Join("; ", notes)}";
    }

    private string Shortened(List<string> ids)
    {
        var named = string.Join(", ", ids.Take(mostNamed));
        return ids.Count > mostNamed ? $"{named} and {ids.Count - mostNamed} more" : named;
    }
}
