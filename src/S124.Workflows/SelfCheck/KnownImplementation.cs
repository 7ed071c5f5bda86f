using System.Collections.Concurrent;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>
/// An implementation in this process of which it is known whether it is right, so that it can test the suite. Each
/// scenario is run against it only once.
/// </summary>
internal class KnownImplementation(string id, Role role, Func<IImplementation> create)
{
    private readonly ConcurrentDictionary<string, ResultSummary> results = new();
    private readonly Lazy<AdapterInfo> adapter = new(() => AdapterInfo.Of(create().Hello(new HelloRequest())));

    public string Id { get; } = id;

    public Role Role { get; } = role;

    public AdapterInfo Adapter => adapter.Value;

    /// <summary>The written scenarios of its role.</summary>
    public IEnumerable<Scenario> Suite =>
        EditionSuite.In(adapter.Value.Edition, BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == Role));

    public ResultSummary Under(Scenario scenario) => results.GetOrAdd(scenario.Id, _ => Run(scenario));

    public CampaignResults Fuzz(FuzzSettings settings) => Campaign.Run(Connect, settings with { Roles = [Role] });

    public IAdapterConnection Connect() => new InProcessConnection(create());

    public override string ToString() => Id;

    private ResultSummary Run(Scenario scenario)
    {
        using var connection = Connect();
        var runner = new ScenarioRunner(adapter.Value, new RunSettings { Pictures = Pictures.OfNone });
        return ResultSummary.Of(runner.Run(scenario, connection).Result);
    }
}
