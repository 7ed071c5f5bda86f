namespace S124.Results.Requirements;

/// <summary>
/// Which scenarios of a run judged which requirements. A link is made by an assertion that was judged, never by a tag
/// or a shared clause.
/// </summary>
internal sealed class Coverage
{
    /// <summary>The rule of a finding in a producer's files has this prefix, and then the id of its check.</summary>
    private const string FindingRule = "check/";

    private readonly ILookup<string, RequirementEntry> byRule;
    private readonly ILookup<string, Evidence> byRequirement;

    public Coverage(IReadOnlyList<RequirementEntry> requirements, IEnumerable<ScenarioResult> scenarios)
    {
        Requirements = requirements;
        byRule = requirements
            .SelectMany(RulesOf, (entry, rule) => (entry, rule))
            .ToLookup(pair => pair.rule, pair => pair.entry);
        byRequirement = scenarios.SelectMany(EvidenceIn).ToLookup(pair => pair.RequirementId, pair => pair.Evidence);
    }

    public IReadOnlyList<RequirementEntry> Requirements { get; }

    public static Coverage Of(RunResults results) => new(results.Requirements ?? [], results.Scenarios);

    /// <summary>The scenarios that judged a requirement, the worst first.</summary>
    public IReadOnlyList<Evidence> For(RequirementEntry requirement) =>
        [.. byRequirement[requirement.Id].OrderByDescending(evidence => evidence.Outcome)];

    public IEnumerable<RequirementEntry> In(ScenarioResult scenario) =>
        Judged(scenario).Select(pair => pair.Entry).DistinctBy(entry => entry.Id);

    /// <summary>The rules of the assertions that test a requirement, directly or through one of its checks.</summary>
    public static IEnumerable<string> RulesOf(RequirementEntry entry) =>
        entry.Rules.Concat(
            entry.Checks.SelectMany(check => new[] { CheckTally.CatchRule + check, FindingRule + check })
        );

    private IEnumerable<(string RequirementId, Evidence Evidence)> EvidenceIn(ScenarioResult scenario)
    {
        foreach (var assertions in Judged(scenario).GroupBy(pair => pair.Entry.Id, pair => pair.Assertion))
        {
            var worst = assertions.Max(assertion => assertion.Outcome);
            var strictest = assertions.Min(assertion => assertion.Level);
            yield return (assertions.Key, new Evidence(scenario, worst, strictest));
        }
    }

    private IEnumerable<(RequirementEntry Entry, Assertion Assertion)> Judged(ScenarioResult scenario) =>
        scenario
            .Assertions.Where(assertion => assertion.Outcome != Outcome.Skipped)
            .SelectMany(assertion => byRule[assertion.Rule].Select(entry => (entry, assertion)));
}

/// <summary>How one scenario bears on one requirement.</summary>
/// <param name="Outcome">The worst of its assertions about that requirement.</param>
/// <param name="Level">The strictest of them.</param>
internal sealed record Evidence(ScenarioResult Scenario, Outcome Outcome, Level Level);
