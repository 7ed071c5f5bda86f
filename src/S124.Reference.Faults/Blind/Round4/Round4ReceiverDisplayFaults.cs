using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Routes;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InDisplay(
            "replacement-inherits-viewed-mark",
            "11.1.1",
            "A replacement takes over the row of its target with the viewed mark, so it is never indicated as new.",
            new DisplayRules { IsNew = row => row.IsNew && !ReplacesViewedWarning(row) }
        ),
        FaultyReceiver.InDisplay(
            "end-date-read-as-start-of-day",
            "11.1.2",
            "An end date with no time is read as 00:00, so the part is off the chart for the whole of its last day.",
            new DisplayRules { IsDrawn = (row, part) => row.IsDrawn && !IsPastEveryRange(part, row.Request.Now) }
        ),
        FaultyReceiver.InDisplay(
            "new-filter-measures-to-outline",
            "11.1.1",
            "The filter measures to the outline of an area, so a ship far inside it gets no indication.",
            new DisplayRules { IsNew = row => row.IsNew && IsNearOutline(row) }
        ),
        new(
            "summary-is-first-line-of-text",
            Role.Receiver,
            "11.1.1",
            "The abbreviated view is the first line of the text, which is blank if the text opens with a line break.",
            () => new FirstLineSummaries()
        ),
    ];

    private static bool ReplacesViewedWarning(DisplayRow row) =>
        row
            .Dataset.Named(ReferenceCategory.WarningCancellation)
            .Any(target => (row.Request.Viewed ?? []).Any(viewed => IsSame(viewed, target)));

    private static bool IsSame(MessageId viewed, WarningId id) =>
        (viewed.Agency, viewed.Series, viewed.Year, viewed.Number) == (id.Agency, id.Series, id.Year, id.Number);

    private static bool IsPastEveryRange(NavwarnPart part, DateTimeOffset now) =>
        part.FixedDateRanges.Count > 0
        && part.FixedDateRanges.All(range =>
            DateRanges.Instant(range.DateEnd, range.TimeOfDayEnd ?? TimeOnly.MinValue) < now
        );

    private static bool IsNearOutline(DisplayRow row)
    {
        var origin = row.Request.Filter?.From == FilterOrigin.Ship ? row.Request.Position : row.Request.Route;
        if (row.Request.Filter is not { } filter || origin is null)
        {
            return true;
        }

        var outlines = row.Dataset.WithShapes(shape => shape is SurfaceShape surface ? surface.Exterior : shape);
        var near = new RouteFilter(WellKnownText.Shapes(WellKnownText.Read(origin)), filter.Distance);
        return near.Concerns(outlines) || !near.Concerns(row.Dataset);
    }

    private sealed class FirstLineSummaries : ReferenceImplementation
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            return reply with { Warnings = [.. reply.Warnings.Select(WithFirstLines)] };
        }

        private static DisplayedWarning WithFirstLines(DisplayedWarning warning) =>
            warning with
            {
                Parts = [.. warning.Parts.Select(part => part with { Summary = part.Summary?.Split('\n')[0] })],
            };
    }
}
