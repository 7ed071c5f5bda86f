using S124.Conformance.Running;
using S124.Conformance.Suite;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Fuzzing;

/// <summary>A campaign in the ordinary form of results: for each role a passed sample, and a shrunk scenario for each cause.</summary>
internal sealed record CampaignResults(RunResults Results, IReadOnlyList<Shrunk> Failures)
{
    public static CampaignResults Of(FuzzSettings settings, Declaration declaration, IReadOnlyList<Ledger> ledgers, DateTimeOffset started, TimeSpan took, string? stopped)
    {
        var command = CommandLine.Of(["fuzz", .. settings.Arguments]);
        List<Shrunk> failures = [.. ledgers.SelectMany(ledger => ledger.Failures.OrderByDescending(failure => failure.Symptom.Outcome)).DistinctBy(failure => failure.Id)];
        List<Attempt> attempts = [.. failures.Select(failure => failure.Attempt), .. ledgers.Where(ledger => ledger.Sample is not null).Select(Sample)];
        var scenarios = attempts.ConvertAll(attempt => attempt.Result);
        var files = attempts.SelectMany(attempt => attempt.Runner.Files).DistinctBy(file => file.Key).ToDictionary();

        // Generated cases never stand in for the written suite, so no verdict is better than partial.
        var profiles = scenarios.SelectMany(scenario => scenario.Profiles).ToHashSet();
        List<LeftOutScenario> leftOut = [.. Scenarios.BuiltIn.Where(scenario => scenario.Profiles.Any(profiles.Contains)).Select(scenario => new LeftOutScenario(scenario.Id, scenario.Profiles))];
        var verdicts = ProfileVerdict.Of(scenarios, leftOut).Select(verdict => verdict.Verdict == Verdict.Conforms ? verdict with { Verdict = Verdict.Partial } : verdict);

        var run = new RunInfo(
            Complete: stopped is null, started, Math.Round(took.TotalSeconds, 3), command, leftOut,
            Shard: settings.Shard?.ToString(), Seed: settings.Seed, Stopped: stopped, Fuzzed: [.. ledgers.Select(ledger => ledger.Tally)]);
        var suite = new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest());
        var datasets = new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal);
        return new CampaignResults(new RunResults(RunResults.CurrentFormat, suite, declaration.Edition.Name, declaration.Implementation, run, [.. verdicts], scenarios, datasets), failures);

        // A sample has no file. It is replayed as the last case of a shorter campaign.
        Attempt Sample(Ledger ledger)
        {
            var (number, attempt) = ledger.Sample!.Value;
            var alone = settings with { Cases = number, Duration = null, Roles = [ledger.Source.Role] };
            var name = $"The first generated {ledger.Source.Noun} that passed";
            return attempt with { Result = attempt.Result with { Id = $"{settings.Stem(ledger.Source)}-sample", Name = name, File = "generated", Replay = CommandLine.Of(["fuzz", .. alone.Arguments]) } };
        }
    }
}
