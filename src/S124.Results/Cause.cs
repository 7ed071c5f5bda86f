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
                .Scenarios.SelectMany(Breaches)
                .GroupBy(breach => (breach.Assertion.Rule, breach.Assertion.Requirement, breach.Assertion.Outcome))
                .Select(alike => From([.. alike]))
                .OrderByDescending(cause => cause.Outcome)
                .ThenBy(cause => cause.Harm)
                .ThenByDescending(cause => cause.Scenarios.Count),
        ];

    private static IEnumerable<Breach> Breaches(ScenarioResult scenario) =>
        scenario
            .Assertions.Where(assertion => assertion.Outcome is Outcome.Failed or Outcome.Warned)
            .Select(assertion => new Breach(scenario, assertion));

    private static Cause From(List<Breach> breaches)
    {
        var first = breaches[0].Assertion;
        var scenarios = breaches.Select(breach => breach.Scenario).DistinctBy(scenario => scenario.Id);
        return new Cause(
            Rule: first.Rule,
            Requirement: first.Requirement,
            Statement: first.Statement ?? "",
            Outcome: first.Outcome,
            Harm: breaches.Min(breach => breach.Assertion.Harm ?? Harm.Other),
            Scenarios: [.. scenarios.OrderBy(scenario => scenario.Steps.Count)]
        );
    }

    private sealed record Breach(ScenarioResult Scenario, Assertion Assertion);
}
