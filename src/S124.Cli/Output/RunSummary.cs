using S124.Reports;
using S124.Reports.Sections;
using S124.Results;

namespace S124.Cli.Output;

/// <summary>A run for the terminal: its failures by cause, then its verdicts, then where the report is.</summary>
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
        PrintCauses(results);
        PrintAdapterErrors(results);
        terminal.Out.WriteLine();

        // The tallies come with the worst first.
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
        if (Wording.Decided(results.Run) is { } decided)
        {
            terminal.Out.WriteLine(terminal.Paint(Visible.Text(decided), Outcome.Warned));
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
        var outcomes = counts.Where(count => count.Count > 0).Select(count => $"{count.Count:N0} {count.Name}");
        var cases = Wording.Count(tally.Cases, "case");
        var datasets = tally.Datasets > 0 ? $" ({Wording.Count(tally.Datasets, "dataset")})" : "";
        return $"{Line(tally.Role), -9}  {cases}{datasets}: {string.Join(", ", outcomes)}";
    }

    private static Outcome ColourOf(Verdict verdict) =>
        verdict switch
        {
            Verdict.Conforms => Outcome.Passed,
            Verdict.Partial => Outcome.Warned,
            _ => Outcome.Failed,
        };

    private static string Notes(ProfileVerdict verdict)
    {
        var counts = string.Join(", ", verdict.Counts.Select(count => $"{count.Value} {count.Key.Name()}"));
        string[] notes = [counts, Wording.Gaps(verdict), verdict.Provisional ? "provisional" : ""];
        return string.Join("; ", notes.Where(note => note.Length > 0));
    }

    private static string Line(string text) => Visible.Start(Visible.Text(text).Replace('\n', ' '), LongestDetail);

    private void PrintCauses(RunResults results)
    {
        var causes = Cause.Of(results);
        foreach (var cause in causes.Take(MostCauses))
        {
            var example = cause.Example();
            var harm = cause.Harm.Name().ToLowerInvariant();
            PrintHeading(cause.Outcome, $"{Wording.Clause(cause.Requirement)}: {harm}", cause.Scenarios.Count);
            terminal.Out.WriteLine($"  {Line(cause.Statement)}");
            PrintDetail("scenario", cause.Scenarios[0].Name);
            PrintDetail("expected", example.Expected);
            PrintDetail("actual", example.Actual ?? "");
            if (cause.Scenarios[0] is { Outcome: Outcome.Failed, Reason: { } note })
            {
                PrintDetail("note", note);
            }

            PrintReplay(cause.Scenarios[0]);
        }

        if (causes.Count > MostCauses)
        {
            terminal.Out.WriteLine($"\nThe report has {Wording.Count(causes.Count - MostCauses, "more cause")}.");
        }
    }

    private void PrintAdapterErrors(RunResults results)
    {
        foreach (var error in results.AdapterErrors().Where(error => !StoppedTheRun(error.Key)).Take(MostErrors))
        {
            var lastLogLine = error.First().Log?.TrimEnd().Split('\n')[^1];
            PrintHeading(Outcome.Error, Line(error.Key), error.Count());
            PrintDetail("stderr", lastLogLine ?? "(nothing)");
            PrintReplay(error.First());
        }

        // The error that stopped a run gets a message of its own.
        bool StoppedTheRun(string message) =>
            results.Run.Stopped is { } reason && reason.Contains(message, StringComparison.Ordinal);
    }

    private void PrintVerdicts(RunResults results)
    {
        var declared = results.Verdicts.Where(results.Concerns).ToList();
        var width = declared.Select(verdict => verdict.Profile.Length).DefaultIfEmpty().Max();
        foreach (var verdict in declared)
        {
            var word = terminal.Paint(verdict.Verdict.Name().PadRight(8), ColourOf(verdict.Verdict));
            terminal.Out.WriteLine($"{Line(verdict.Profile).PadRight(width)}  {word}  {Notes(verdict)}");
        }

        var undeclared = results.Verdicts.Where(verdict => !results.Concerns(verdict)).ToList();
        if (undeclared.Count > 0)
        {
            var profiles = string.Join(", ", undeclared.Select(verdict => Line(verdict.Profile)));
            terminal.Out.WriteLine(terminal.Paint($"Not declared, so skipped: {profiles}", Outcome.Skipped));
        }
    }

    private void PrintHeading(Outcome outcome, string text, int scenarios)
    {
        var word = terminal.Paint(outcome.Name().ToUpperInvariant(), outcome);
        terminal.Out.WriteLine($"\n{word} {terminal.Bold(Line(text))} ({Wording.Count(scenarios, "scenario")})");
    }

    private void PrintDetail(string label, string text) => terminal.Out.WriteLine($"  {label + ":", -9} {Line(text)}");

    private void PrintReplay(ScenarioResult scenario) =>
        terminal.Out.WriteLine($"  replay:   {Visible.Text(scenario.Replay)}");
}
