namespace S124.Conformance.Tests.Receivers;

/// <summary>A real time that stands still, and jumps to the end of each wait.</summary>
internal sealed class SkippingTime(DateTimeOffset start) : TimeProvider
{
    private DateTimeOffset now = start;

    /// <summary>Starts at the true time, at which the test authority's certificates are valid.</summary>
    public SkippingTime()
        : this(System.GetUtcNow()) { }

    public TimeSpan Waited { get; private set; }

    public override DateTimeOffset GetUtcNow() => now;

    public void Pass(TimeSpan time) => now += time;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        Pass(dueTime);
        Waited += dueTime;
        return System.CreateTimer(callback, state, TimeSpan.Zero, period);
    }
}
