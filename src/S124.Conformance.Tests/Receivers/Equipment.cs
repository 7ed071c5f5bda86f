using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Conformance.Tests.Receivers;

/// <summary>An implementation as a piece of equipment, whose clock cannot be set and whose work takes time.</summary>
internal sealed class Equipment(IImplementation implementation) : IAdapterConnection
{
    private readonly InProcessConnection connection = new(implementation);

    public SkippingTime Time { get; init; } = new();

    public bool HasClock { get; init; }

    public bool TakesOnlySets { get; init; }

    /// <summary>Every request so far.</summary>
    public List<object> Requests { get; } = [];

    public StoreCapacity? Capacity { get; init; }

    public TimeSpan ResetTime { get; init; }

    public TimeSpan ImportTime { get; init; }

    /// <summary>The catalogue with this answer to each item that is asked without a clock.</summary>
    public static List<RequirementEntry> Answering(Answer? answer) =>
        [
            .. RequirementCatalogue.BuiltIn,
            .. RequirementCatalogue.WithoutClock.Select(item => item with { Answer = answer }),
        ];

    public RunResults Run(IEnumerable<Scenario> scenarios, Answer? answer = null) =>
        SuiteRunner.Run(() => this, new RunSettings { Time = Time, Requirements = Answering(answer) }, [.. scenarios]);

    public ScenarioResult Run(string id) =>
        Run(BuiltInSuite.BuiltIn.Where(scenario => scenario.Id == id)).Scenarios.Single();

    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        Requests.Add(request!);
        Time.Pass(
            request switch
            {
                ResetRequest or RestartRequest => ResetTime,
                ReceiveRequest => ImportTime,
                _ => TimeSpan.Zero,
            }
        );
        var reply = connection.Send(operation, HasClock ? request : (TRequest)AtOwnTime(request!));
        return reply is HelloReply hello ? (TReply)(object)Declare(hello) : reply;
    }

    public string TakeLog() => "";

    public void Dispose() => connection.Dispose();

    private HelloReply Declare(HelloReply hello)
    {
        var capabilities = (hello.Capabilities ?? []).Where(name => HasClock || name != "clock");
        return hello with
        {
            Capabilities = [.. TakesOnlySets ? capabilities.Append("exchange-set-only") : capabilities],
            Capacity = Capacity,
        };
    }

    private object AtOwnTime(object request) =>
        request switch
        {
            ReceiveRequest receive => receive with { Now = Time.GetUtcNow() },
            ListRequest list => list with { Now = Time.GetUtcNow() },
            DisplayRequest display => display with { Now = Time.GetUtcNow() },
            FilterRequest filter => filter with { Now = Time.GetUtcNow() },
            RestartRequest restart => restart with { Now = Time.GetUtcNow() },
            _ => request,
        };
}
