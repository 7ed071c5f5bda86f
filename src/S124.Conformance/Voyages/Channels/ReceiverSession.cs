using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Running;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Sends a scenario's <c>reset</c>, <c>receive</c> and <c>list</c> requests to the receiver.</summary>
/// <param name="trust">The root certificates that <c>reset</c> hands over.</param>
internal sealed class ReceiverSession(ScenarioRun run, VoyageClock clock, DeliveryLog log, IReadOnlyList<string>? trust)
{
    private readonly IReceiverClock receiverClock = IReceiverClock.For(run, clock);
    private readonly RejectionCheck rejections = new(run, clock, log);
    private (DateTimeOffset Now, int Deliveries)? stateAtReset;
    private int deliveriesSent;

    private (DateTimeOffset Now, int Deliveries) State => (clock.Now, log.Deliveries.Count);

    public void Deliver(Delivery delivery)
    {
        if (receiverClock.Replays)
        {
            log.Add(clock.Now, delivery);
            return;
        }

        var now = CatchUp();
        log.Add(clock.Now, delivery);
        Send(log.Deliveries.Count - 1, now);
    }

    /// <inheritdoc cref="IDeliveryChannel.CatchUp"/>
    public DateTimeOffset CatchUp()
    {
        if (stateAtReset is null || (receiverClock.Replays && stateAtReset != State))
        {
            ResetAndReplay();
        }

        return receiverClock.ReachPresent();
    }

    /// <inheritdoc cref="IDeliveryChannel.List"/>
    public (ListReply Reply, DateTimeOffset At) List()
    {
        var reply = run.Send(ListOperation.Instance, new ListRequest(CatchUp()));
        return (reply, receiverClock.JudgedAt);
    }

    private void ResetAndReplay()
    {
        var now = receiverClock.Start();
        stateAtReset = State;
        log.ClearHistory();
        run.Send(ResetOperation.Instance, new ResetRequest(now, trust));
        for (var index = 0; index < log.Deliveries.Count; index++)
        {
            Send(index, now);
        }
    }

    private void Send(int index, DateTimeOffset now)
    {
        var (at, delivery) = log.Deliveries[index];
        var packed = delivery(new Packing(run.Adapter.Edition, at, receiverClock.ToReceiverTime));
        var isFirstSending = index >= deliveriesSent;
        if (isFirstSending)
        {
            deliveriesSent = index + 1;
            log.RecordFirstSending(packed, at);
        }

        var reply = run.Send(ReceiveOperation.Instance, new ReceiveRequest(now, packed.Files));

        // In a replay all arrives in one moment. Times a tick apart, up to the present, keep the order for the judge.
        var arrived = receiverClock.Replays ? clock.Now.AddTicks(index + 1 - log.Deliveries.Count) : at;
        log.AddToHistory(packed, arrived);
        if (isFirstSending && reply.Rejected is { Count: > 0 } rejected)
        {
            rejections.Judge(packed, rejected);
        }
    }
}
