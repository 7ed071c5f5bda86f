using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.SelfCheck;

/// <summary>Tests that packing changes no verdict of a receiver.</summary>
internal static class PackingCheck
{
    /// <summary>A line for each profile whose packed and unpacked verdicts differ.</summary>
    /// <param name="connect">Gives a fresh receiver each time.</param>
    public static List<string> Differences(
        Func<IAdapterConnection> connect,
        IReadOnlyList<Scenario> scenarios,
        RunSettings settings
    )
    {
        var packed = SuiteRunner.Run(connect, settings with { IsPacked = true }, scenarios);
        var unpacked = SuiteRunner.Run(connect, settings, Deciding(packed, connect, scenarios, settings));
        return
        [
            .. from profile in packed.Verdicts.Concat(unpacked.Verdicts).Select(verdict => verdict.Profile).Distinct()
            where VerdictOf(packed, profile) != VerdictOf(unpacked, profile)
            select $"{profile}: packed {Describe(packed, profile)}, and unpacked {Describe(unpacked, profile)}.",
        ];
    }

    /// <summary>
    /// The scenarios that decide the unpacked verdicts. One failure decides a profile, so the rest of a profile is left
    /// out where a scenario that fails in the packed run fails alone too.
    /// </summary>
    private static List<Scenario> Deciding(
        RunResults packed,
        Func<IAdapterConnection> connect,
        IReadOnlyList<Scenario> scenarios,
        RunSettings settings
    )
    {
        HashSet<string> decided = [];
        HashSet<string> witnesses = [];
        foreach (
            var failure in packed.Scenarios.Where(result => Fails(result) && !result.Profiles.All(decided.Contains))
        )
        {
            var alone = SuiteRunner.Run(connect, settings, [.. scenarios.Where(scenario => scenario.Id == failure.Id)]);
            if (alone.Scenarios.Any(Fails))
            {
                decided.UnionWith(failure.Profiles);
                witnesses.Add(failure.Id);
            }
        }

        return
        [
            .. scenarios.Where(scenario => witnesses.Contains(scenario.Id) || !scenario.Profiles.All(decided.Contains)),
        ];
    }

    private static bool Fails(ScenarioResult result) => result.Outcome >= Outcome.Failed;

    private static Verdict? VerdictOf(RunResults results, string profile) =>
        results.Verdicts.FirstOrDefault(verdict => verdict.Profile == profile)?.Verdict;

    private static string Describe(RunResults results, string profile)
    {
        var verdict = VerdictOf(results, profile)?.ToString().ToLowerInvariant() ?? "has no verdict";
        var failure = results.Scenarios.FirstOrDefault(result => Fails(result) && result.Profiles.Contains(profile));
        return failure is null ? verdict : $"{verdict} in {failure.Id}";
    }
}
