using S124.Results;

namespace S124.Workflows.Gating;

/// <summary>Decides the exit code of a run, or of its merged shards.</summary>
/// <param name="requiredProfiles">The profiles that have to conform, whatever the baseline says.</param>
internal sealed class RunGate(IReadOnlyList<string> requiredProfiles, BaselineGate? baseline)
{
    /// <summary>The exit code of a fuzz campaign, which has no baseline and no required profile.</summary>
    /// <exception cref="UsageException">The campaign stopped, or judged nothing.</exception>
    public static int ExitCodeOfCampaign(RunResults results)
    {
        if (results.Run.Stopped is { } reason)
        {
            throw new UsageException(reason);
        }

        if (results.Scenarios.Count == 0)
        {
            throw new UsageException(
                "No case could be judged: each needs a capability or an edition that the adapter does not declare."
            );
        }

        return ExitCodes.For(passed: HasNoFailure(results));
    }

    /// <inheritdoc cref="BaselineGate.Mark"/>
    public RunResults Mark(RunResults results)
    {
        RefuseUnder(results.Run.Proposal);
        return baseline?.Mark(results) ?? results;
    }

    /// <exception cref="UsageException">There is a proposal, and the gate is to hold a run to the standard.</exception>
    public void RefuseUnder(ProposalInfo? proposal)
    {
        if (proposal is not null && (baseline is not null || requiredProfiles.Count > 0))
        {
            throw new UsageException(
                "The verdicts under a proposal are not the standard's, so such a run takes no --baseline or --require."
            );
        }
    }

    /// <exception cref="UsageException">The run stopped, or judged nothing.</exception>
    public GateDecision Decide(RunResults results)
    {
        if (!results.Run.Complete)
        {
            throw new UsageException(results.Run.Stopped ?? "The run did not finish.");
        }

        // One shard may hold only scenarios of roles that the adapter does not have.
        // Where the baseline judged what this run skips, the product got worse, and the command was right.
        if (!JudgedAnything(results) && results.Run.Shard is null && baseline?.Rejects(results) != true)
        {
            var reason = results.Scenarios is [var first, ..] ? first.Reason : "";
            throw new UsageException($"No scenario ran. {reason}");
        }

        var comparison = baseline?.Apply(results);
        var scenariosPass = comparison?.Passes ?? HasNoFailure(results);
        var checklistPasses = results.Verdicts.All(verdict => verdict.Unmet is null);
        var unmetProfiles = requiredProfiles.Where(profile => !Conforms(results, profile)).ToList();
        var exitCode = ExitCodes.For(passed: scenariosPass && checklistPasses && unmetProfiles.Count == 0);
        return new GateDecision(comparison, unmetProfiles, exitCode);
    }

    private static bool HasNoFailure(RunResults results) =>
        results.Scenarios.All(scenario => scenario.Outcome < Outcome.Failed);

    /// <summary>A fuzz campaign does not keep each case as a scenario, so its tallies answer for it.</summary>
    private static bool JudgedAnything(RunResults results) =>
        results.Run.Fuzzed is { } tallies
            ? tallies.Any(tally => tally.Cases > tally.Skipped)
            : results.Scenarios.Any(scenario => scenario is not { Outcome: Outcome.Skipped, Assertions.Count: 0 });

    private static bool Conforms(RunResults results, string profile) =>
        results.Verdicts.Any(verdict => verdict.Profile == profile && verdict.Verdict == Verdict.Conforms);
}

/// <param name="Baseline">Null where no baseline was given.</param>
/// <param name="UnmetProfiles">The required profiles that do not conform.</param>
internal sealed record GateDecision(BaselineDecision? Baseline, IReadOnlyList<string> UnmetProfiles, int ExitCode);
