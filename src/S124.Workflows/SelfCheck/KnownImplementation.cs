using System.Collections.Concurrent;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>An implementation in this process of which it is known whether it is right, so that it can test the suite. It runs each scenario once.</summary>
internal class KnownImplementation(string id, Role role, Func<IImplementation> create)
{
    private readonly ConcurrentDictionary<string, ResultSummary> seen = new();
    private readonly Lazy<AdapterInfo> declaration = new(() => AdapterInfo.Of(create().Hello(new HelloRequest())));

    public string Id { get; } = id;

    public Role Role { get; } = role;

    /// <summary>The written scenarios of its role.</summary>
    public IEnumerable<Scenario> Suite =>
        EditionSuite.In(
            declaration.Value.Edition,
            BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == Role)
        );

    public ResultSummary Under(Scenario scenario) => seen.GetOrAdd(scenario.Id, _ =>
        {
            using var adapter = new InProcessConnection(create());
            return ResultSummary.Of(
                new ScenarioRunner(declaration.Value, new RunSettings()).Run(scenario, adapter).Result
            );
        });

    public CampaignResults Fuzz(FuzzSettings settings) =>
        Campaign.Run(() => new InProcessConnection(create()), settings with { Roles = [Role] });

    public override string ToString() => Id;
}

/// <summary>As much of a result as a self-check needs, since it holds some hundred thousand.</summary>
/// <param name="Broken">The assertions that failed or were warned.</param>
internal sealed record ResultSummary(Outcome Outcome, string? Reading, string? Reason, IReadOnlyList<Assertion> Broken)
{
    public static ResultSummary Of(ScenarioResult result) =>
        new(
            result.Outcome,
            result.Reading,
            result.Reason,
            [
                .. result
                    .Assertions.Where(assertion => assertion.Outcome >= Outcome.Warned)
                    .DistinctBy(assertion => (assertion.Rule, assertion.Outcome)),
            ]
        );
}
