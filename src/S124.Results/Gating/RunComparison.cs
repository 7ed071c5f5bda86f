namespace S124.Results.Gating;

/// <summary>How a later run differs from an earlier one.</summary>
/// <param name="Losses">The ways in which the later run is worse as a whole.</param>
internal sealed record RunComparison(IReadOnlyList<ScenarioChange> Changes, IReadOnlyList<BaselineRemark> Losses)
{
    public int Regressions => Changes.Count(change => change.IsRegression);

    public bool IsWorse => Regressions + Losses.Count > 0;

    public static RunComparison Of(RunResults before, RunResults after) =>
        new(ScenarioChange.Between(before, after), RunStanding.Of(before).LossesIn(after, new HashSet<string>()));

    /// <summary>Why the run B cannot show that it is no worse than the run A, or null.</summary>
    public static string? Objection(RunResults before, RunResults after)
    {
        if (before.Run.Fuzzed is not null || after.Run.Fuzzed is not null)
        {
            return "A fuzz campaign keeps only the cases that failed, so it cannot show a regression. "
                + "Give the results of 's124 run'.";
        }

        if (before.Run.Shard != after.Run.Shard)
        {
            return $"A is {Extent(before)} and B is {Extent(after)}, so they cannot be compared. "
                + "Join the shards with 's124 merge'.";
        }

        var judged = before.Scenarios.Where(scenario => !ScenarioStanding.Of(scenario).IsSkippedWhole);
        var lost = judged.ExceptBy(after.Scenarios.Select(scenario => scenario.Id), scenario => scenario.Id).Count();
        if (lost > 0 && after.Run.Filter is { } filter && filter != before.Run.Filter)
        {
            return $"B was filtered by {filter}, and lacks {lost} of the scenarios that A judged. "
                + "Give both runs the same filter.";
        }

        return null;
    }

    private static string Extent(RunResults results) =>
        results.Run.Shard is { } shard ? $"shard {shard}" : "a whole run";
}
