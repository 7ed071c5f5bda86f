using S124.Conformance.Core;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// For a receiver without <c>clock</c> in a <c>@slow</c> scenario. A replay cannot show that a warning expires while it
/// is held, so the times are moved once, and then the suite really waits.
/// </summary>
internal sealed class WaitingClock(VoyageClock clock, TimeProvider time, CancellationToken cancellation)
    : IReceiverClock
{
    private TimeSpan shift;

    public bool Replays => false;

    public DateTimeOffset JudgedAt => time.GetUtcNow() - shift;

    public DateTimeOffset Start()
    {
        shift = time.GetWholeSeconds() - clock.Now;
        return ToReceiverTime(clock.Now);
    }

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated) => simulated + shift;

    public DateTimeOffset ReachPresent()
    {
        var wait = ToReceiverTime(clock.Now) - time.GetUtcNow();
        if (wait > TimeSpan.Zero)
        {
            cancellation.WaitHandle.WaitOne(wait);
        }

        return time.GetWholeSeconds();
    }
}
