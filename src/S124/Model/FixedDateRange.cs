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

/// <summary>A date of which the year, the month or the day may be left out (PS 5.4.1).</summary>
/// <param name="Year">Null for a date that recurs each year.</param>
/// <param name="Month">From 1 to 12, or null.</param>
/// <param name="Day">From 1 to 31, or null.</param>
public readonly record struct TruncatedDate(int? Year, int? Month, int? Day)
{
    /// <summary>The whole date, with nothing left out.</summary>
    public static TruncatedDate Of(DateOnly date) => new(date.Year, date.Month, date.Day);

    /// <summary>XML Schema's form, such as <c>2026-04-28</c>, <c>2026-04</c> or <c>--04-28</c>.</summary>
    public override string ToString() =>
        $"{(Year is null ? "-" : $"{Year:0000}")}{(Month is null && Day is null ? "" : $"-{Month:00}")}{(Day is null ? "" : $"-{Day:00}")}";
}
