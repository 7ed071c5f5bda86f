namespace S124.Conformance.Voyages.Channels;

/// <summary>For a receiver with <c>clock</c>, which takes the time from each request.</summary>
internal sealed class SimulatedClock(VoyageClock clock, TimeSpan shift) : IReceiverClock
{
    public bool Replays => false;

    public DateTimeOffset JudgedAt => clock.Now;

    public DateTimeOffset Start() => ToReceiverTime(clock.Now);

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated) => simulated + shift;

    public DateTimeOffset ReachPresent() => ToReceiverTime(clock.Now);
}
