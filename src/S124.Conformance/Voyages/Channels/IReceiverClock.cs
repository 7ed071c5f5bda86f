using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Maps a scenario's simulated time to the time in which the receiver lives.</summary>
internal interface IReceiverClock
{
    /// <summary>The <c>now</c> of a request that is sent at once.</summary>
    DateTimeOffset Now { get; }

    /// <summary>The simulated time by which a reply that has just come is judged.</summary>
    DateTimeOffset JudgedAt { get; }

    static IReceiverClock For(ScenarioRun run, VoyageClock clock)
    {
        if (run.Adapter.Declares(Capability.Clock))
        {
            return new SimulatedClock(clock, run.Settings.Shift);
        }

        return run.Scenario.Tags.Contains(KnownTags.Slow)
            ? new WaitingClock(clock, run.Settings.Time, run.Settings.Cancellation)
            : new ReplayClock(clock, run.Settings.Time);
    }

    /// <summary>Fixes the mapping until the next reset. It is called after the reset, which may be slow.</summary>
    void Start();

    /// <summary>The time that a dataset states in place of a simulated one.</summary>
    DateTimeOffset ToReceiverTime(DateTimeOffset simulated);

    /// <summary>The date range that a dataset states in place of a simulated one.</summary>
    FixedDateRange ToReceiverRange(FixedDateRange simulated);

    /// <summary>Lets the receiver's time reach the scenario's present.</summary>
    void ReachPresent();
}
