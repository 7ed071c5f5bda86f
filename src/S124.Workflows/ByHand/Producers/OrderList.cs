using System.Globalization;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reference;

namespace S124.Workflows.ByHand.Producers;

/// <summary>The orders of one scenario, written down in advance.</summary>
internal sealed record OrderList(Scenario Scenario, IReadOnlyList<ListedOrder> Orders)
{
    /// <summary>A digest of the steps and of all that the orders say, by which a changed scenario is noticed.</summary>
    public string Digest => ShortDigest.OfLines(Orders.Select(Content).Prepend(Scenario.Digest));

    /// <summary>Why a scenario's orders cannot be keyed in, or null if they can.</summary>
    public static string? Obstacle(Scenario scenario)
    {
        if (scenario.Role != Role.Producer)
        {
            return $"It is for the role '{scenario.Role}'.";
        }

        return scenario.Needs.Contains(Capability.Clock) ? "It needs days to pass." : null;
    }

    /// <summary>Plays the scenario with the reference. Only the orders are kept, and nothing that it issued.</summary>
    /// <exception cref="ScenarioException">The scenario is written wrongly.</exception>
    public static OrderList Of(Scenario scenario, OrderTerms terms)
    {
        var recorder = new Recorder(new ReferenceImplementation());
        using var connection = new InProcessConnection(recorder);
        var log = new OperatorLog(terms.FirstDay, index => new("", terms.FirstDay.AddSeconds(index), Files: []));
        var settings = new RunSettings { Starting = started => started.Voyage.Resolve<ProducerLink>().Operator = log };
        var adapter = AdapterInfo.Of(terms.Hello("", "", [Capability.ExchangeSet, .. scenario.Needs]));
        var (_, result) = new ScenarioRunner(adapter, settings).Run(scenario, connection);
        return result.Reason is null
            ? new OrderList(scenario, recorder.Orders)
            : throw new ScenarioException($"'{scenario.Id}' cannot be written as orders. {result.Reason}");
    }

    private static string Content(ListedOrder order)
    {
        var heading = $"{order.Request.Action} {order.Request.Series} {string.Join(',', order.Cancels)}";
        if (order.Request.Warning is not { } warning)
        {
            return heading;
        }

        var text = string.Join(' ', warning.Text);
        var places = string.Join(' ', warning.Geometry.SelectMany(OrderWording.Lines));
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{heading} {warning.Topic} {warning.Area} {warning.Expires:u} {text} {places}"
        );
    }

    private sealed class Recorder(IProducer producer) : IProducer
    {
        private readonly Dictionary<(string Series, int Year, int Number), int> indexByWarning = [];

        public List<ListedOrder> Orders { get; } = [];

        public HelloReply Hello(HelloRequest request) => producer.Hello(request);

        public void Reset(ResetRequest request) => producer.Reset(request);

        public ProduceReply Produce(ProduceRequest request)
        {
            var reply = producer.Produce(request);
            var files = reply.Files.Select(file => new SetFile(file.Path, file.Bytes));
            foreach (var id in new ProducerOutput(InputSets.Of(files)).Datasets.Select(file => file.Id))
            {
                indexByWarning[(id.Series, id.Year, id.Number)] = Orders.Count;
            }

            var cancels = (request.Cancels ?? []).Select(id => indexByWarning[(id.Series, id.Year, id.Number)]);
            Orders.Add(new ListedOrder(request, [.. cancels]));
            return reply;
        }
    }
}

/// <param name="Cancels">The orders whose warnings it ends, by index, since their numbers are not known yet.</param>
internal sealed record ListedOrder(ProduceRequest Request, IReadOnlyList<int> Cancels);
