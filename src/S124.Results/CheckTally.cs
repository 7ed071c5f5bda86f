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
    /// <summary>The rule that a fault is caught has this prefix, and then the id of the check.</summary>
    public const string CatchRule = "catches-";

    public const string FalseAlarmRule = "no-false-alarm";

    /// <summary>A row for each check whose cases were judged, the worst first.</summary>
    public static IReadOnlyList<CheckTally> Of(RunResults results) =>
        [
            .. results
                .Scenarios.Where(scenario => CatchOf(scenario) is { Outcome: not Outcome.Skipped })
                .GroupBy(scenario => CatchOf(scenario)!.Rule[CatchRule.Length..])
                .Select(cases => From(cases.Key, [.. cases]))
                .OrderByDescending(tally => tally.Outcome)
                .ThenBy(tally => tally.Check, StringComparer.Ordinal),
        ];

    private static CheckTally From(string check, List<ScenarioResult> cases)
    {
        var caught = cases.Count(scenario => CatchOf(scenario)!.Outcome == Outcome.Passed);
        return new CheckTally(
            check,
            Caught: caught,
            Missed: cases.Count - caught,
            FalseAlarms: cases.Count(HasFalseAlarm),
            Outcome: cases.Max(scenario => scenario.Outcome),
            Scenarios: cases
        );
    }

    /// <summary>The assertion that the scenario's fault is caught, if it has one.</summary>
    private static Assertion? CatchOf(ScenarioResult scenario) =>
        scenario.Assertions.FirstOrDefault(assertion => assertion.Rule.StartsWith(CatchRule, StringComparison.Ordinal));

    private static bool HasFalseAlarm(ScenarioResult scenario) =>
        scenario.Assertions.Any(assertion => assertion is { Rule: FalseAlarmRule, Outcome: Outcome.Failed });
}
