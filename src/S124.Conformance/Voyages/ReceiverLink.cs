using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Voyages;

/// <summary>Carries a scenario's deliveries to the receiver under test, and keeps the history that the judge reads.</summary>
/// <remarks>
/// A receiver without <c>clock</c> lives in real time. Before each question it is reset and given the whole history
/// again, with every time moved so that the scenario's present is the real one. That cannot show that a warning
/// expires while it is held, so a <c>@slow</c> scenario is moved once, and then really waits.
/// </remarks>
internal sealed class ReceiverLink(ScenarioRun run, VoyageClock clock)
{
    // In a replay the past and the future are kept clear of the present, so that neither a slow reply nor a clock that is a little off changes a verdict.
    private static readonly TimeSpan PastMargin = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan FutureMargin = TimeSpan.FromMinutes(30);

    private readonly List<(DateTimeOffset At, Delivery Delivery)> deliveries = [];
    private readonly List<Arrival> arrivals = [];
    private readonly List<Withdrawal> withdrawals = [];
    private readonly Dictionary<WarningName, List<DateTimeOffset>> delivered = [];
    private (DateTimeOffset Now, int Deliveries)? replayed;
    private int judged;
    private bool isReset;
    private Func<DateTimeOffset, DateTimeOffset> time = simulated => simulated + run.Settings.Shift;

    public Judge Judge { get; } = new(run.Settings.Decisions);

    public History History => new([.. arrivals], [.. withdrawals]);

    /// <summary>How plain messages travel.</summary>
    public Func<IReadOnlyList<Message>, BrokenFile?, Delivery> Courier { get; set; } = BareDelivery.Of;

    /// <summary>Called in place of each delivery, where what is issued goes to a service and not to a receiver.</summary>
    public Action? Diversion { get; set; }

    /// <summary>The root certificates that <c>reset</c> hands over.</summary>
    public IReadOnlyList<string>? Trust { get; set; }

    /// <summary>Changes whenever a list might.</summary>
    public (DateTimeOffset Now, int Deliveries) State => (clock.Now, deliveries.Count);

    public bool HasClock => run.Adapter.Declares(Capability.Clock);

    /// <summary>Whether the scenario's times can be moved. Those in a file from disk cannot.</summary>
    public bool HoldsFixedTimes { get; private set; }

    private bool Replays => !HasClock && !run.Scenario.Tags.Contains("@slow");

    public IReadOnlyList<DateTimeOffset> TimesDelivered(WarningName name) => delivered.GetValueOrDefault(name) ?? [];

    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken = null) =>
        Deliver(Courier(messages, broken));

    public void Deliver(Delivery delivery)
    {
        if (Diversion is not null)
        {
            Diversion();
            return;
        }

        if (Replays)
        {
            deliveries.Add((clock.Now, delivery));
            return;
        }

        var now = CatchUp();
        deliveries.Add((clock.Now, delivery));
        Send(deliveries.Count - 1, now);
    }

    /// <summary>Brings the receiver up to the scenario's present, and gives the <c>now</c> for a request to it.</summary>
    public DateTimeOffset CatchUp()
    {
        if (Replays && replayed != State)
        {
            Replay();
        }
        else if (!isReset)
        {
            if (!HasClock)
            {
                var shift = RealTime() - clock.Now;
                time = simulated => simulated + shift;
            }

            Reset(time(clock.Now));
        }

        if (!HasClock && !Replays && time(clock.Now) - DateTimeOffset.UtcNow is { Ticks: > 0 } wait)
        {
            run.Settings.Cancellation.WaitHandle.WaitOne(wait);
        }

        return HasClock ? time(clock.Now) : RealTime();
    }

    /// <summary>Asks for the list, and gives the simulated time by which it is to be judged.</summary>
    public (ListReply Reply, DateTimeOffset At) List()
    {
        var reply = run.Send(ListOperation.Instance, new ListRequest(CatchUp()));
        return (reply, HasClock || Replays ? clock.Now : clock.Now + (DateTimeOffset.UtcNow - time(clock.Now)));
    }

    private void Replay()
    {
        var (real, present) = (RealTime(), clock.Now);
        time = simulated => real + (simulated - present) + (simulated > present ? FutureMargin : -PastMargin);
        replayed = State;
        arrivals.Clear();
        withdrawals.Clear();
        Reset(real);
        for (var index = 0; index < deliveries.Count; index++)
        {
            Send(index, real);
        }
    }

    private void Reset(DateTimeOffset now)
    {
        run.Send(ResetOperation.Instance, new ResetRequest(now, Trust));
        isReset = true;
    }

    private void Send(int index, DateTimeOffset now)
    {
        var (at, delivery) = deliveries[index];
        var packed = delivery(new Packing(run.Adapter.Edition, at, time));
        var isNew = index >= judged;
        if (isNew)
        {
            judged = index + 1;
            Record(packed, at);
        }

        var reply = run.Send(ReceiveOperation.Instance, new ReceiveRequest(now, packed.Files));

        // In a replay all arrives in one moment. A tick apart, and ending at the present, keeps the order for the judge.
        var arrived = Replays ? clock.Now.AddTicks(index + 1 - deliveries.Count) : at;
        var known = arrivals.Count;
        arrivals.AddRange(packed.Parcels.Select(parcel => new Arrival(arrived, parcel.Message.Dataset, parcel.Doubts)));
        withdrawals.AddRange(packed.Withdrawals.Select(withdrawal => withdrawal with { At = arrived }));
        if (isNew && reply.Rejected is { Count: > 0 } rejected)
        {
            JudgeRejections(packed, rejected, known);
        }
    }

    private void Record(PackedDelivery packed, DateTimeOffset at)
    {
        foreach (var file in packed.Files)
        {
            run.Attach(
                file,
                valid: packed.Parcels.Any(parcel => parcel.Valid && ReferenceEquals(parcel.File.Bytes, file.Bytes))
            );
        }

        foreach (var message in packed.Parcels.Select(parcel => parcel.Message))
        {
            delivered.TryAdd(message.Name, []);
            delivered[message.Name].Add(at);
            HoldsFixedTimes |= message.Original is not null;
        }
    }

    /// <summary>A duplicate or an ended dataset may be refused. A valid one that should now be in force may not.</summary>
    private void JudgeRejections(PackedDelivery packed, IReadOnlyList<Rejection> rejected, int known)
    {
        var expectation = Judge.Expect(History, clock.Now);
        foreach (var (index, parcel) in packed.Parcels.Index())
        {
            var id = parcel.Message.Dataset.Id;
            var copies = arrivals
                .Index()
                .Where(other =>
                    other.Index != known + index && WarningSerial.Of(other.Item.Dataset.Id) == WarningSerial.Of(id)
                );
            if (
                rejected.FirstOrDefault(rejection => rejection.Path == parcel.File.Path) is { } refusal
                && parcel.Valid
                && !copies.Any()
                && expectation.About(id).Standing is ExpectedStatus.InForce or ExpectedStatus.Current
            )
            {
                run.Judge(
                    LifecycleRules.LoadsValid,
                    holds: false,
                    $"{id} is accepted",
                    $"{refusal.Path} was rejected: {refusal.Reason}",
                    Harm.LiveWarningHidden
                );
            }
        }
    }

    private static DateTimeOffset RealTime() =>
        DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());
}
