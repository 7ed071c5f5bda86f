using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Maps a scenario's simulated time to the time in which the receiver lives.</summary>
internal interface IReceiverClock
{
    /// <summary>Whether the receiver is reset and given the whole history again before each question.</summary>
    bool Replays { get; }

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

    /// <summary>Fixes the mapping until the next reset, and gives the <c>now</c> of this one.</summary>
    DateTimeOffset Start();

    /// <summary>The time that a dataset states in place of a simulated one.</summary>
    DateTimeOffset ToReceiverTime(DateTimeOffset simulated);

    /// <summary>Lets the receiver's time reach the scenario's present, and gives the <c>now</c> of a request.</summary>
    DateTimeOffset ReachPresent();
}
