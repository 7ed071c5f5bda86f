namespace S124.Conformance.Packs.Scripts;

/// <summary>The real time of a scenario that talks to no equipment. It stands still, and each wait ends at once.</summary>
internal sealed class WaitlessTime(DateTimeOffset start) : TimeProvider
{
    public TimeSpan Waited { get; private set; }

    public override DateTimeOffset GetUtcNow() => start + Waited;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        Waited += dueTime;
        return System.CreateTimer(callback, state, TimeSpan.Zero, period);
    }
}
