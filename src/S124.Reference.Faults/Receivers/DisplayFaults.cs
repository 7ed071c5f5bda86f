using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in what the mariner is shown, and in what outlives a restart.</summary>
internal sealed class DisplayFaults : IFaultSource
{
    private static readonly DisplayRules Right = new();
    private static readonly TimeSpan Day = TimeSpan.FromHours(24);

    public IEnumerable<SeededFault> Faults => [.. List, .. Chart, .. Memory];

    private static IEnumerable<SeededFault> List =>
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
                Right with
                {
                    IsNew = row => Right.IsNew(row with { Received = row.Dataset.Preamble.PublicationTime }),
                }
            ),
            Fault(
                "display-new-until-midnight",
                "11.1.1",
                "Ends the indication at midnight.",
                Right with
                {
                    IsNew = row => Right.IsNew(row) && row.Request.Now.Date == row.Received.Date,
                }
            ),
            Fault(
                "display-new-never-lapses",
                "11.1.1",
                "Indicates an unread warning for ever.",
                Right with
                {
                    IsNew = row => row.PassesFilter && !row.IsViewed,
                }
            ),
            Fault(
                "display-new-though-read",
                "11.1.1",
                "Keeps the indication after the warning is read.",
                Right with
                {
                    IsNew = row => row.PassesFilter && row.Request.Now - row.Received < Day,
                }
            ),
            Fault(
                "display-one-read-clears-all",
                "11.1.1",
                "Ends every indication when one warning is read.",
                Right with
                {
                    IsNew = row => Right.IsNew(row) && row.Request.Viewed is not { Count: > 0 },
                }
            ),
            Fault(
                "display-filters-by-default",
                "11.1.1",
                "Starts with a filter of 100 NM about the ship.",
                Right with
                {
                    Filter = request =>
                        request.Filter ?? (request.Position is null ? null : new DisplayFilter(FilterOrigin.Ship, 100)),
                }
            ),
            Fault(
                "display-route-filter-from-ship",
                "11.1.1",
                "Measures from the ship when asked to measure from the route.",
                Right with
                {
                    Origin = (request, _) => DisplayRules.Place(request.Position ?? request.Route, "position"),
                }
            ),
            Fault(
                "display-filter-not-shown",
                "11.1.1",
                "Does not show the filter that is in effect.",
                Right with
                {
                    Inspected = _ => null,
                }
            ),
            Fault(
                "display-summary-first-part",
                "11.1.1",
                "Abbreviates only a warning's first part.",
                Right with
                {
                    Summary = (part, number, text) => number == 1 ? Right.Summary(part, number, text) : null,
                }
            ),
            Fault(
                "display-picks-topmost",
                "11.1.1",
                "Reports only the topmost symbol under the cursor.",
                Right with
                {
                    Picked = rows => rows.Take(1),
                }
            ),
            Fault(
                "display-blank-in-other-language",
                "11.1.1",
                "Shows no text where a warning lacks the preferred language.",
                Right with
                {
                    Text = (part, language) => DisplayRules.In(part, language ?? "eng"),
                }
            ),
            Fault(
                "display-ignores-language",
                "4.4",
                "Offers no choice of language.",
                Right with
                {
                    Text = (part, _) => Right.Text(part, null),
                },
                onlyWarned: true
            ),
            Fault(
                "display-filter-shortens-list",
                "11.1.2",
                "Drops from the list what the filter leaves out.",
                Right with
                {
                    IsListed = row => row.PassesFilter,
                }
            ),
            Fault(
                "display-off-chart-unlisted",
                "11.1.2",
                "Drops from the list what is off chart.",
                Right with
                {
                    IsListed = row => row.Classification != Classification.OffChart,
                }
            ),
            Fault(
                "display-cancelled-unlisted",
                "11.1.3",
                "Drops a cancelled warning from the list.",
                Right with
                {
                    IsListed = row => row.InForce,
                },
                onlyWarned: true
            ),
            Fault(
                "display-report-without-cancellations",
                "Appendix E",
                "Reports what is new, and not what has gone.",
                Right with
                {
                    Report = report => report with { Cancelled = [] },
                },
                onlyWarned: true
            ),
        ];

    private static IEnumerable<SeededFault> Chart =>
        [
            Fault(
                "display-two-classes",
                "11.1.2",
                "Takes information for off chart.",
                Right with
                {
                    Classify = row =>
                        row.Chosen == Classification.Information ? Classification.OffChart : Right.Classify(row),
                }
            ),
            Fault(
                "display-information-by-default",
                "11.1.2",
                "Classifies a new warning as information.",
                Right with
                {
                    Classify = row => row.Chosen ?? Classification.Information,
                },
                onlyWarned: true
            ),
            Drawing("display-first-part-only", "Draws only a warning's first part.", (row, part) =>
                ReferenceEquals(part, row.Dataset.Parts[0])
            ),
            Drawing("display-range-as-daily-hours", "Draws a part only between its two times of day.", (row, part) =>
                During(part, range =>
                    range is not { TimeOfDayStart: { } start, TimeOfDayEnd: { } end }
                    || (TimeOnly.FromTimeSpan(row.Request.Now.TimeOfDay) is var time && time >= start && time <= end)
                )
            ),
            Drawing("display-last-day-left-out", "Ends a range as its last day begins.", (row, part) =>
                During(part, range =>
                    !(row.Request.Now > DisplayRow.Instant(range.DateEnd, range.TimeOfDayEnd ?? TimeOnly.MinValue))
                )
            ),
            Drawing("display-first-range-only", "Reads only a part's first date range.", (row, part) =>
                part.FixedDateRanges.Count == 0
                || !(row.Request.Now > DisplayRow.Instant(part.FixedDateRanges[0].DateEnd, TimeOnly.MaxValue))
            ),
            Fault(
                "display-draws-expired",
                "11.1.3",
                "Takes a warning off the chart only when a message ends it.",
                Right with
                {
                    IsDrawn = (row, part) =>
                        Right.IsDrawn(
                            row.Entry.Ending?.Kind == S124.Reference.Receiving.EndingKind.Expiry ? Revived(row) : row,
                            part
                        ),
                }
            ),
            Fault(
                "display-on-chart-outlives-cancellation",
                "11.1.3",
                "Keeps drawing a cancelled warning that the mariner had put on chart.",
                Right with
                {
                    IsDrawn = (row, part) => Right.IsDrawn(row.Chosen is null ? row : Revived(row), part),
                }
            ),
            Fault(
                "display-orphan-labels",
                "11.2",
                "Draws the labels of a part that is hidden.",
                Right with
                {
                    IsLabelled = (row, _) => row.InForce,
                }
            ),
            Fault(
                "display-highlights-first-area",
                "11.2",
                "Highlights the first part's area, whichever is selected.",
                Right with
                {
                    IsHighlighted = (row, part) => row is { InForce: true, SelectedPart: not null } && part == 1,
                }
            ),
            Fault(
                "display-areas-always-drawn",
                "11.2",
                "Draws every affected area.",
                Right with
                {
                    IsHighlighted = (row, _) => row.InForce,
                },
                onlyWarned: true
            ),
        ];

    private static IEnumerable<SeededFault> Memory =>
        [
            Fault(
                "restart-forgets-all",
                "9.2.1",
                "Keeps warnings in memory alone.",
                Right with
                {
                    Stored = (_, _) => [],
                }
            ),
            Fault(
                "restart-keeps-a-month",
                "9.2.1",
                "Reloads only the last 30 days.",
                Right with
                {
                    Stored = (journal, now) => journal.Where(delivery => now - delivery.Now <= 30 * Day),
                }
            ),
            Fault(
                "restart-loses-cancellations",
                "9.3",
                "Stores warnings, and not the datasets that cancel them.",
                Right with
                {
                    Stored = (journal, _) => journal.Where(delivery => !delivery.Files.Any(Cancels)),
                }
            ),
        ];

    private static bool Cancels(FileContent file) =>
        S124.Gml.DatasetReader.Read(file.Bytes).Dataset is { } dataset
        && S124.Reference.Receiving.ReceiverRules.Standard.Cancelled(dataset).Any();

    private static DisplayRow Revived(DisplayRow row) => row with { Entry = row.Entry with { Ending = null } };

    private static bool During(NavwarnPart part, Func<FixedDateRange, bool> holds) =>
        part.FixedDateRanges.Count == 0 || part.FixedDateRanges.Any(holds);

    private static SeededFault Sorting(
        string id,
        string mistake,
        SortBy wrong,
        Func<IEnumerable<DisplayRow>, IEnumerable<DisplayRow>> sort
    ) =>
        Fault(
            id,
            "11.1.1",
            mistake,
            Right with
            {
                Sort = (rows, key) => key == wrong ? sort(rows) : Right.Sort(rows, key),
            }
        );

    private static SeededFault Drawing(string id, string mistake, Func<DisplayRow, NavwarnPart, bool> also) =>
        Fault(
            id,
            "11.1.2",
            mistake,
            Right with
            {
                IsDrawn = (row, part) => Right.IsDrawn(row, part) && also(row, part),
            }
        );

    private static SeededFault Fault(
        string id,
        string clause,
        string mistake,
        DisplayRules rules,
        bool onlyWarned = false
    ) =>
        new(id, Role.Receiver, clause, mistake, () => new ReferenceImplementation { DisplayRules = rules }, onlyWarned);
}
