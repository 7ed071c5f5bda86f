using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>
/// A campaign in the ordinary form of results: for each profile a passed sample, and a shrunk scenario for each cause.
/// </summary>
internal sealed record CampaignResults(RunResults Results, IReadOnlyList<Shrunk> Failures)
{
    public static CampaignResults Of(
        FuzzSettings settings,
        AdapterInfo adapterInfo,
        IReadOnlyList<CampaignTally> tallies,
        DateTimeOffset started,
        TimeSpan took,
        string? stopped
    )
    {
        var command = ShellCommand.Of(["fuzz", .. settings.Arguments]);
        List<Shrunk> failures =
        [
            .. tallies
                .SelectMany(tally => tally.Failures.OrderByDescending(failure => failure.Symptom.Outcome))
                .DistinctBy(failure => failure.Id),
        ];
        List<Attempt> attempts =
        [
            .. failures.Select(failure => failure.Attempt),
            .. tallies.SelectMany(tally => tally.Samples.Keys.Select(profile => Sample(settings, tally, profile))),
        ];
        var scenarios = attempts.ConvertAll(attempt => attempt.Result);
        var files = attempts.SelectMany(attempt => attempt.Runner.Files).DistinctBy(file => file.Key).ToDictionary();

        // Generated cases never stand in for the written suite, so no verdict is better than partial.
        var leftOut = LeftOut(adapterInfo.Edition, scenarios);
        var verdicts = ProfileVerdict
            .Of(scenarios, leftOut)
            .Select(verdict =>
                verdict.Verdict == Verdict.Conforms ? verdict with { Verdict = Verdict.Partial } : verdict
            );

        var run = new RunInfo(
            Complete: stopped is null,
            started,
            Math.Round(took.TotalSeconds, 3),
            command,
            leftOut,
            Shard: settings.Shard?.ToString(),
            Seed: settings.Seed,
            Stopped: stopped,
            Fuzzed: [.. tallies.Select(tally => tally.Tally)]
        );
        var suite = new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest());
        var datasets = new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal);
        var results = new RunResults(
            RunResults.CurrentFormat,
            suite,
            adapterInfo.Edition.Name,
            adapterInfo.Implementation,
            run,
            [.. verdicts],
            scenarios,
            datasets
        );
        return new CampaignResults(results, failures);
    }

    /// <summary>
    /// A passed case has no feature file, so it is replayed as the last case of a shorter campaign.
    /// </summary>
    private static Attempt Sample(FuzzSettings settings, CampaignTally tally, string profile)
    {
        var (number, attempt) = tally.Samples[profile];
        var alone = settings with { Cases = number, Duration = null, Roles = [tally.Source.Role] };
        var result = attempt.Result with
        {
            Id = $"fuzz-{settings.Seed}-{profile}-sample",
            Name = $"A generated {attempt.Case.Noun} that passed",
            File = "generated",
            Replay = ShellCommand.Of(["fuzz", .. alone.Arguments]),
        };
        return attempt with { Result = result };
    }

    /// <summary>The written scenarios of the profiles that the campaign touched.</summary>
    private static List<LeftOutScenario> LeftOut(Edition edition, List<ScenarioResult> generated)
    {
        var profiles = generated.SelectMany(scenario => scenario.Profiles).ToHashSet();
        return EditionSuite
            .In(edition, BuiltInSuite.OfEveryEdition)
            .Where(scenario => scenario.Profiles.Any(profiles.Contains))
            .Select(scenario => new LeftOutScenario(scenario.Id, scenario.Profiles))
            .ToList();
    }
}
