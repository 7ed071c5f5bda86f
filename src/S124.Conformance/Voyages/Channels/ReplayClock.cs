using S124.Conformance.Core;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// For a receiver without <c>clock</c>. Before each question it gets the whole history again, with every time moved so
/// that the scenario's present is the real one.
/// </summary>
internal sealed class ReplayClock(VoyageClock clock, TimeProvider time) : IReceiverClock
{
    // The past and the future are kept clear of the present, so that neither a slow reply nor a clock that is a
    // little off changes a verdict.
    private static readonly TimeSpan PastMargin = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan FutureMargin = TimeSpan.FromMinutes(30);

    private DateTimeOffset realPresent;
    private DateTimeOffset simulatedPresent;

    public bool Replays => true;

    public DateTimeOffset JudgedAt => clock.Now;

    public DateTimeOffset Start()
    {
        realPresent = time.GetWholeSeconds();
        simulatedPresent = clock.Now;
        return realPresent;
    }

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated)
    {
        var margin = simulated > simulatedPresent ? FutureMargin : -PastMargin;
        return realPresent + (simulated - simulatedPresent) + margin;
    }

    public DateTimeOffset ReachPresent() => time.GetWholeSeconds();
}
