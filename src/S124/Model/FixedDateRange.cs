namespace S124.Model;

/// <summary>When a hazard is present, in UTC. It does not limit how long the warning is in force (PS 11.1.2).</summary>
/// <param name="DateStart">The first day, or null for an open start.</param>
/// <param name="DateEnd">The last day, or null for an open end.</param>
/// <param name="TimeOfDayStart">The time at which it starts.</param>
/// <param name="TimeOfDayEnd">The time at which it ends.</param>
public sealed record FixedDateRange(
    TruncatedDate? DateStart,
    TruncatedDate? DateEnd,
    TimeOnly? TimeOfDayStart = null,
    TimeOnly? TimeOfDayEnd = null
);
