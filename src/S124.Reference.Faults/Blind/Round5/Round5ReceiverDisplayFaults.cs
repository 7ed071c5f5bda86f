using NetTopologySuite.Geometries;
using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InDisplay(
            "new-filter-stops-one-leg-short",
            "11.1.1",
            "The loop over the further legs of a route ends one early, so a warning on the last gets no indication.",
            new DisplayRules { Request = request => request with { Route = WithoutLastLeg(request.Route) } }
        ),
        FaultyReceiver.InDisplay(
            "look-ahead-takes-absolute-difference",
            "11.1.1",
            "The filter by time ignores the sign of the wait, so a hazard that began long ago gets no indication.",
            new DisplayRules { IsNew = row => row.IsNew && !StartsOutsideWindow(row) }
        ),
        FaultyReceiver.InDisplay(
            "open-range-ends-on-its-first-day",
            "11.1.2",
            "A missing end date is filled in with the start date, so a lasting hazard is drawn for one day.",
            new DisplayRules
            {
                IsDrawn = (row, part) => row.IsDrawn && !IsPastFirstDayOfOpenRanges(part, row.Request.Now),
            }
        ),
        new(
            "pick-returns-at-first-symbol",
            Role.Receiver,
            "11.1.1",
            "The pick returns at the first symbol under the cursor, so a warning beneath it cannot be picked.",
            () => new SinglePick()
        ),
    ];

    private static string? WithoutLastLeg(string? route) =>
        route is not null && WellKnownText.Read(route) is LineString { NumPoints: > 2 } line
            ? line.Factory.CreateLineString(line.Coordinates[..^1]).AsText()
            : route;

    private static bool StartsOutsideWindow(DisplayRow row)
    {
        if (row.Request.Filter?.Hours is not { } hours || row.Dataset.Parts.Count == 0)
        {
            return false;
        }

        return row.Dataset.Parts.All(part => part.FixedDateRanges.Count > 0 && part.FixedDateRanges.All(IsOutside));

        bool IsOutside(FixedDateRange range) =>
            (DateRanges.Start(range) - row.Request.Now)?.Duration().TotalHours > hours;
    }

    private static bool IsPastFirstDayOfOpenRanges(NavwarnPart part, DateTimeOffset now) =>
        part.FixedDateRanges.Count > 0
        && part.FixedDateRanges.All(range =>
            range.DateEnd is null && DateRanges.Instant(range.DateStart, TimeOnly.MaxValue) < now
        );

    private sealed class SinglePick : ReferenceImplementation
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            return request.Pick is null ? reply : reply with { Picked = reply.Picked?.Take(1).ToList() };
        }
    }
}
