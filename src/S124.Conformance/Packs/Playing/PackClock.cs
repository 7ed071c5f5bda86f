using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Packs.Playing;

/// <summary>
/// The times of a pack. With <c>clock</c> they are the scenarios' own. Without, each episode has its times moved to
/// the real present when its first files are sent.
/// </summary>
internal sealed class PackClock(Pack pack, AdapterInfo adapter, RunSettings settings)
{
    /// <summary>How long an import of a long episode may take before a date of its future comes too close.</summary>
    private static readonly TimeSpan ImportAllowance = TimeSpan.FromMinutes(1);

    private readonly bool hasClock = adapter.Declares(Capability.Clock);
    private readonly Dictionary<Episode, ReplayClock> replays = [];

    /// <summary>The <c>now</c> of a request that falls due at a simulated time.</summary>
    public DateTimeOffset Now(DateTimeOffset simulated) =>
        hasClock ? simulated + settings.Shift : settings.Time.GetWholeSeconds();

    public Packing PackingOf(Episode episode, Import import)
    {
        IReceiverClock clock = hasClock ? new SimulatedClock(new VoyageClock(), settings.Shift) : ReplayOf(episode);
        return new Packing(adapter.Edition, import.Facts.DeliveredAt, clock.ToReceiverTime)
        {
            Range = clock.ToReceiverRange,
            Names = episode.Alias,
        };
    }

    /// <summary>Whether the equipment is so slow that a date of the episode's future may have come.</summary>
    public bool IsTooLateFor(Episode episode)
    {
        if (!replays.TryGetValue(episode, out var replay))
        {
            return false;
        }

        var deliveries = episode.Moves.SelectMany(move => move.Imports).Select(import => import.Facts).ToList();
        var dates = deliveries.SelectMany(facts => facts.Times).Where(time => time > episode.Present);
        var nearest = deliveries.Exists(facts => facts.HasDateRange)
            ? dates.Append(episode.Present.AddSeconds(1))
            : dates;
        return nearest.Any(date => replay.ToReceiverTime(date) - replay.Now < ReplayClock.PastMargin);
    }

    private ReplayClock ReplayOf(Episode episode)
    {
        if (replays.TryGetValue(episode, out var replay))
        {
            return replay;
        }

        var present = new VoyageClock();
        present.AdvanceTo(episode.Present);
        TimeSpan[] margins =
        [
            ReplayClock.UsualFutureMargin,
            settings.FutureMargin,
            ImportsDuring(episode) * ImportAllowance,
        ];
        var clock = new ReplayClock(present, settings.Time) { FutureMargin = margins.Max() };
        clock.Start();
        replays[episode] = clock;
        return clock;
    }

    private int ImportsDuring(Episode episode)
    {
        var own = pack.Timeline.Index().Where(turn => turn.Item.Moves.Any(part => part.Episode == episode)).ToList();
        return pack.Timeline.Take(own[0].Index..own[^1].Index).Count(turn => turn.Kind != MoveKind.Ask);
    }
}
