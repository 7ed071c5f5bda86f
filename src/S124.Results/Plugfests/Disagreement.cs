namespace S124.Results.Plugfests;

/// <summary>A scenario that some implementations get right and others do not.</summary>
/// <param name="Results">One for each participant, in their order; null where it was not judged.</param>
internal sealed record Disagreement(IReadOnlyList<ScenarioResult?> Results)
{
    /// <summary>The worst of the results.</summary>
    public ScenarioResult Worst => Results.OfType<ScenarioResult>().MaxBy(result => result.Outcome)!;

    /// <summary>The assertion that the worst result broke; null for an adapter error.</summary>
    public Assertion? Broken => Worst.Assertions.FirstOrDefault(assertion => assertion.Outcome == Worst.Outcome);

    /// <summary>A skip is no opinion, and taking one reading of an open point is as right as passing. Scenarios whose steps differ are not compared.</summary>
    /// <param name="runs">One for each participant; null where it has none.</param>
    public static IReadOnlyList<Disagreement> Among(IReadOnlyList<RunResults?> runs)
    {
        var judged = runs.Select(run =>
                (run?.Scenarios ?? [])
                    .Where(scenario => scenario.Outcome != Outcome.Skipped)
                    .ToLookup(scenario => (scenario.Id, scenario.Digest))
            )
            .ToList();
        return
        [
            .. judged
                .SelectMany(run => run.Select(same => same.Key))
                .Distinct()
                .Select(key => new Disagreement([.. judged.Select(run => run[key].FirstOrDefault())]))
                .Where(found =>
                    found
                        .Results.OfType<ScenarioResult>()
                        .DistinctBy(result => result.Outcome == Outcome.Open ? Outcome.Passed : result.Outcome)
                        .Count() > 1
                ),
        ];
    }
}

/// <summary>How each participant reads one open question.</summary>
/// <param name="Readings">For each participant, in their order, the readings that it took: none, one, or several where scenarios differ.</param>
/// <param name="Text">The question in words.</param>
internal sealed record OpenPoint(string Question, string? Text, IReadOnlyList<IReadOnlyList<string>> Readings)
{
    public bool Divides =>
        Readings.Where(taken => taken.Count > 0).DistinctBy(taken => string.Join(' ', taken)).Count() > 1;

    /// <summary>Those that divide the participants come first.</summary>
    public static IReadOnlyList<OpenPoint> Among(IReadOnlyList<RunResults?> runs)
    {
        var taken = runs.Select(run =>
                (run?.Scenarios ?? [])
                    .SelectMany(scenario => scenario.ReadingsTaken())
                    .Distinct()
                    .ToLookup(one => one.Question, one => one.Reading)
            )
            .ToList();
        var texts = runs.SelectMany(run => run?.Scenarios ?? [])
            .SelectMany(scenario => scenario.Assertions)
            .ToLookup(assertion => assertion.Rule, assertion => assertion.Statement);
        return
        [
            .. taken
                .SelectMany(run => run.Select(question => question.Key))
                .Distinct()
                .Order(StringComparer.Ordinal)
                .Select(question => new OpenPoint(
                    question,
                    texts[$"open/{question}"].FirstOrDefault(text => text is not null),
                    [.. taken.Select(run => run[question].Order(StringComparer.Ordinal).ToList())]
                ))
                .OrderBy(point => !point.Divides),
        ];
    }
}
