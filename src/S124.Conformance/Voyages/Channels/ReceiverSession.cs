using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Running;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Sends a scenario's <c>reset</c>, <c>receive</c> and <c>list</c> requests to the receiver.</summary>
/// <param name="trust">The root certificates that <c>reset</c> hands over.</param>
internal sealed class ReceiverSession(ScenarioRun run, VoyageClock clock, DeliveryLog log, IReadOnlyList<string>? trust)
{
    private readonly IReceiverClock receiverClock = IReceiverClock.For(run, clock);
    private readonly RejectionCheck rejections = new(run, clock, log);
    private readonly UnwaitedTime unwaited = new(run);
    private (DateTimeOffset Now, int Deliveries, TimeSpan Pause)? stateAtReset;
    private int deliveriesSent;

    /// <inheritdoc cref="IReceiverClock.Now"/>
    public DateTimeOffset Now => receiverClock.Now;

    private (DateTimeOffset Now, int Deliveries, TimeSpan Pause) State =>
        (clock.Now, log.Deliveries.Count, log.ReplayPause);

    private TimeProvider Time => run.Settings.Time;

    public void Deliver(Delivery delivery)
    {
        if (receiverClock is ReplayClock)
        {
            log.Add(clock.Now, delivery);
            return;
        }

        if (receiverClock is WaitingClock waiting && log.Deliveries.Count == 0)
        {
            waiting.ScaleTo(run.Settings.ImportTime ?? TimeImport(delivery));
            Reset();
        }

        CatchUp();
        log.Add(clock.Now, delivery);
        Send(log.Deliveries.Count - 1, arrived: clock.Now);
    }

    /// <inheritdoc cref="IDeliveryChannel.CatchUp"/>
    public DateTimeOffset CatchUp()
    {
        if (receiverClock is ReplayClock replay && (stateAtReset != State || replay.IsOverdue))
        {
            ReplayInTime(replay);
        }
        else if (stateAtReset is null)
        {
            Reset();
        }

        receiverClock.ReachPresent();
        return receiverClock.Now;
    }

    /// <inheritdoc cref="IDeliveryChannel.List"/>
    public (ListReply Reply, DateTimeOffset At) List()
    {
        var reply = run.Send(ListOperation.Instance, new ListRequest(CatchUp()));
        return (reply, receiverClock.JudgedAt);
    }

    /// <summary>How long the receiver takes to import a delivery and to list it. Neither reply is judged.</summary>
    private TimeSpan TimeImport(Delivery delivery)
    {
        Reset();
        var started = Time.GetUtcNow();
        HandOver(Pack(delivery, clock.Now));
        run.Send(ListOperation.Instance, new ListRequest(receiverClock.Now));
        return Time.GetUtcNow() - started;
    }

    private void Reset()
    {
        stateAtReset = State;
        log.ClearHistory();
        run.Send(ResetOperation.Instance, new ResetRequest(receiverClock.Now, trust));
        receiverClock.Start();
    }

    /// <summary>Replays the history, and does so again if a date of the future came too close meanwhile.</summary>
    private void ReplayInTime(ReplayClock replay)
    {
        Replay();
        while (replay.IsOverdue)
        {
            replay.WidenMargin();
            Replay();
        }
    }

    private void Replay()
    {
        Reset();
        foreach (var (index, (at, _)) in log.Deliveries.Index())
        {
            if (index > 0 && at > log.Deliveries[index - 1].At)
            {
                Time.WaitUntil(Time.GetUtcNow() + log.ReplayPause, run.Settings.Cancellation);
            }

            // For the judge all arrives in one moment. Times a tick apart, up to the present, keep the order.
            var packed = Send(index, arrived: clock.Now.AddTicks(index + 1 - log.Deliveries.Count));
            unwaited.Note(packed, at, lastDelivery: log.Deliveries[^1].At, askedAt: clock.Now);
            if (log.IsFollowedByRestart(index))
            {
                run.Send(RestartOperation.Instance, new RestartRequest(receiverClock.Now));
            }
        }
    }

    private PackedDelivery Pack(Delivery delivery, DateTimeOffset at)
    {
        var packing = new Packing(run.Adapter.Edition, at, receiverClock.ToReceiverTime)
        {
            Range = receiverClock.ToReceiverRange,
            Figures = run.Settings.Figures,
        };
        return run.Connection is IPackingConnection packer ? packer.Pack(delivery, packing) : delivery(packing);
    }

    private ReceiveReply HandOver(PackedDelivery packed) =>
        packed.IsFetched
            ? new ReceiveReply()
            : run.Send(ReceiveOperation.Instance, new ReceiveRequest(receiverClock.Now, packed.Files));

    private PackedDelivery Send(int index, DateTimeOffset arrived)
    {
        var (at, delivery) = log.Deliveries[index];
        var packed = Pack(delivery, at);
        var isFirstSending = index >= deliveriesSent;
        if (isFirstSending)
        {
            deliveriesSent = index + 1;
            log.RecordFirstSending(packed, at);
        }

        var reply = HandOver(packed);
        var rejected = RejectionCheck.WithDeliveredPaths(reply.Rejected ?? [], packed.Files);
        log.AddToHistory(packed, arrived, rejected);
        if (isFirstSending && rejected.Count > 0)
        {
            rejections.Judge(packed, rejected);
        }

        return packed;
    }
}
