using S124.Model;

namespace S124.Reference.Displaying;

/// <summary>When the hazards of a warning are present, by the <c>fixedDateRange</c> of its parts.</summary>
internal static class DateRanges
{
    /// <summary>The first instant of a range, where the range has a whole date.</summary>
    public static DateTimeOffset? Start(FixedDateRange range) =>
        Instant(range.DateStart, range.TimeOfDayStart ?? TimeOnly.MinValue);

    /// <summary>Null unless the date is whole, and is in the calendar.</summary>
    public static DateTimeOffset? Instant(TruncatedDate? date, TimeOnly time)
    {
        if (date is not { Year: int year, Month: int month, Day: int day })
        {
            return null;
        }

        var hasMonth = year is >= 1 and <= 9999 && month is >= 1 and <= 12;
        var hasDay = hasMonth && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return hasDay ? new DateTimeOffset(new DateOnly(year, month, day), time, TimeSpan.Zero) : null;
    }

    /// <summary>Whether every hazard of a warning is known to start more than so many hours from now.</summary>
    public static bool StartsLaterThan(Dataset warning, DateTimeOffset now, double hours)
    {
        return warning.Parts.Count > 0 && warning.Parts.All(StartsLater);

        bool StartsLater(NavwarnPart part) =>
            part.FixedDateRanges.Count > 0
            && part.FixedDateRanges.All(range => (Start(range) - now)?.TotalHours > hours);
    }
}
