namespace S124.Model;

/// <summary>When a hazard is present, in UTC. It does not limit how long the warning is in force (PS 11.1.2).</summary>
public sealed record FixedDateRange(TruncatedDate? DateStart, TruncatedDate? DateEnd, TimeOnly? TimeOfDayStart = null, TimeOnly? TimeOfDayEnd = null);

/// <summary>A date of which the year, the month or the day may be left out (PS 5.4.1).</summary>
public readonly record struct TruncatedDate(int? Year, int? Month, int? Day)
{
    public static TruncatedDate Of(DateOnly date) => new(date.Year, date.Month, date.Day);

    /// <summary>XML Schema's form, such as <c>2026-04-28</c>, <c>2026-04</c> or <c>--04-28</c>.</summary>
    public override string ToString() =>
        $"{(Year is null ? "-" : $"{Year:0000}")}{(Month is null && Day is null ? "" : $"-{Month:00}")}{(Day is null ? "" : $"-{Day:00}")}";
}
