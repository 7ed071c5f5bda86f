using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>For a receiver with <c>clock</c>, which takes the time from each request.</summary>
internal sealed class SimulatedClock(VoyageClock clock, TimeSpan shift) : IReceiverClock
{
    public DateTimeOffset Now => ToReceiverTime(clock.Now);

    public DateTimeOffset JudgedAt => clock.Now;

    public void Start() { }

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated) => simulated + shift;

    public FixedDateRange ToReceiverRange(FixedDateRange simulated) => simulated;

    public void ReachPresent() { }
}
