namespace S124.Results.Plugfests;

/// <summary>A scenario that some implementations get right and others do not.</summary>
/// <param name="Results">One for each participant, in their order; null where it was not judged.</param>
internal sealed record Disagreement(IReadOnlyList<ScenarioResult?> Results)
{
    /// <summary>The worst of the results.</summary>
    public ScenarioResult Worst => Results.OfType<ScenarioResult>().MaxBy(result => result.Outcome)!;

    /// <summary>The assertion that the worst result broke; null for an adapter error.</summary>
    public Assertion? Broken => Worst.Assertions.FirstOrDefault(assertion => assertion.Outcome == Worst.Outcome);

    /// <summary>
    /// The scenarios whose outcomes differ between the runs. A skipped result is not compared, nor are scenarios whose
    /// steps differ.
    /// </summary>
    /// <param name="runs">One for each participant; null where it has none.</param>
    public static IReadOnlyList<Disagreement> Among(IReadOnlyList<RunResults?> runs)
    {
        var judgedByRun = runs.Select(JudgedScenarios).ToList();
        var keys = judgedByRun.SelectMany(judged => judged.Select(same => same.Key)).Distinct();
        return
        [
            .. keys.Select(key => judgedByRun.ConvertAll(judged => judged[key].FirstOrDefault()))
                .Where(Differ)
                .Select(results => new Disagreement(results)),
        ];
    }

    /// <summary>The outcome as it is compared: an open question counts as a pass.</summary>
    public static Outcome? Comparable(ScenarioResult? result) =>
        result?.Outcome == Outcome.Open ? Outcome.Passed : result?.Outcome;

    private static ILookup<(string Id, string Digest), ScenarioResult> JudgedScenarios(RunResults? run) =>
        (run?.Scenarios ?? [])
            .Where(scenario => scenario.Outcome != Outcome.Skipped)
            .ToLookup(scenario => (scenario.Id, scenario.Digest));

    private static bool Differ(List<ScenarioResult?> results) =>
        results.Select(Comparable).OfType<Outcome>().Distinct().Count() > 1;
}
