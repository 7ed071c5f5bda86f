namespace S124.Model;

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
        this switch
        {
            (null, null, null) => "-",
            (null, _, null) => $"--{Month:00}",
            (null, _, _) => $"--{Month:00}-{Day:00}",
            (_, null, null) => $"{Year:0000}",
            (_, _, null) => $"{Year:0000}-{Month:00}",
            _ => $"{Year:0000}-{Month:00}-{Day:00}",
        };
}
