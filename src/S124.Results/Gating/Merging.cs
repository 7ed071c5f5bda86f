namespace S124.Results.Gating;

/// <summary>Joins the shards of a run, or of a fuzz campaign, into the results of the whole.</summary>
internal static class Merging
{
    /// <exception cref="InvalidDataException">A shard is missing, repeated or of another run.</exception>
    public static RunResults Merge(IReadOnlyList<(string Path, RunResults Results)> files)
    {
        var shards = ShardSet.InOrder(files);
        var first = shards[0];
        var isCampaign = first.Run.Fuzzed is not null;
        var scenarios = isCampaign ? OneOfEach(shards) : Interleave(shards);
        var run = MergeRuns(shards.ConvertAll(shard => shard.Run), isCampaign);
        var verdicts = ProfileVerdict.Of(scenarios, run.LeftOut, first.Requirements);
        return first with
        {
            Run = run,
            Verdicts = isCampaign ? [.. verdicts.Select(AtMostPartial)] : verdicts,
            Scenarios = scenarios,
            Datasets = DatasetsSentIn(scenarios, shards),
            Inputs = InputTally.Merge(shards.ConvertAll(shard => shard.Inputs)),
        };
    }

    private static RunInfo MergeRuns(List<RunInfo> runs, bool isCampaign)
    {
        var stops = runs.Where(run => !run.Complete).Select(run => $"Shard {run.Shard}: {run.Stopped}").ToList();
        var stopped = stops.Count == 0 ? null : string.Join(' ', stops);
        return runs[0] with
        {
            Complete = stopped is null,
            Stopped = stopped,
            Started = runs.Min(run => run.Started),
            Seconds = Math.Round(runs.Sum(run => run.Seconds), 3),
            Command = ShardSet.UnshardedCommand(runs[0]),
            LeftOut = LeftOut(runs, isCampaign),
            Shard = null,
            Plan = null,
            Baseline = null,
            Fuzzed = isCampaign ? TalliesByRole(runs) : null,
        };
    }

    /// <summary>
    /// Each shard lists every scenario that it did not run, so a scenario that all shards list ran nowhere. A campaign
    /// keeps all that are listed, since generated cases do not replace written scenarios.
    /// </summary>
    private static List<LeftOutScenario> LeftOut(List<RunInfo> runs, bool isCampaign) =>
        [
            .. runs.SelectMany(run => run.LeftOut)
                .GroupBy(scenario => scenario.Id)
                .Where(listings => isCampaign || listings.Count() == runs.Count)
                .Select(listings => listings.First()),
        ];

    private static List<FuzzTally> TalliesByRole(List<RunInfo> runs) =>
        [.. runs.SelectMany(run => run.Fuzzed!).GroupBy(tally => tally.Role).Select(tallies => tallies.Aggregate(Add))];

    /// <summary>A fuzz campaign cannot show conformance.</summary>
    private static ProfileVerdict AtMostPartial(ProfileVerdict verdict) =>
        verdict.Verdict == Verdict.Conforms ? verdict with { Verdict = Verdict.Partial } : verdict;

    private static SortedDictionary<string, StoredFile> DatasetsSentIn(
        List<ScenarioResult> scenarios,
        List<RunResults> shards
    )
    {
        var sent = scenarios
            .SelectMany(scenario => scenario.Steps)
            .SelectMany(step => step.Sent ?? [])
            .Select(file => file.Hash)
            .ToHashSet();
        var datasets = shards
            .SelectMany(shard => shard.Datasets)
            .Where(file => sent.Contains(file.Key))
            .DistinctBy(file => file.Key)
            .ToDictionary();
        return new SortedDictionary<string, StoredFile>(datasets, StringComparer.Ordinal);
    }

    /// <summary>
    /// Restores the order of the whole run: the first scenario of each shard, then the second, and so on.
    /// </summary>
    private static List<ScenarioResult> Interleave(List<RunResults> shards)
    {
        List<ScenarioResult> scenarios =
        [
            .. shards
                .SelectMany(shard => shard.Scenarios.Index())
                .OrderBy(placed => placed.Index)
                .Select(placed => placed.Item),
        ];
        var repeated = scenarios.CountBy(scenario => scenario.Id).FirstOrDefault(count => count.Value > 1).Key;
        if (repeated is not null)
        {
            throw new InvalidDataException(
                $"The scenario {repeated} is in more than one shard, so they are not parts of one run."
            );
        }

        return scenarios;
    }

    /// <summary>
    /// Several shards of a campaign may meet one fault. Of its scenarios with the worst outcome, the shortest is kept.
    /// </summary>
    private static List<ScenarioResult> OneOfEach(List<RunResults> shards) =>
        [
            .. shards
                .SelectMany(shard => shard.Scenarios)
                .GroupBy(scenario => scenario.Id)
                .Select(same =>
                    same.OrderByDescending(scenario => scenario.Outcome)
                        .ThenBy(scenario => scenario.Steps.Count)
                        .First()
                ),
        ];

    private static FuzzTally Add(FuzzTally one, FuzzTally other) =>
        new(
            one.Role,
            Cases: one.Cases + other.Cases,
            Datasets: one.Datasets + other.Datasets,
            Passed: one.Passed + other.Passed,
            Skipped: one.Skipped + other.Skipped,
            Warned: one.Warned + other.Warned,
            Failed: one.Failed + other.Failed,
            Errors: one.Errors + other.Errors,
            Causes: one.Causes.Concat(other.Causes)
                .GroupBy(cause => cause.Key)
                .ToDictionary(same => same.Key, same => same.Sum(cause => cause.Value))
        );
}
