using S124.Adapters;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Displaying;

/// <summary>A warning that is held, with what the mariner has set for it.</summary>
internal sealed record DisplayRow(HeldWarning Entry, DateTimeOffset Received, DisplayRequest Request)
{
    public Dataset Dataset => Entry.Dataset;

    public bool InForce => Entry.Ending is null;

    public Classification Classification { get; init; }

    public bool PassesFilter { get; init; }

    /// <summary>The classification that the mariner gave it, if any.</summary>
    public Classification? Chosen => Request.Classified?.LastOrDefault(choice => Is(choice.Id))?.Classification;

    public bool IsViewed => Request.Viewed?.Any(Is) == true;

    /// <summary>The number of its part that is selected, if one is.</summary>
    public int? SelectedPart => Request.Selected is { } selected && Is(selected.Id) ? selected.Part : null;

    /// <summary>The first instant of a range, where it has a whole date.</summary>
    public static DateTimeOffset? Start(FixedDateRange range) =>
        Instant(range.DateStart, range.TimeOfDayStart ?? TimeOnly.MinValue);

    public static DateTimeOffset? Instant(TruncatedDate? date, TimeOnly time) =>
        date is { Year: >= 1 and <= 9999 and int year, Month: >= 1 and <= 12 and int month, Day: >= 1 and int day }
        && day <= DateTime.DaysInMonth(year, month)
            ? new DateTimeOffset(new DateOnly(year, month, day), time, TimeSpan.Zero)
            : null;

    /// <summary>False only where every hazard of the warning is known to start later than that.</summary>
    public bool IsPresentWithin(double? hours) =>
        Dataset.Parts.Count == 0
        || !Dataset.Parts.All(part =>
            part.FixedDateRanges.Count > 0
            && part.FixedDateRanges.All(range => (Start(range) - Request.Now)?.TotalHours > hours)
        );

    private bool Is(MessageId id) =>
        WarningKey.Of(Dataset.Id)
            == WarningKey.Of(
                Dataset.Id with
                {
                    Agency = id.Agency,
                    Series = id.Series,
                    Year = id.Year,
                    Number = id.Number,
                }
            )
        && (id.Scope is null || id.Scope == Dataset.Id.Scope.Name);
}
