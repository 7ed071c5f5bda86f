using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        new(
            "new-marks-replaced-by-each-import",
            Role.Receiver,
            "11.1.1",
            "Each import replaces the set of new warnings, so an unread one loses its indication when more arrive.",
            () => new ReplacedNewMarks()
        ),
        FaultyReceiver.InDisplay(
            "look-ahead-reads-first-range-only",
            "11.1.1",
            "The filter by time takes the first date range for the earliest, so a sooner one gets no indication.",
            new DisplayRules { IsNew = row => row.IsNew && !FirstRangesStartTooLate(row) }
        ),
        FaultyReceiver.InDisplay(
            "season-over-new-year-never-drawn",
            "11.1.2",
            "Both dates of a season are put in the current year, so a hazard from November to March is never drawn.",
            new DisplayRules { IsDrawn = (row, part) => row.IsDrawn && !HasOnlySeasonsOverNewYear(part) }
        ),
        new(
            "classification-set-by-row-of-sorted-list",
            Role.Receiver,
            "11.1.2",
            "The number of a row in the sorted list is used in the unsorted one, so another warning is classified.",
            () => new UnsortedRowNumbers()
        ),
    ];

    private static bool FirstRangesStartTooLate(DisplayRow row)
    {
        if (row.Request.Filter?.Hours is not { } hours)
        {
            return false;
        }

        var firstRanges = row.Dataset.WithParts(part =>
            part with
            {
                FixedDateRanges = [.. part.FixedDateRanges.Take(1)],
            }
        );
        return DateRanges.StartsLaterThan(firstRanges, row.Request.Now, hours);
    }

    private static bool HasOnlySeasonsOverNewYear(NavwarnPart part) =>
        part.FixedDateRanges.Count > 0
        && part.FixedDateRanges.All(range =>
            range is { DateStart: { Year: null } start, DateEnd: { Year: null } end } && start.Month > end.Month
        );

    private sealed class ReplacedNewMarks : ReferenceImplementation
    {
        private DateTimeOffset? lastImport;

        public override void Reset(ResetRequest request)
        {
            lastImport = null;
            base.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            lastImport = request.Now;
            return base.Receive(request);
        }

        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            if (base.Display(request with { ReportSince = lastImport?.AddTicks(-1) }).Report is not { } report)
            {
                return reply;
            }

            var earlier = report.InForce.Except(report.Added).ToHashSet();
            var rows = reply.Warnings.Select(row => row with { New = row.New && !earlier.Contains(row.Id) });
            return reply with { Warnings = [.. rows] };
        }
    }

    private sealed class UnsortedRowNumbers : ReferenceImplementation
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            if (request is not { Sort: not (null or SortBy.Classification), Classified: { } choices })
            {
                return base.Display(request);
            }

            var sorted = base.Display(request).Warnings.Select(row => row.Id).ToList();
            var unsorted = base.Display(request with { Sort = null }).Warnings;
            return base.Display(request with { Classified = [.. choices.Select(Misplaced)] });

            ClassifiedWarning Misplaced(ClassifiedWarning choice)
            {
                var row = sorted.FindIndex(id => IsNamedBy(id, choice.Id));
                return row < 0 ? choice : choice with { Id = unsorted[row].Id };
            }
        }

        private static bool IsNamedBy(MessageId id, MessageId chosen) =>
            id == chosen with { Scope = chosen.Scope ?? id.Scope, Mrn = id.Mrn };
    }
}
