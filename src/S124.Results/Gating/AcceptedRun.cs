namespace S124.Results.Gating;

/// <summary>What a text baseline keeps of the run that it was last fitted to.</summary>
/// <param name="Scenarios">Each scenario of a declared role that was not clean, by id.</param>
internal sealed record AcceptedRun(RunStanding Run, IReadOnlyDictionary<string, ScenarioStanding> Scenarios)
{
    /// <summary>The record of a run. Where the run is only a part, the earlier record answers for the rest.</summary>
    /// <param name="keeps">Whether the earlier record of a scenario stays.</param>
    public static AcceptedRun Of(RunResults results, AcceptedRun? earlier, Func<string, bool> keeps)
    {
        var scenarios = new SortedDictionary<string, ScenarioStanding>(StringComparer.Ordinal);
        foreach (var scenario in results.Scenarios)
        {
            var standing = ScenarioStanding.Of(scenario);
            if (!standing.IsClean && results.Implementation.Roles.Contains(scenario.Role))
            {
                scenarios[scenario.Id] = standing;
            }
        }

        foreach (var (id, standing) in earlier?.Scenarios.Where(pair => keeps(pair.Key)) ?? [])
        {
            scenarios[id] = standing;
        }

        var run = RunStanding.Of(results);
        if (earlier is not null && RunStanding.IsPartOfARun(results))
        {
            var verdicts = run.Verdicts.UnionBy(earlier.Run.Verdicts, verdict => verdict.Key).ToDictionary();
            run = run with { Verdicts = verdicts, LeftOut = earlier.Run.LeftOut };
        }

        return new AcceptedRun(run, scenarios);
    }

    public ScenarioStanding StandingOf(ScenarioResult scenario) =>
        Run.Roles.Contains(scenario.Role)
            ? Scenarios.GetValueOrDefault(scenario.Id, ScenarioStanding.Clean)
            : ScenarioStanding.SkippedWhole;
}
