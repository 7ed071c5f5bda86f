using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Results;
using S124.Workflows.Fuzzing;
using static S124.Workflows.SelfCheck.LikelyScenarios;

namespace S124.Workflows.SelfCheck;

/// <summary>An implementation with one known fault.</summary>
/// <param name="onlyWarned">Whether the fault breaks a "should" and no "must".</param>
internal sealed class FaultyImplementation(
    string id,
    Role role,
    string clause,
    string mistake,
    bool onlyWarned,
    Func<IImplementation> create
) : KnownImplementation(id, role, create)
{
    private readonly Outcome expected = onlyWarned ? Outcome.Warned : Outcome.Failed;

    public string Clause { get; } = clause;

    private IReadOnlyList<Scenario> LikeliestFirst => field ??= [.. First(Suite, Clause, $"{Id} {mistake}")];

    /// <summary>
    /// The scenarios that catch the fault, the likeliest first. Each is run only when it is asked for.
    /// </summary>
    public IEnumerable<Scenario> CaughtBy => LikeliestFirst.Where(IsCaughtBy);

    /// <summary>Whether some scenario catches the fault and cites its clause.</summary>
    public bool IsCited => CitedClauses.Contains(Clause);

    /// <summary>What the scenarios that catch the fault cite. Each is run only when it is asked for.</summary>
    public IEnumerable<string> CitedClauses =>
        CaughtBy
            .SelectMany(scenario => Under(scenario).Broken)
            .Where(broken => broken.Outcome == expected)
            .Select(broken => broken.Requirement)
            .Distinct();

    /// <summary>The scenarios about its clause that catch the fault, less the signed reruns.</summary>
    public IEnumerable<Scenario> LikelyCatchers =>
        Suite.Where(scenario => !IsRerun(scenario) && IsTagged(scenario, Clause) && IsCaughtBy(scenario));

    /// <summary>
    /// The scenarios that catch the fault. The signed reruns cost many times as much, so they are tried only if no
    /// other scenario does.
    /// </summary>
    public IReadOnlyList<Scenario> Catchers()
    {
        var plain = Suite.Where(scenario => !IsRerun(scenario) && IsCaughtBy(scenario)).ToList();
        return plain.Count > 0 ? plain : [.. CaughtBy];
    }

    public bool IsCaughtBy(Scenario scenario) => Under(scenario).Outcome >= expected;

    /// <summary>Runs generated cases until one catches the fault. Null if none does.</summary>
    public FuzzedCatch? FindByFuzzing(long seed, long cases)
    {
        var campaign = Fuzz(new FuzzSettings(seed) { Cases = cases, StopsAt = symptom => symptom.Outcome >= expected });
        var smallest = campaign
            .Failures.Where(failure => failure.Symptom.Outcome >= expected)
            .MinBy(failure => failure.Attempt.Case.Datasets);
        return smallest is null
            ? null
            : new FuzzedCatch(campaign.Results.Run.Fuzzed![0].Cases, smallest.Attempt.Case.Datasets);
    }
}
