using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// For a receiver without <c>clock</c> in a <c>@slow</c> scenario. A replay cannot show that a warning expires while it
/// is held, so the times are moved once, and then the suite really waits.
/// </summary>
internal sealed class WaitingClock(VoyageClock clock, TimeProvider time, CancellationToken cancellation)
    : IReceiverClock
{
    /// <summary>The simulated time that a scenario has to leave between an import and a date that follows it.</summary>
    private static readonly TimeSpan Allowance = TimeSpan.FromSeconds(10);

    /// <summary>The allowance holds this many imports, since one may take longer than the one that was timed.</summary>
    private const int ImportsInAllowance = 3;

    private DateTimeOffset realStart;
    private DateTimeOffset simulatedStart;

    /// <summary>How many real seconds stand for a simulated one.</summary>
    private int scale = 1;

    public DateTimeOffset Now => time.GetWholeSeconds();

    public DateTimeOffset JudgedAt => simulatedStart + ((time.GetUtcNow() - realStart) / scale);

    /// <summary>Slows the scenario down for equipment that takes this long to import and to list.</summary>
    /// <example>For 12 s, an expiry that is written 10 s ahead lies 40 s ahead.</example>
    public void ScaleTo(TimeSpan importTime) =>
        scale = Math.Max(1, (int)Math.Ceiling(ImportsInAllowance * importTime / Allowance));

    public void Start()
    {
        realStart = Now;
        simulatedStart = clock.Now;
    }

    public DateTimeOffset ToReceiverTime(DateTimeOffset simulated) =>
        realStart + ((simulated - simulatedStart) * scale);

    public FixedDateRange ToReceiverRange(FixedDateRange simulated) =>
        DateRangeMove.Apply(simulated, simulatedStart, ToReceiverTime);

    public void ReachPresent() => time.WaitUntil(ToReceiverTime(clock.Now), cancellation);
}
