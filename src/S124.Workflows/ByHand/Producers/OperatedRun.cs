using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Results;

namespace S124.Workflows.ByHand.Producers;

/// <summary>Runs a producer's scenarios against the files that an operator brought back, which reply as the system did.</summary>
internal sealed class OperatedRun : IProducer
{
    private readonly OrderAnswers answers;
    private readonly Dictionary<string, List<KeyedOrder>> ordersById = [];
    private readonly Dictionary<string, string> notesById = [];
    private readonly HashSet<Capability> capabilities = [];
    private OperatorLog? log;

    private OperatedRun(OrderAnswers answers, IReadOnlyList<Scenario> scenarios)
    {
        this.answers = answers;
        var reader = new IssuedOrders(answers.Sheet, answers.Terms.FirstDay);
        var parts = scenarios.Select(scenario => (Scenario: scenario, Orders: answers.OrdersOf(scenario)));
        foreach (var (scenario, orders) in parts.OrderBy(part => part.Orders.FirstOrDefault().Number))
        {
            var keyed = ordersById[scenario.Id] = reader.Read(orders);
            var noted = orders.Where(order => order.Row?.Note.Length > 0);
            notesById[scenario.Id] = string.Join(
                '\n',
                noted.Select(order => $"Order {order.Number}: {order.Row!.Note}")
            );
            capabilities.UnionWith(CapabilitiesShown(scenario, keyed));
        }
    }

    /// <exception cref="InvalidDataException">The sheet or a folder is not as it was asked for.</exception>
    public static RunResults Run(OrderAnswers answers, RunSettings settings, IReadOnlyList<Scenario> scenarios)
    {
        var system = new OperatedRun(answers, scenarios);
        var inTurn = settings with { Jobs = 1, Starting = system.Start };
        var results = SuiteRunner.Run(() => new InProcessConnection(system), inTurn, scenarios);
        var observed = answers.Fact("tester") is { } tester ? $"by hand, by {tester}" : "by hand";
        return results with
        {
            Run = results.Run with { Observed = observed },
            Scenarios = [.. results.Scenarios.Select(Settled).Select(system.WithNotes)],
        };
    }

    public HelloReply Hello(HelloRequest request) =>
        answers.Terms.Hello(answers.Fact("equipment") ?? "Unnamed system", answers.Fact("version") ?? "", capabilities);

    public void Reset(ResetRequest request)
    {
        // A system that is worked by hand keeps its past, and the scenario allows for that.
    }

    public ProduceReply Produce(ProduceRequest request) => new(log!.Current!.Files!);

    /// <summary>A system has what a scenario needs once the operator has begun it, and sets once one has come.</summary>
    private static IEnumerable<Capability> CapabilitiesShown(Scenario scenario, List<KeyedOrder> orders)
    {
        var files = orders.SelectMany(order => order.Files ?? []);
        Capability[] ofSets = files.Any(file => InputSets.Marks(file.Path)) ? [Capability.ExchangeSet] : [];
        return orders.Exists(order => order.Files is not null) ? [.. scenario.Needs, .. ofSets] : [];
    }

    /// <summary>A scenario of which no order was carried out has judged nothing, and counts as skipped whole.</summary>
    private static ScenarioResult Settled(ScenarioResult result) =>
        result.Assertions is [{ Outcome: Outcome.Skipped } skip]
            ? result with
            {
                Assertions = [],
                Reason = $"Its first order was not carried out: {skip.Actual}.",
            }
            : result;

    private void Start(RunObserver started)
    {
        var orders = ordersById[started.Run.Scenario.Id];
        log = new OperatorLog(answers.Terms.FirstDay, index => orders[index]);
        started.Voyage.Resolve<ProducerLink>().Operator = log;
    }

    private ScenarioResult WithNotes(ScenarioResult result) =>
        notesById[result.Id] is { Length: > 0 } notes
            ? result with
            {
                Reason = $"{result.Reason}\n{notes}".TrimStart(),
            }
            : result;
}
