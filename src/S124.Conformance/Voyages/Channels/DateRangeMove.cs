using S124.Model;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Moves a <c>fixedDateRange</c> (PS 11.1.2) from a scenario's calendar to the real one.</summary>
internal static class DateRangeMove
{
    /// <summary>
    /// An edge with a time of day moves as any time does. A bare date moves by whole days, and keeps to its side of the
    /// present also when the real time is near midnight.
    /// </summary>
    /// <param name="present">The scenario's present.</param>
    /// <param name="move">Gives the real time for a simulated one.</param>
    public static FixedDateRange Apply(
        FixedDateRange range,
        DateTimeOffset present,
        Func<DateTimeOffset, DateTimeOffset> move
    )
    {
        var (firstDay, startTime) = Edge(range.DateStart, range.TimeOfDayStart, TimeOnly.MinValue);
        var (lastDay, endTime) = Edge(range.DateEnd, range.TimeOfDayEnd, TimeOnly.MaxValue);
        return new FixedDateRange(firstDay, lastDay, startTime, endTime);

        (TruncatedDate?, TimeOnly?) Edge(TruncatedDate? date, TimeOnly? timeOfDay, TimeOnly impliedTime)
        {
            if (date is not { Year: int year, Month: int month, Day: int day })
            {
                return (date, timeOfDay);
            }

            var edge = new DateTimeOffset(new DateOnly(year, month, day), timeOfDay ?? impliedTime, TimeSpan.Zero);
            if (timeOfDay is not null)
            {
                var moved = move(edge).UtcDateTime;
                return (TruncatedDate.Of(DateOnly.FromDateTime(moved)), TimeOnly.FromDateTime(moved));
            }

            var realToday = move(edge > present ? present.AddSeconds(1) : present).UtcDateTime;
            var daysAhead = (edge.Date - present.Date).Days;
            return (TruncatedDate.Of(DateOnly.FromDateTime(realToday).AddDays(daysAhead)), null);
        }
    }
}
