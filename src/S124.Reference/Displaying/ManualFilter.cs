using S124.Adapters;
using S124.Model;

namespace S124.Reference.Displaying;

/// <summary>The criteria that the mariner enters by hand (S-98 3.0.0, 11.12.2).</summary>
internal static class ManualFilter
{
    public static bool Passes(Dataset warning, FilterCriteria criteria) =>
        IsAnyOr(criteria.Scope, warning.Id.Scope.Name)
        && IsAnyOr(criteria.Agency, warning.Id.Agency)
        && IsAnyOr(criteria.Series, warning.Id.Series)
        && (criteria.Topic is null || criteria.Topic == warning.Preamble.NavwarnTypeGeneral.Code)
        && (criteria.HazardAt is not { } hazardTime || MayHaveHazardAt(warning, hazardTime))
        && (criteria.ValidAt is not { } validTime || IsValidAt(warning, validTime));

    private static bool IsAnyOr(string? wanted, string actual) =>
        wanted is null || wanted.Trim().Equals(actual.Trim(), StringComparison.OrdinalIgnoreCase);

    private static bool IsValidAt(Dataset warning, DateTimeOffset time) =>
        warning.Preamble.PublicationTime <= time && !warning.HasExpiredAt(time);

    /// <summary>A part with no date range may be a hazard at any time.</summary>
    private static bool MayHaveHazardAt(Dataset warning, DateTimeOffset time) =>
        warning.Parts.Any(part =>
            part.FixedDateRanges.Count == 0 || part.FixedDateRanges.Any(range => MayContain(range, time))
        );

    private static bool MayContain(FixedDateRange range, DateTimeOffset time)
    {
        var startsLater = DateRanges.Start(range) > time;
        var endsEarlier = DateRanges.Instant(range.DateEnd, range.TimeOfDayEnd ?? TimeOnly.MaxValue) < time;
        return !startsLater && !endsEarlier;
    }
}
