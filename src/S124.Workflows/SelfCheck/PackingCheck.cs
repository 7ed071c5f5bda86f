using System.Text.Json;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.SelfCheck;

/// <summary>Tests that packing changes no verdict of a receiver. It takes one receiver at a time.</summary>
internal sealed class PackingCheck(IReadOnlyList<Scenario> scenarios, RunSettings settings)
{
    /// <summary>A plan takes longer than most checks, and serves each receiver with the same <c>hello</c>.</summary>
    private (string Hello, PackPlan Plan)? lastPlan;

    public static PackingCheck OfWholeSuite() =>
        new(
            [.. BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == Role.Receiver)],
            new RunSettings { Pictures = Pictures.OfNone }
        );

    /// <summary>A line for each profile whose packed and unpacked verdicts differ.</summary>
    /// <param name="connect">Gives a fresh receiver each time.</param>
    public List<string> Differences(Func<IAdapterConnection> connect)
    {
        var packed = SuiteRunner.Run(
            connect,
            settings with
            {
                IsPacked = true,
                SeeksOnlyVerdicts = true,
            },
            scenarios,
            Plan
        );
        var unpacked = SuiteRunner.Run(connect, settings, Deciding(packed, connect));
        return
        [
            .. from profile in packed.Verdicts.Concat(unpacked.Verdicts).Select(verdict => verdict.Profile).Distinct()
            where VerdictOf(packed, profile) != VerdictOf(unpacked, profile)
            select $"{profile}: packed {Describe(packed, profile)}, and unpacked {Describe(unpacked, profile)}.",
        ];
    }

    /// <summary>What a plan depends on.</summary>
    public static string KeyOf(AdapterInfo adapter) => JsonSerializer.Serialize(adapter.Hello with { Name = "" });

    private PackPlan Plan(IReadOnlyList<Scenario> applying, AdapterInfo adapter, RunSettings packing)
    {
        var hello = KeyOf(adapter);
        if (lastPlan?.Hello != hello)
        {
            lastPlan = (hello, PackPlan.Of(applying, adapter, packing));
        }

        return lastPlan.Value.Plan;
    }

    /// <summary>
    /// The scenarios that decide the unpacked verdicts. One failure decides a profile, so the rest of a profile is left
    /// out where a scenario that fails in the packed run fails alone too.
    /// </summary>
    private List<Scenario> Deciding(RunResults packed, Func<IAdapterConnection> connect)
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
