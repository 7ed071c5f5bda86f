namespace S124.Workflows.Serving;

/// <summary>A clock that stands at its start until it is set going, and then runs at a multiple of real time.</summary>
/// <remarks>A change to the machine's time of day does not move this clock.</remarks>
internal sealed class ServiceClock(TimeProvider real, DateTimeOffset start, int speed)
{
    /// <summary>A voyage runs at a day a minute unless the user says otherwise.</summary>
    public const int VoyageSpeed = 1440;

    private long startedAt;
    private volatile bool isRunning;

    public DateTimeOffset Start => start;

    public int Speed => speed;

    /// <summary>A running clock that shows the real time.</summary>
    public static ServiceClock RealTime(TimeProvider real)
    {
        var clock = new ServiceClock(real, real.GetUtcNow(), speed: 1);
        clock.Run();
        return clock;
    }

    /// <summary>
    /// The clock for a schedule. By default a voyage runs fast from its start, and files run in real time.
    /// </summary>
    public static ServiceClock For(
        PublicationSchedule schedule,
        TimeProvider real,
        DateTimeOffset? start,
        int? speed
    ) =>
        schedule.HasVoyage
            ? new ServiceClock(real, start ?? schedule.First, speed ?? VoyageSpeed)
            : new ServiceClock(real, start ?? real.GetUtcNow(), speed ?? 1);

    public void Run()
    {
        startedAt = real.GetTimestamp();
        isRunning = true;
    }

    /// <summary>The clock stops at the end of the calendar.</summary>
    public DateTimeOffset Now()
    {
        var seconds = isRunning ? real.GetElapsedTime(startedAt).TotalSeconds * speed : 0;
        var secondsLeft = Math.Max(0, (DateTimeOffset.MaxValue - start).TotalSeconds - 1);
        return start.AddSeconds(Math.Min(seconds, secondsLeft));
    }
}
