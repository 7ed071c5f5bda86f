using S124.Reports;
using S124.Reports.Audits;
using S124.Results;

namespace S124.Cli.Output;

/// <summary>An audit for the terminal: what a ship would get wrong, the formal findings by cause, the verdict.</summary>
internal sealed class AuditSummary(Terminal terminal)
{
    private const int MostPerCause = 3;
    private const int MostFormalCauses = 15;
    private const int LongestLine = 500;

    public void Print(RunResults results, string report)
    {
        var findings = new AuditFindings(results);
        terminal.Out.WriteLine(terminal.Bold(Line(results.Implementation.Title())));
        PrintHarmful(findings.Harmful);
        PrintFormal(findings.Formal);
        terminal.Out.WriteLine();
        foreach (var (reason, items) in findings.Skips)
        {
            terminal.Out.WriteLine($"Not judged ({Wording.Count(items, "item")}): {Line(reason)}");
        }

        var verdict = results.Verdicts[0].Verdict;
        var colour = verdict switch
        {
            Verdict.Conforms => Outcome.Passed,
            Verdict.Partial => Outcome.Warned,
            _ => Outcome.Failed,
        };
        terminal.Out.WriteLine($"audit  {terminal.Paint(verdict.Name(), colour)}  {Wording.Headline(results)}.");
        terminal.Out.WriteLine($"Report: {report}");
    }

    private static string Line(string text) => Visible.Start(Visible.Text(text).Replace('\n', ' '), LongestLine);

    private void PrintHarmful(IReadOnlyList<AuditCause> causes)
    {
        var heading =
            causes.Count == 0 ? "Nothing was found that would mislead a ship." : "What a ship would get wrong";
        terminal.Out.WriteLine($"\n{terminal.Bold(heading)}");
        foreach (var cause in causes)
        {
            var harm = cause.First.Harm.Name().ToLowerInvariant();
            terminal.Out.WriteLine($"\n{Word(cause)} {harm} ({cause.Clause}, {cause.Rule})");
            foreach (var finding in cause.Findings.Take(MostPerCause))
            {
                terminal.Out.WriteLine($"  {Line(finding.Effect)}");
                terminal.Out.WriteLine($"    mend:  {Line(finding.Mend)}");
                terminal.Out.WriteLine($"    where: {Line(finding.Place)}");
            }

            if (cause.Findings.Count > MostPerCause)
            {
                terminal.Out.WriteLine($"  The report has {cause.Findings.Count - MostPerCause} more of this kind.");
            }
        }
    }

    private void PrintFormal(IReadOnlyList<AuditCause> causes)
    {
        if (causes.Count == 0)
        {
            return;
        }

        terminal.Out.WriteLine($"\n{terminal.Bold("Formal findings")}");
        foreach (var cause in causes.Take(MostFormalCauses))
        {
            var count = $"{Wording.Count(cause.Findings.Count, "place")} in {Wording.Count(cause.Files, "file")}";
            terminal.Out.WriteLine($"\n{Word(cause)} {Line(cause.Statement)} ({cause.Clause}, {cause.Rule})");
            terminal.Out.WriteLine($"  {count}, first {Line($"{cause.First.Place}: {cause.First.Note.Detail}")}");
        }

        if (causes.Count > MostFormalCauses)
        {
            terminal.Out.WriteLine($"\nThe report has {Wording.Count(causes.Count - MostFormalCauses, "more cause")}.");
        }
    }

    private string Word(AuditCause cause)
    {
        var outcome = cause.First.Assertion.Outcome;
        return terminal.Paint(outcome.Name().ToUpperInvariant(), outcome);
    }
}
