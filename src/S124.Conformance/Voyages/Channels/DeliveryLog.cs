using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>What a scenario has delivered to the receiver, and the judge that reads it.</summary>
internal sealed class DeliveryLog(ScenarioRun run)
{
    private readonly List<(DateTimeOffset At, Delivery Delivery)> deliveries = [];
    private readonly List<Arrival> arrivals = [];
    private readonly List<Withdrawal> withdrawals = [];
    private readonly List<ArrivedList> lists = [];
    private readonly HashSet<WarningId> noLongerOffered = [];
    private readonly Dictionary<WarningName, List<DateTimeOffset>> delivered = [];
    private readonly HashSet<int> deliveriesBeforeRestart = [];

    /// <summary>How far the history had grown after each delivery in it.</summary>
    private readonly List<(int Arrivals, int Withdrawals, int Lists, WarningId[] NoLongerOffered)> growth = [];

    public Judge Judge { get; } = new(run.Settings.Decisions);

    /// <summary>All that has reached the receiver since its last reset.</summary>
    public History History =>
        new([.. arrivals], [.. withdrawals]) { NoLongerOffered = [.. noLongerOffered], Lists = [.. lists] };

    /// <summary>Every delivery of the scenario so far, with its simulated time.</summary>
    public IReadOnlyList<(DateTimeOffset At, Delivery Delivery)> Deliveries => deliveries;

    /// <summary>Whether a file from disk was delivered, whose times cannot be moved.</summary>
    public bool HoldsFixedTimes { get; private set; }

    /// <summary>The real time that a replay leaves between two deliveries of different simulated times.</summary>
    public TimeSpan ReplayPause { get; set; }

    /// <summary>What the receiver said that it rejected of the last delivery.</summary>
    public IReadOnlyList<Rejection> LastRejected { get; private set; } = [];

    /// <summary>Notes a restart after the last delivery, so that a replay repeats it.</summary>
    public void AddRestart() => deliveriesBeforeRestart.Add(deliveries.Count - 1);

    public bool IsFollowedByRestart(int delivery) => deliveriesBeforeRestart.Contains(delivery);

    public IReadOnlyList<DateTimeOffset> TimesDelivered(WarningName name) => delivered.GetValueOrDefault(name) ?? [];

    public void Add(DateTimeOffset at, Delivery delivery) => deliveries.Add((at, delivery));

    public void ClearHistory()
    {
        arrivals.Clear();
        withdrawals.Clear();
        lists.Clear();
        noLongerOffered.Clear();
        growth.Clear();
    }

    /// <param name="rejected">The files that the receiver says it has rejected.</param>
    public void AddToHistory(PackedDelivery packed, DateTimeOffset arrived, IReadOnlyList<Rejection> rejected)
    {
        LastRejected = rejected;
        lists.AddRange(packed.Lists);
        noLongerOffered.UnionWith(packed.NoLongerOffered);
        foreach (var sent in packed.Parcels)
        {
            var isRejected = rejected.Any(rejection => rejection.Path == sent.File.Path);
            arrivals.Add(new Arrival(arrived, sent.Message.Dataset, sent.Doubts) { IsRejected = isRejected });
        }

        foreach (var withdrawal in packed.Withdrawals)
        {
            var isRejected = rejected.Any(rejection => SetPath.Name(rejection.Path) == withdrawal.FileName);
            withdrawals.Add(withdrawal with { At = arrived, IsRejected = isRejected });
        }

        growth.Add((arrivals.Count, withdrawals.Count, lists.Count, [.. packed.NoLongerOffered]));
    }

    /// <summary>The history as it was at a simulated time. A replay's arrivals get their simulated times back.</summary>
    public History HistoryAt(DateTimeOffset time)
    {
        List<Arrival> arrived = [];
        List<Withdrawal> withdrawn = [];
        var soFar = growth.Zip(deliveries).TakeWhile(step => step.Second.At <= time).ToList();
        foreach (var (reached, (at, _)) in soFar)
        {
            arrived.AddRange(arrivals[arrived.Count..reached.Arrivals].Select(arrival => arrival with { At = at }));
            withdrawn.AddRange(withdrawals[withdrawn.Count..reached.Withdrawals].Select(one => one with { At = at }));
        }

        return new History(arrived, withdrawn)
        {
            NoLongerOffered = soFar.SelectMany(step => step.First.NoLongerOffered).ToHashSet(),
            Lists = lists[..(soFar is [.., var last] ? last.First.Lists : 0)],
        };
    }

    /// <summary>Puts a delivery's files into the report. A replay does not repeat this.</summary>
    public void RecordFirstSending(PackedDelivery packed, DateTimeOffset at)
    {
        foreach (var file in packed.Files)
        {
            run.Attach(
                file,
                valid: packed.Parcels.Any(sent => sent.Valid && ReferenceEquals(sent.File.Bytes, file.Bytes))
            );
        }

        foreach (var message in packed.Parcels.Select(sent => sent.Message))
        {
            delivered.TryAdd(message.Name, []);
            delivered[message.Name].Add(at);
            HoldsFixedTimes |= message.Original is not null;
        }
    }
}
