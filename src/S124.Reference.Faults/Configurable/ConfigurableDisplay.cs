using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Configurable;

/// <summary>Shows the rows of the reference's display by other rules.</summary>
internal sealed class ConfigurableDisplay(DisplayRules rules)
{
    public DisplayReply Show(ReferenceReceiver receiver, DisplayRequest given)
    {
        var request = rules.Request(given);
        var listed = ReferenceDisplay.Rows(receiver, request).Select(Classified).Where(rules.IsListed);
        var rows = rules.Sort(listed, request.Sort ?? SortBy.Received).ToList();
        var picked = request.Pick is { } cursor ? Pick(rows, cursor) : null;
        var report = request.ReportSince is { } since ? ReferenceDisplay.Report(receiver, since, request.Now) : null;
        return rules.Reply(new DisplayReply(rows.ConvertAll(Describe), request.Filter, picked, report));
    }

    /// <summary>A row gets another classification as if the mariner had chosen it.</summary>
    private DisplayRow Classified(DisplayRow row)
    {
        var classification = rules.Classify(row);
        if (classification == row.Classification)
        {
            return row;
        }

        return row with
        {
            Request = row.Request with { Classified = [new(row.Dataset.Id.ToMessageId(), classification)] },
        };
    }

    private List<MessageId> Pick(List<DisplayRow> rows, string cursor) =>
        [
            .. rows.Where(row =>
                    ReferenceDisplay.IsUnderCursor(row.Dataset.Parts.Where(part => IsDrawn(row, part)), cursor)
                )
                .Select(row => row.Dataset.Id.ToMessageId()),
        ];

    private bool IsDrawn(DisplayRow row, NavwarnPart part) => part.Geometry.Count > 0 && rules.IsDrawn(row, part);

    private DisplayedWarning Describe(DisplayRow row)
    {
        var parts = row.Dataset.Parts.Select((part, index) => Describe(row, part, number: index + 1));
        return new DisplayedWarning(
            row.Dataset.Id.ToMessageId(),
            row.Entry.Status,
            [.. parts],
            rules.IsNew(row),
            row.Classification
        );
    }

    private DisplayedPart Describe(DisplayRow row, NavwarnPart part, int number)
    {
        var isDrawn = IsDrawn(row, part);
        var isLabelled = part.TextPlacements.Count > 0 && rules.IsLabelled(row, isDrawn);
        var isHighlighted = part.AreasAffected.Count > 0 && rules.IsHighlighted(row, number);
        var text = rules.Text(part, row.Request.Language);
        return new DisplayedPart(isDrawn, isLabelled, isHighlighted, rules.Summary(part, number, text), text);
    }
}
