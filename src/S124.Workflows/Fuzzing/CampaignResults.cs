using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>A campaign in the ordinary form of results: for each profile a passed sample, and a shrunk scenario for each cause.</summary>
internal sealed record CampaignResults(RunResults Results, IReadOnlyList<Shrunk> Failures)
{
    public static CampaignResults Of(
        FuzzSettings settings,
        AdapterInfo declaration,
        IReadOnlyList<CampaignTally> ledgers,
        DateTimeOffset started,
        TimeSpan took,
        string? stopped
    )
    {
        var command = ShellCommand.Of(["fuzz", .. settings.Arguments]);
        List<Shrunk> failures =
        [
            .. ledgers
                .SelectMany(ledger => ledger.Failures.OrderByDescending(failure => failure.Symptom.Outcome))
                .DistinctBy(failure => failure.Id),
        ];
        List<Attempt> attempts =
        [
            .. failures.Select(failure => failure.Attempt),
            .. ledgers.SelectMany(ledger => ledger.Samples.Keys, Sample),
        ];
        var scenarios = attempts.ConvertAll(attempt => attempt.Result);
        var files = attempts.SelectMany(attempt => attempt.Runner.Files).DistinctBy(file => file.Key).ToDictionary();

        // Generated cases never stand in for the written suite, so no verdict is better than partial.
        var profiles = scenarios.SelectMany(scenario => scenario.Profiles).ToHashSet();
        var leftOut = EditionSuite
            .In(declaration.Edition, BuiltInSuite.OfEveryEdition)
            .Where(scenario => scenario.Profiles.Any(profiles.Contains))
            .Select(scenario => new LeftOutScenario(scenario.Id, scenario.Profiles))
            .ToList();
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
            Fuzzed: [.. ledgers.Select(ledger => ledger.Tally)]
        );
        var suite = new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest());
        var datasets = new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal);
        var results = new RunResults(
            RunResults.CurrentFormat,
            suite,
            declaration.Edition.Name,
            declaration.Implementation,
            run,
            [.. verdicts],
            scenarios,
            datasets
        );
        return new CampaignResults(results, failures);

        // A sample has no file. It is replayed as the last case of a shorter campaign.
        Attempt Sample(CampaignTally ledger, string profile)
        {
            var (number, attempt) = ledger.Samples[profile];
            var alone = settings with { Cases = number, Duration = null, Roles = [ledger.Source.Role] };
            var result = attempt.Result with
            {
                Id = $"fuzz-{settings.Seed}-{profile}-sample",
                Name = $"A generated {attempt.Case.Noun} that passed",
                File = "generated",
                Replay = ShellCommand.Of(["fuzz", .. alone.Arguments]),
            };
            return attempt with { Result = result };
        }
    }
}
