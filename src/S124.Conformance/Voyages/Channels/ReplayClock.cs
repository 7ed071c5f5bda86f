using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// For a receiver without <c>clock</c>. Before each question it gets the whole history again, with every time moved so
/// that the scenario's present is the real one.
/// </summary>
internal sealed class ReplayClock(VoyageClock clock, TimeProvider time) : IReceiverClock
{
    // The past and the future are kept clear of the present, so that neither a slow reply nor a clock that is a
    // little off changes a verdict.
    public static readonly TimeSpan PastMargin = TimeSpan.FromMinutes(5);
    public static readonly TimeSpan UsualFutureMargin = TimeSpan.FromMinutes(30);

    private DateTimeOffset realPresent;
    private DateTimeOffset simulatedPresent;

    /// <summary>Added to each date of the future.</summary>
    public TimeSpan FutureMargin { get; set; } = UsualFutureMargin;

    public DateTimeOffset Now => time.GetWholeSeconds();

    public DateTimeOffset JudgedAt => clock.Now;

    /// <summary>Whether so much real time has passed since the start that a date of the future may soon come.</summary>
    public bool IsOverdue => Now - realPresent > FutureMargin / 2;

    public void Start()
    {
        realPresent = Now;
        simulatedPresent = clock.Now;
    }

    /// <summary>Sets the future far enough ahead for a replay that takes as long as the last one did.</summary>
    public void WidenMargin() => FutureMargin = 4 * (Now - realPresent);

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated)
    {
        var margin = simulated > simulatedPresent ? FutureMargin : -PastMargin;
        return realPresent + (simulated - simulatedPresent) + margin;
    }

    public FixedDateRange ToReceiverRange(FixedDateRange simulated) =>
        DateRangeMove.Apply(simulated, simulatedPresent, ToReceiverTime);

    public void ReachPresent() { }
}
