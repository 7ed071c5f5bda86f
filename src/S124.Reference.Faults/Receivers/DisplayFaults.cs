using S124.Adapters;
using S124.Gml;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in what the mariner is shown, and in what outlives a restart.</summary>
internal static class DisplayFaults
{
    private static readonly DisplayRules Right = DisplayRules.Standard;

    public static IEnumerable<SeededFault> All => [.. OfList, .. OfChart, .. OfRestart];

    private static IEnumerable<SeededFault> OfList =>
        [
            Sorting(
                "display-received-as-issued",
                "Sorts by time of issue when asked for time of receipt.",
                SortBy.Received,
                rows => Right.Sort(rows, SortBy.Issued)
            ),
            Sorting(
                "display-issued-by-number",
                "Takes a warning's number for its time of issue.",
                SortBy.Issued,
                rows => rows.OrderBy(row => row.Dataset.Id.Number)
            ),
            Sorting(
                "display-producer-as-series",
                "Sorts by the name of the series when asked for producer.",
                SortBy.Producer,
                rows => rows.OrderBy(row => row.Dataset.Id.Series, StringComparer.Ordinal)
            ),
            Fault(
                "display-new-from-issue",
                "11.1.1",
                "Counts the 24 hours from the time of issue.",
                new() { IsNew = row => Right.IsNew(row with { Received = row.Dataset.Preamble.PublicationTime }) }
            ),
            Fault(
                "display-new-until-midnight",
                "11.1.1",
                "Ends the indication at midnight.",
                new() { IsNew = row => Right.IsNew(row) && row.Request.Now.Date == row.Received.Date }
            ),
            Fault(
                "display-new-never-lapses",
                "11.1.1",
                "Indicates an unread warning for ever.",
                new() { IsNew = row => row.PassesFilter && !row.IsViewed }
            ),
            Fault(
                "display-new-though-read",
                "11.1.1",
                "Keeps the indication after the warning is read.",
                new() { IsNew = row => row.PassesFilter && row.Request.Now - row.Received < DisplayRow.NewFor }
            ),
            Fault(
                "display-one-read-clears-all",
                "11.1.1",
                "Ends every indication when one warning is read.",
                new() { IsNew = row => Right.IsNew(row) && row.Request.Viewed is not { Count: > 0 } }
            ),
            Fault(
                "display-filters-by-default",
                "11.1.1",
                "Starts with a filter of 100 NM about the ship.",
                new()
                {
                    Request = request =>
                        request is { Filter: null, Position: not null }
                            ? request with
                            {
                                Filter = new DisplayFilter(FilterOrigin.Ship, 100),
                            }
                            : request,
                }
            ),
            Fault(
                "display-route-filter-from-ship",
                "11.1.1",
                "Measures from the ship when asked to measure from the route.",
                new() { Request = request => request with { Route = request.Position ?? request.Route } }
            ),
            Fault(
                "display-filter-not-shown",
                "11.1.1",
                "Does not show the filter that is in effect.",
                new() { Reply = reply => reply with { Filter = null } }
            ),
            Fault(
                "display-summary-first-part",
                "11.1.1",
                "Abbreviates only a warning's first part.",
                new() { Summary = (part, number, text) => number == 1 ? Right.Summary(part, number, text) : null }
            ),
            Fault(
                "display-picks-topmost",
                "11.1.1",
                "Reports only the topmost symbol under the cursor.",
                new() { Reply = reply => reply with { Picked = reply.Picked?.Take(1).ToList() } }
            ),
            Fault(
                "display-blank-in-other-language",
                "11.1.1",
                "Shows no text where a warning lacks the preferred language.",
                new() { Text = (part, language) => PartText.In(part, language ?? "eng") }
            ),
            Fault(
                "display-ignores-language",
                "4.4",
                "Offers no choice of language.",
                new() { Text = (part, _) => Right.Text(part, null) },
                onlyWarned: true
            ),
            Fault(
                "display-filter-shortens-list",
                "11.1.2",
                "Drops from the list what the filter leaves out.",
                new() { IsListed = row => row.PassesFilter }
            ),
            Fault(
                "display-off-chart-unlisted",
                "11.1.2",
                "Drops from the list what is off chart.",
                new() { IsListed = row => row.Classification != Classification.OffChart }
            ),
            Fault(
                "display-cancelled-unlisted",
                "11.1.3",
                "Drops a cancelled warning from the list.",
                new() { IsListed = row => row.InForce },
                onlyWarned: true
            ),
            Fault(
                "display-report-without-cancellations",
                "Appendix E",
                "Reports what is new, and not what has gone.",
                new()
                {
                    Reply = reply =>
                        reply.Report is { } report ? reply with { Report = report with { Cancelled = [] } } : reply,
                },
                onlyWarned: true
            ),
        ];

