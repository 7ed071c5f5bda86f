using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Reference;

[Declares(Capabilities = ["display", "reports", "restart"])]
public partial class ReferenceImplementation : IDisplay, IRestartable
{
    /// <summary>How far from the cursor a symbol is still picked, in nautical miles.</summary>
    private const double PickAperture = 0.1;

    /// <summary>Every delivery since the reset. It stands for the disk: nothing else outlives a restart.</summary>
    private List<ReceiveRequest> journal = [];

    internal DisplayRules DisplayRules { get; init; } = new();

    /// <inheritdoc/>
    public virtual DisplayReply Display(DisplayRequest request)
    {
        var rules = DisplayRules;
        var filter = rules.Filter(request);
        var near = filter is null
            ? null
            : new RouteFilter(
                rules.Origin(request, filter),
                filter.Distance >= 0
                    ? filter.Distance
                    : throw new InvalidDataException("The distance must not be negative.")
            );
        var rows = Store
            .Entries(request.Now)
            .Select(entry => new DisplayRow(entry, Store.ReceivedAt(entry.Dataset), request))
            .Select(row =>
                row with
                {
                    Classification = rules.Classify(row),
                    PassesFilter =
                        near is null
                        || (
                            (Intake.PartlyPlaced.Contains(row.Dataset.Id) || near.Concerns(row.Dataset))
                            && row.IsPresentWithin(filter!.Hours)
                        ),
                }
            );
        List<DisplayRow> listed = [.. rules.Sort(rows.Where(rules.IsListed), request.Sort ?? SortBy.Received)];
        return new DisplayReply(
            listed.ConvertAll(Describe),
            rules.Inspected(filter),
            request.Pick is null
                ? null
                :
                [
                    .. rules
                        .Picked(listed.Where(row => IsUnderCursor(row, request.Pick)))
                        .Select(row => ToMessageId(row.Dataset.Id)),
                ],
            request.ReportSince is { } since ? rules.Report(Report(since, request.Now)) : null
        );
    }

    /// <inheritdoc/>
    public virtual void Restart(RestartRequest request)
    {
        List<ReceiveRequest> stored = [.. DisplayRules.Stored(journal, request.Now)];
        (store, intake, journal) = (null, null, []);
        stored.ForEach(delivery => Receive(delivery));
    }

    private DisplayedWarning Describe(DisplayRow row) =>
        new(
            ToMessageId(row.Dataset.Id),
            DisplayRules.Status(row),
            [.. row.Dataset.Parts.Select((part, index) => Describe(row, part, index + 1))],
            DisplayRules.IsNew(row),
            row.Classification
        );

    private DisplayedPart Describe(DisplayRow row, NavwarnPart part, int number)
    {
        var (drawn, text) = (IsDrawn(row, part), DisplayRules.Text(part, row.Request.Language));
        return new DisplayedPart(
            drawn,
            part.TextPlacements.Count > 0 && DisplayRules.IsLabelled(row, drawn),
            part.AreasAffected.Count > 0 && DisplayRules.IsHighlighted(row, number),
            DisplayRules.Summary(part, number, text),
            text
        );
    }

    private bool IsDrawn(DisplayRow row, NavwarnPart part) =>
        part.Geometry.Count > 0 && DisplayRules.IsDrawn(row, part);

    private bool IsUnderCursor(DisplayRow row, string cursor) =>
        row
            .Dataset.Parts.Where(part => IsDrawn(row, part))
            .SelectMany(part => part.Geometry)
            .Any(new RouteFilter(DisplayRules.Place(cursor, "pick"), PickAperture).Meets);

    /// <summary>A change counts from when the ship learnt of it, so the earlier list is made again from the journal.</summary>
    private WarningReport Report(DateTimeOffset since, DateTimeOffset now)
    {
        var earlier = new ReferenceImplementation { trust = trust };
        journal.FindAll(delivery => delivery.Now <= since).ForEach(delivery => earlier.Receive(delivery));
        var (before, after) = (InForce(earlier.Store, since), InForce(Store, now));
        return new WarningReport(after, [.. after.Except(before)], [.. before.Except(after)]);

        static List<MessageId> InForce(WarningStore store, DateTimeOffset at) =>
            [.. store.Entries(at).Where(entry => entry.Ending is null).Select(entry => ToMessageId(entry.Dataset.Id))];
    }
}
