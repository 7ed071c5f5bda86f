using S124.Reports;
using S124.Reports.Sections;
using S124.Results;

namespace S124.Cli.Output;

/// <summary>What the report opens on, for the terminal: the failures by cause, then the verdicts, then where the report is.</summary>
internal sealed class RunSummary(Terminal terminal)
{
    private const int MostCauses = 10;
    private const int MostErrors = 3;
    private const int LongestDetail = 400;

    public void Print(RunResults results, string report)
    {
        terminal.Out.WriteLine(
            terminal.Bold($"{Line(results.Implementation.Title())}, S-124 Edition {results.Edition}")
        );
        var causes = Cause.Of(results);
        foreach (var cause in causes.Take(MostCauses))
        {
            var example = cause.Example();
            Heading(
                cause.Outcome,
                $"{Wording.Clause(cause.Requirement)}: {cause.Harm.Name().ToLowerInvariant()}",
                cause.Scenarios.Count
            );
            terminal.Out.WriteLine($"  {Line(cause.Statement)}");
            Detail("scenario", cause.Scenarios[0].Name);
            Detail("expected", example.Expected);
            Detail("actual", example.Actual ?? "");
            terminal.Out.WriteLine($"  replay:   {Visible.Text(cause.Scenarios[0].Replay)}");
        }

        if (causes.Count > MostCauses)
        {
            terminal.Out.WriteLine($"\nThe report has {Wording.Count(causes.Count - MostCauses, "more cause")}.");
        }

        // The error that stopped a run has a message of its own.
        foreach (
            var error in results
                .AdapterErrors()
                .Where(error => results.Run.Stopped?.Contains(error.Key, StringComparison.Ordinal) != true)
                .Take(MostErrors)
        )
        {
            Heading(Outcome.Error, Line(error.Key), error.Count());
            Detail("stderr", error.First().Log?.TrimEnd().Split('\n')[^1] ?? "(nothing)");
            terminal.Out.WriteLine($"  replay:   {Visible.Text(error.First().Replay)}");
        }

        terminal.Out.WriteLine();
        if (CheckTally.Of(results) is [{ Outcome: not Outcome.Passed }, ..] tallies)
        {
            terminal.Out.WriteLine($"{CheckTable.Summary(tallies)} The report has them check by check.\n");
        }

        PrintVerdicts(results);
        if (results.Run.Fuzzed is { } roles)
        {
            terminal.Out.WriteLine($"\n{string.Join('\n', roles.Select(Tally))}");
        }

        terminal.Out.WriteLine($"\n{Wording.Headline(results)} ({results.Run.Seconds:0.0} s).");
        terminal.Out.WriteLine($"Report: {report}");
    }

    private void PrintVerdicts(RunResults results)
    {
        var concerned = results.Verdicts.ToLookup(verdict => results.Concerns(verdict));
        var width = concerned[true].Select(verdict => verdict.Profile.Length).DefaultIfEmpty().Max();
        foreach (var verdict in concerned[true])
        {
            var colour = verdict.Verdict switch
            {
                Verdict.Conforms => Outcome.Passed,
                Verdict.Partial => Outcome.Warned,
                _ => Outcome.Failed,
            };
            var counts = string.Join(", ", verdict.Counts.Select(count => $"{count.Value} {count.Key.Name()}"));
            var notes = new[] { counts, Wording.Gaps(verdict), verdict.Provisional ? "provisional" : "" }.Where(note =>
                note.Length > 0
            );
            terminal.Out.WriteLine(
                $"{Line(verdict.Profile).PadRight(width)}  {terminal.Paint(verdict.Verdict.Name().PadRight(8), colour)}  {string.Join("; ", notes)}"
            );
        }

        if (concerned[false].Any())
        {
            terminal.Out.WriteLine(
                terminal.Paint(
                    $"Not declared, so skipped: {string.Join(", ", concerned[false].Select(verdict => Line(verdict.Profile)))}",
                    Outcome.Skipped
                )
            );
        }
    }

    private static string Tally(FuzzTally tally)
    {
        (long Count, string Name)[] counts =
        [
            (tally.Passed, "passed"),
            (tally.Skipped, "skipped"),
            (tally.Warned, "warned"),
            (tally.Failed, "failed"),
            (tally.Errors, "with an adapter error"),
        ];
        var outcomes = string.Join(
            ", ",
            counts.Where(count => count.Count > 0).Select(count => $"{count.Count:N0} {count.Name}")
        );
        return $"{Line(tally.Role), -9}  {Wording.Count(tally.Cases, "case")}{(tally.Datasets > 0 ? $" ({Wording.Count(tally.Datasets, "dataset")})" : "")}: {outcomes}";
    }

    private void Heading(Outcome outcome, string text, int scenarios) =>
        terminal.Out.WriteLine(
            $"\n{terminal.Paint(outcome.Name().ToUpperInvariant(), outcome)} {terminal.Bold(Line(text))} ({Wording.Count(scenarios, "scenario")})"
        );

    private void Detail(string label, string text) => terminal.Out.WriteLine($"  {$"{label}:", -9} {Line(text)}");

    private static string Line(string text) => Visible.Start(Visible.Text(text).Replace('\n', ' '), LongestDetail);
}