    private static IEnumerable<SeededFault> OfChart =>
        [
            Fault(
                "display-two-classes",
                "11.1.2",
                "Takes information for off chart.",
                new()
                {
                    Classify = row =>
                        row.Chosen == Classification.Information ? Classification.OffChart : Right.Classify(row),
                }
            ),
            Fault(
                "display-information-by-default",
                "11.1.2",
                "Classifies a new warning as information.",
                new() { Classify = row => row.Chosen ?? Classification.Information },
                onlyWarned: true
            ),
            Drawing("display-first-part-only", "Draws only a warning's first part.", (row, part) =>
                ReferenceEquals(part, row.Dataset.Parts[0])
            ),
            Drawing("display-range-as-daily-hours", "Draws a part only between its two times of day.", (row, part) =>
                During(part, range => IsWithinDailyHours(range, row.Request.Now))
            ),
            Drawing("display-last-day-left-out", "Ends a range as its last day begins.", (row, part) =>
                During(part, range => !IsPast(range.DateEnd, range.TimeOfDayEnd ?? TimeOnly.MinValue, row.Request.Now))
            ),
            Drawing("display-first-range-only", "Reads only a part's first date range.", (row, part) =>
                part.FixedDateRanges.Count == 0
                || !IsPast(part.FixedDateRanges[0].DateEnd, TimeOnly.MaxValue, row.Request.Now)
            ),
            Fault(
                "display-draws-expired",
                "11.1.3",
                "Takes a warning off the chart only when a message ends it.",
                new()
                {
                    IsDrawn = (row, part) =>
                        Right.IsDrawn(row.Entry.Ending?.Kind == EndingKind.Expiry ? Revived(row) : row, part),
                }
            ),
            Fault(
                "display-on-chart-outlives-cancellation",
                "11.1.3",
                "Keeps drawing a cancelled warning that the mariner had put on chart.",
                new() { IsDrawn = (row, part) => Right.IsDrawn(row.Chosen is null ? row : Revived(row), part) }
            ),
            Fault(
                "display-orphan-labels",
                "11.2",
                "Draws the labels of a part that is hidden.",
                new() { IsLabelled = (row, _) => row.InForce }
            ),
            Fault(
                "display-highlights-first-area",
                "11.2",
                "Highlights the first part's area, whichever is selected.",
                new() { IsHighlighted = (row, part) => row is { InForce: true, SelectedPart: not null } && part == 1 }
            ),
            Fault(
                "display-areas-always-drawn",
                "11.2",
                "Draws every affected area.",
                new() { IsHighlighted = (row, _) => row.InForce },
                onlyWarned: true
            ),
        ];

    private static IEnumerable<SeededFault> OfRestart =>
        [
            Storing("restart-forgets-all", "9.2.1", "Keeps warnings in memory alone.", (_, _) => false),
            Storing("restart-keeps-a-month", "9.2.1", "Reloads only the last 30 days.", (delivery, now) =>
                now - delivery.Now <= TimeSpan.FromDays(30)
            ),
            Storing(
                "restart-loses-cancellations",
                "9.3",
                "Stores warnings, and not the datasets that cancel them.",
                (delivery, _) => !delivery.Files.Any(Cancels)
            ),
        ];

    /// <param name="isStored">Whether a delivery is found again by a restart at a time.</param>
    private static SeededFault Storing(
        string id,
        string clause,
        string mistake,
        Func<ReceiveRequest, DateTimeOffset, bool> isStored
    ) =>
        new(id, Role.Receiver, clause, mistake, () =>
            new ConfigurableReceiver { Stored = (journal, now) => journal.Where(delivery => isStored(delivery, now)) }
        );

    private static bool Cancels(FileContent file) =>
        DatasetReader.Read(file.Bytes).Dataset is { } dataset
        && dataset.Named(ReferenceCategory.WarningCancellation).Any();

    private static bool IsPast(TruncatedDate? date, TimeOnly time, DateTimeOffset now) =>
        now > DateRanges.Instant(date, time);

    private static bool IsWithinDailyHours(FixedDateRange range, DateTimeOffset now)
    {
        var time = TimeOnly.FromTimeSpan(now.TimeOfDay);
        return range is not { TimeOfDayStart: { } start, TimeOfDayEnd: { } end } || (time >= start && time <= end);
    }

    private static DisplayRow Revived(DisplayRow row) => row with { Entry = row.Entry with { Ending = null } };

    private static bool During(NavwarnPart part, Func<FixedDateRange, bool> holds) =>
        part.FixedDateRanges.Count == 0 || part.FixedDateRanges.Any(holds);

    private static SeededFault Sorting(
        string id,
        string mistake,
        SortBy wrong,
        Func<IEnumerable<DisplayRow>, IEnumerable<DisplayRow>> sort
    ) =>
        Fault(id, "11.1.1", mistake, new() { Sort = (rows, key) => key == wrong ? sort(rows) : Right.Sort(rows, key) });

    private static SeededFault Drawing(string id, string mistake, Func<DisplayRow, NavwarnPart, bool> also) =>
        Fault(id, "11.1.2", mistake, new() { IsDrawn = (row, part) => Right.IsDrawn(row, part) && also(row, part) });

    private static SeededFault Fault(
        string id,
        string clause,
        string mistake,
        DisplayRules rules,
        bool onlyWarned = false
    ) => new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { DisplayRules = rules }, onlyWarned);
}
