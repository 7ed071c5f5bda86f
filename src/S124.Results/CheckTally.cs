namespace S124.Results;

/// <summary>How a validator fared on the cases of one check.</summary>
/// <param name="FalseAlarms">How many of the valid near misses it rejected.</param>
/// <param name="Outcome">The worst outcome of the check's scenarios.</param>
internal sealed record CheckTally(
    string Check,
    int Caught,
    int Missed,
    int FalseAlarms,
    Outcome Outcome,
    IReadOnlyList<ScenarioResult> Scenarios
)
{
    /// <summary>The rule that a fault is caught is this, and the id of the check.</summary>
    public const string CatchRule = "catches-";

    public const string FalseAlarmRule = "no-false-alarm";

    /// <summary>A row for each check whose cases were judged, the worst first.</summary>
    public static IReadOnlyList<CheckTally> Of(RunResults results) =>
        [
            .. results
                .Scenarios.Select(scenario => (Scenario: scenario, Catch: scenario.Assertions.FirstOrDefault(IsCatch)))
                .Where(pair => pair.Catch is { Outcome: not Outcome.Skipped })
                .GroupBy(pair => pair.Catch!.Rule[CatchRule.Length..])
                .Select(cases => new CheckTally(
                    cases.Key,
                    cases.Count(pair => pair.Catch!.Outcome == Outcome.Passed),
                    cases.Count(pair => pair.Catch!.Outcome != Outcome.Passed),
                    cases.Count(pair =>
                        pair.Scenario.Assertions.Any(assertion =>
                            assertion is { Rule: FalseAlarmRule, Outcome: Outcome.Failed }
                        )
                    ),
                    cases.Max(pair => pair.Scenario.Outcome),
                    [.. cases.Select(pair => pair.Scenario)]
                ))
                .OrderByDescending(tally => tally.Outcome)
                .ThenBy(tally => tally.Check, StringComparer.Ordinal),
        ];

    private static bool IsCatch(Assertion assertion) => assertion.Rule.StartsWith(CatchRule, StringComparison.Ordinal);
}
