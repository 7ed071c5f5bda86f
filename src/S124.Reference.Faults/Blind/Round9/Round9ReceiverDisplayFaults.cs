using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in the display, the restart and the route filter.</summary>
internal static class Round9ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InDisplay(
            "ending-removes-one-symbol-of-several",
            "11.1.3",
            "One handle on the chart layer is kept for each warning, so when a warning of several parts ends, only "
                + "the part that was drawn last is removed.",
            new DisplayRules { IsDrawn = (row, part) => row.IsDrawn || IsLeftBehind(row, part) }
        ),
        new SeededFault(
            "ended-warning-still-picked",
            Role.Receiver,
            "11.1.3",
            "A warning that ends is taken off the chart but not out of the spatial index, so it still appears in "
                + "the pick report of its position.",
            () => new StaleIndexReceiver()
        ).Warned(),
        FaultyReceiver.InDisplay(
            "look-ahead-overlooks-undated-part",
            "11.1.1",
            "A warning's start is the earliest of its date ranges, so a hazard that is present now and has no range "
                + "is filtered out when another part starts later.",
            new DisplayRules
            {
                IsNew = row => FilteredByDatedParts(row).IsNew,
                IsDrawn = (row, _) => FilteredByDatedParts(row).IsDrawn,
            }
        ),
        FaultyReceiver.InDisplay(
            "summary-blank-for-coded-hazard",
            "11.1.1",
            "The abbreviated view is cut from the free text alone, so it is blank for a part whose "
                + "warningInformation has only navwarnTypeDetails.",
            new DisplayRules { Summary = (part, _, text) => text is null ? "" : PartText.Summary(part, text) }
        ),
        FaultyReceiver.InRestart(
            "restart-loads-refused-files",
            "9.2.1",
            "Sets are unpacked into the data folder before they are verified and start-up reads that folder, so an "
                + "altered dataset that was refused is in force after a restart.",
            (journal, _) => [.. journal, .. journal.Where(IsExchangeSet).Select(Unpacked)]
        ),
        new(
            "first-save-after-restart-overwrites-store",
            Role.Receiver,
            "9.2.1",
            "The log of deliveries is opened for writing rather than appending at the first save of a run, so a "
                + "second restart loses all that came before the first.",
            () => new OverwritingReceiver()
        ),
        FaultyReceiver.InFilter(
            "route-legs-followed-as-great-circles",
            "11.1.2",
            "Distance from a leg is found by the cross-track formula of a great circle, so a hazard on a long rhumb "
                + "line is filtered out.",
            (route, buffer) => new RouteFilter(route.Select(AlongGreatCircles), buffer).Concerns
        ),
    ];

    private static bool IsLeftBehind(DisplayRow row, NavwarnPart part)
    {
        var whileInForce = row with { Entry = row.Entry with { Ending = null } };
        var wasEverDrawn = row.Entry.Ending?.At > row.Received && whileInForce.IsDrawn;
        var drawnLast = row.Dataset.Parts.LastOrDefault(each => each.Geometry.Count > 0);
        return wasEverDrawn && !ReferenceEquals(part, drawnLast);
    }

    private static DisplayRow FilteredByDatedParts(DisplayRow row)
    {
        var dated = row.Dataset with { Parts = [.. row.Dataset.Parts.Where(part => part.FixedDateRanges.Count > 0)] };
        var startsLater =
            row.Request.Filter?.Hours is { } hours && DateRanges.StartsLaterThan(dated, row.Request.Now, hours);
        return row with { PassesFilter = row.PassesFilter && !startsLater };
    }

    private static bool IsExchangeSet(ReceiveRequest delivery) =>
        delivery.Files.Any(file => InputSets.Marks(file.Path));

    private static ReceiveRequest Unpacked(ReceiveRequest delivery)
    {
        var contents = delivery.Files.Where(file => !InputSets.Marks(file.Path));
        return delivery with { Files = [.. contents.Select(file => file with { Path = SetPath.Name(file.Path) })] };
    }

    private static Shape AlongGreatCircles(Shape shape) =>
        shape is CurveShape { Segments: [RhumbLine legs] } ? new CurveShape([new GeodesicLine(legs.Positions)]) : shape;

    private sealed class StaleIndexReceiver : ConfigurableReceiver
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            if (request.Pick is not { } cursor)
            {
                return reply;
            }

            var stale = ReferenceDisplay
                .Rows(Receiver, request)
                .Where(row => row.Entry.Ending?.At > row.Received)
                .Where(row => ReferenceDisplay.IsUnderCursor(row.Dataset.Parts, cursor))
                .Select(row => row.Dataset.Id.ToMessageId());
            return reply with { Picked = [.. reply.Picked ?? [], .. stale] };
        }
    }

    private sealed class OverwritingReceiver : ConfigurableReceiver
    {
        private int foundAtStart;

        public OverwritingReceiver() =>
            Stored = (journal, _) => journal.Count > foundAtStart ? journal.Skip(foundAtStart) : journal;

        public override void Reset(ResetRequest request)
        {
            base.Reset(request);
            foundAtStart = 0;
        }

        public override void Restart(RestartRequest request)
        {
            base.Restart(request);
            foundAtStart = Receiver.Journal.Count;
        }
    }
}
