using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Packs.Scripts;

/// <summary>
/// Runs a scenario against a receiver that holds nothing, to find its requests. What the scenario judges is dropped.
/// </summary>
internal sealed class Rehearsal : IPackingConnection
{
    private readonly List<Request> requests = [];
    private readonly Dictionary<Delivery, DeliveryFacts> known = new(ReferenceEqualityComparer.Instance);
    private readonly WaitlessTime time;
    private readonly ScenarioRun run;
    private VoyageClock clock = new();
    private IssueLog issueLog = new();
    private DeliveryFacts? lastPacked;
    private TimeSpan waitedBefore;

    private Rehearsal(Scenario scenario, AdapterInfo adapter, RunSettings settings)
    {
        time = new WaitlessTime(settings.Time.GetUtcNow());
        run = new ScenarioRun(
            scenario,
            this,
            adapter,
            settings with
            {
                Time = time,
                Starting = Observe,
                Pictures = Pictures.OfNone,
            }
        );
    }

    /// <exception cref="Core.ScenarioException">The scenario is written wrongly.</exception>
    public static Script Of(Scenario scenario, AdapterInfo adapter, RunSettings settings)
    {
        using var rehearsal = new Rehearsal(scenario, adapter, settings);
        var isWhole = rehearsal.TryRun();
        var chosen = rehearsal.issueLog.AllSeries.Where(series => series.Name != series.Label);
        return new Script(scenario, rehearsal.requests)
        {
            IsWhole = isWhole,
            Waits = rehearsal.time.Waited,
            ChosenNames = [.. chosen.Select(series => series.Name)],
            OnlyWarns = rehearsal.run.OnlyWarnsFrom is not null,
        };
    }

    public PackedDelivery Pack(Delivery delivery, Packing packing)
    {
        if (!known.TryGetValue(delivery, out lastPacked))
        {
            known[delivery] = lastPacked = new DeliveryFacts(delivery, packing);
        }

        return lastPacked.Packed;
    }

    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        var pause = time.Waited - waitedBefore;
        waitedBefore = time.Waited;
        (Request Noted, object Reply) answer = request switch
        {
            ResetRequest reset => (new Reset(reset, clock.Now), new EmptyReply()),
            RestartRequest => (new Restart(clock.Now), new EmptyReply()),
            ReceiveRequest receive when IsLastPacked(receive) => (
                new Import(lastPacked!, run.Step, pause, clock.Now),
                new ReceiveReply()
            ),
            ListRequest => (Asked(), new ListReply([])),
            DisplayRequest => (Asked(), new DisplayReply([])),
            FilterRequest => (Asked(), new FilterReply([])),
            _ => throw new AdapterException($"A rehearsal has no reply to '{operation.Name}'."),
        };
        requests.Add(answer.Noted);
        return (TReply)answer.Reply;

        Question Asked() => new Question<TRequest, TReply>(operation, request, clock.Now);
    }

    public string TakeLog() => "";

    public void Dispose() { }

    /// <summary>Whether the request brings the files of the last delivery, and says nothing else.</summary>
    private bool IsLastPacked(ReceiveRequest request) =>
        lastPacked is not null && request == new ReceiveRequest(request.Now, lastPacked.Packed.Files);

    private void Observe(RunObserver observer)
    {
        clock = observer.Voyage.Resolve<VoyageClock>();
        issueLog = observer.Voyage.Resolve<IssueLog>();
    }

    private bool TryRun()
    {
        try
        {
            StepEngine.Run(run);
            return true;
        }
        catch (AdapterException)
        {
            return false;
        }
    }
}
