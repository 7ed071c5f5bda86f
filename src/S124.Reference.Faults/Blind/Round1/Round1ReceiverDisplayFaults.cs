using System.Globalization;
using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Routes;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InDisplay(
            "new-age-by-day-of-year",
            "11.1.1",
            "The age of a warning is counted from the day of the year, so what came last year stays new.",
            new DisplayRules
            {
                IsNew = row =>
                    row.PassesFilter
                    && !row.IsViewed
                    && TimeIntoYear(row.Request.Now) - TimeIntoYear(row.Received) < DisplayRow.NewFor,
            }
        ),
        FaultyReceiver.InDisplay(
            "filter-distance-in-whole-miles",
            "11.1.1",
            "The distance of the filter is cast to whole miles, so half a mile becomes none.",
            new DisplayRules
            {
                Request = request =>
                    request.Filter is { } filter
                        ? request with
                        {
                            Filter = filter with { Distance = Math.Floor(filter.Distance) },
                        }
                        : request,
            }
        ),
        FaultyReceiver.InDisplay(
            "issue-sort-by-date-time-group",
            "11.1.1",
            "The list is sorted by the date-time group as text, so the day of the month comes first.",
            new DisplayRules
            {
                Sort = (rows, key) =>
                    key == SortBy.Issued
                        ? rows.OrderByDescending(
                            row =>
                                row.Dataset.Preamble.PublicationTime.ToString(
                                    "ddHHmm MMM yy",
                                    CultureInfo.InvariantCulture
                                ),
                            StringComparer.Ordinal
                        )
                        : ReferenceDisplay.Sort(rows, key),
            }
        ),
        FaultyReceiver.InFilter(
            "text-only-part-lost-when-first",
            "11.1.2",
            "The filter takes the place of a warning from its first part, so a warning that opens with text "
                + "alone is hidden.",
            (route, buffer) =>
                warning => !OpensWithTextAlone(warning) && new RouteFilter(route, buffer).Concerns(warning)
        ),
        FaultyReceiver.InDisplay(
            "viewed-mark-without-year",
            "11.1.1",
            "The viewed mark is kept by series and number, so it also clears the same number of another year.",
            new DisplayRules
            {
                IsNew = row =>
                    row.IsNew
                    && row.Request.Viewed?.Any(id =>
                        id.Series == row.Dataset.Id.Series && id.Number == row.Dataset.Id.Number
                    ) != true,
            }
        ),
    ];

    private static TimeSpan TimeIntoYear(DateTimeOffset time) => TimeSpan.FromDays(time.DayOfYear) + time.TimeOfDay;

    private static bool OpensWithTextAlone(Dataset warning) =>
        warning.Parts.Count > 1 && warning.Parts[0].Geometry.Count == 0 && RouteFilter.ShapesOf(warning).Any();
}
