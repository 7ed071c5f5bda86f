using S124.Cli.Output;
using S124.Reports;
using S124.Results;
using S124.Workflows;

namespace S124.Cli.Gating;

/// <summary>The exit code of a run, or of its merged shards.</summary>
internal sealed class Conclusion(Terminal terminal)
{
    /// <param name="required">The profiles that have to conform, whatever the baseline says.</param>
    /// <exception cref="UsageException">The run stopped, or judged nothing.</exception>
    public int Of(
        RunResults results,
        IEnumerable<string> required,
        BaselineGate? baseline,
        IReadOnlyList<string> features
    )
    {
        if (Wording.Decided(results.Run) is { } decided)
        {
            terminal.Out.WriteLine(terminal.Paint(Visible.Text(decided), Outcome.Warned));
        }

        if (!results.Run.Complete)
        {
            throw new UsageException(results.Run.Stopped ?? "The run did not finish.");
        }

        // One shard may hold only scenarios of other roles. A fuzz campaign keeps a scenario only where it found a fault.
        var judged = results.Run.Fuzzed?.Any(tally => tally.Cases > tally.Skipped)
            ?? results.Scenarios.Any(scenario => scenario is not { Outcome: Outcome.Skipped, Assertions.Count: 0 });
        if (!judged && results.Run.Shard is null)
        {
            throw new UsageException($"No scenario ran. {(results.Scenarios is [var first, ..] ? first.Reason : "")}");
        }

        var passes = baseline?.Passes(results, features)
            ?? results.Scenarios.All(scenario => scenario.Outcome < Outcome.Failed);
        var unmet = required
            .Where(profile =>
                !results.Verdicts.Any(verdict => verdict.Profile == profile && verdict.Verdict == Verdict.Conforms)
            )
            .ToList();
        unmet.ForEach(profile => terminal.Error.WriteLine($"s124: the required profile '{profile}' does not conform."));
        return passes && unmet.Count == 0 && results.Verdicts.All(verdict => verdict.Unmet is null)
            ? ExitCodes.Success
            : ExitCodes.Failure;
    }
}
