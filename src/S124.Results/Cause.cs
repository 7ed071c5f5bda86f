namespace S124.Results;

/// <summary>A rule that was broken, and the scenarios that show it.</summary>
/// <param name="Outcome">Failed or warned.</param>
/// <param name="Scenarios">The shortest first, since it shows the fault most plainly.</param>
internal sealed record Cause(
    string Rule,
    string Requirement,
    string Statement,
    Outcome Outcome,
    Harm Harm,
    IReadOnlyList<ScenarioResult> Scenarios
)
{
    /// <summary>Failures before warnings, then the most harmful, then the most frequent.</summary>
    public static IReadOnlyList<Cause> Of(RunResults results) =>
        [
            .. results
                .Scenarios.SelectMany(scenario =>
                    scenario
                        .Assertions.Where(assertion => assertion.Outcome is Outcome.Failed or Outcome.Warned)
                        .Select(assertion => (scenario, assertion))
                )
                .GroupBy(broken => (broken.assertion.Rule, broken.assertion.Requirement, broken.assertion.Outcome))
                .Select(group => new Cause(
                    group.Key.Rule,
                    group.Key.Requirement,
                    group.First().assertion.Statement ?? "",
                    group.Key.Outcome,
                    group.Min(broken => broken.assertion.Harm ?? Harm.Other),
                    [
                        .. group
                            .Select(broken => broken.scenario)
                            .DistinctBy(scenario => scenario.Id)
                            .OrderBy(scenario => scenario.Steps.Count),
                    ]
                ))
                .OrderByDescending(cause => cause.Outcome)
                .ThenBy(cause => cause.Harm)
                .ThenByDescending(cause => cause.Scenarios.Count),
        ];
}
