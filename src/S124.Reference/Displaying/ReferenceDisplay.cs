using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Reference.Displaying;

/// <summary>What the mariner is shown of the warnings that a receiver holds (PS 11).</summary>
internal static class ReferenceDisplay
{
    /// <summary>How far from the cursor a symbol is still picked, in nautical miles.</summary>
    private const double PickAperture = 0.1;

    /// <summary>No filter, classification or cancellation takes a warning off the list (PS 11.1.2, 11.1.3).</summary>
    public static DisplayReply Show(ReferenceReceiver receiver, DisplayRequest request)
    {
        var rows = Sort(Rows(receiver, request), request.Sort ?? SortBy.Received).ToList();
        var picked = request switch
        {
            { PickedFeature: { } feature } => IdsOf(rows.Where(row => row.InForce && RefersTo(row.Dataset, feature))),
            { Pick: { } cursor } => Pick(rows, cursor),
            _ => null,
        };
        var matched = request.Criteria is { } criteria
            ? IdsOf(rows.Where(row => ManualFilter.Passes(row.Dataset, criteria)))
            : null;
        var report = request.ReportSince is { } since ? Report(receiver, since, request.Now) : null;

        // PS 11.1.1 e: the mariner can see which filter is in effect.
        return new DisplayReply(rows.ConvertAll(Describe), request.Filter, picked, report) { Matched = matched };
    }

    /// <summary>A row for each warning that is held, in order of arrival.</summary>
    public static IEnumerable<DisplayRow> Rows(ReferenceReceiver receiver, DisplayRequest request)
    {
        var passes = FilterOf(receiver, request);
        return receiver
            .Store.Entries(request.Now)
            .Select(held => new DisplayRow(
                held,
                receiver.Store.ReceivedAt(held.Dataset),
                request,
                passes(held.Dataset)
            ));
    }

    /// <summary>PS 11.1.1 b. Times run from the latest.</summary>
    public static IEnumerable<DisplayRow> Sort(IEnumerable<DisplayRow> rows, SortBy key) =>
        key switch
        {
            SortBy.Received => rows.OrderByDescending(row => row.Received),
            SortBy.Issued => rows.OrderByDescending(row => row.Dataset.Preamble.PublicationTime),
            SortBy.Type => rows.OrderBy(row => row.Dataset.Id.Type),
            SortBy.Producer => rows.OrderBy(row => SeriesKey.Of(row.Dataset.Id).Agency, StringComparer.Ordinal),
            SortBy.Series => rows.OrderBy(row => $"{SeriesKey.Of(row.Dataset.Id)}", StringComparer.Ordinal),
            _ => rows.OrderBy(row => row.Classification),
        };

    public static bool IsUnderCursor(IEnumerable<NavwarnPart> parts, string cursor) =>
        parts.SelectMany(part => part.Geometry).Any(new RouteFilter(Place(cursor, "pick"), PickAperture).Meets);

    /// <summary>
    /// What is in force, and what has changed since an earlier time (PS Appendix E). A change counts from when the ship
    /// learnt of the change.
    /// </summary>
    public static WarningReport Report(ReferenceReceiver receiver, DateTimeOffset since, DateTimeOffset now)
    {
        var before = receiver.AsAt(since).InForce(since).Select(warning => warning.Id.ToMessageId()).ToList();
        var after = receiver.InForce(now).Select(warning => warning.Id.ToMessageId()).ToList();
        return new WarningReport(after, [.. after.Except(before)], Cancelled: [.. before.Except(after)]);
    }

    /// <summary>PS 11.1.1 d: nothing is filtered until the mariner sets a filter.</summary>
    private static Func<Dataset, bool> FilterOf(ReferenceReceiver receiver, DisplayRequest request)
    {
        if (request.Filter is not { } filter)
        {
            return _ => true;
        }

        var origin =
            filter.From == FilterOrigin.Ship ? Place(request.Position, "position") : Place(request.Route, "route");
        var distance =
            filter.Distance >= 0
                ? filter.Distance
                : throw new InvalidDataException("The distance must not be negative.");
        var near = new RouteFilter(origin, distance);
        return warning =>
        {
            var isNear = receiver.MayLieAnywhere(warning) || near.Concerns(warning);
            var isTooLate = filter.Hours is { } hours && DateRanges.StartsLaterThan(warning, request.Now, hours);
            return isNear && !isTooLate;
        };
    }

    /// <summary>The pick report: every warning that is drawn under the cursor (PS 11.1.1 f).</summary>
    private static List<MessageId> Pick(List<DisplayRow> rows, string cursor) =>
        IdsOf(rows.Where(row => IsUnderCursor(row.IsDrawn ? row.Dataset.Parts : [], cursor)));

    /// <summary>S-98 3.0.0, 14.1: the pick report of a chart feature has the warnings that refer to it.</summary>
    private static bool RefersTo(Dataset warning, string feature) =>
        warning
            .Parts.SelectMany(part => part.FeatureReferences)
            .Any(reference => reference.InteroperabilityIdentifiers.Contains(feature));

    private static List<MessageId> IdsOf(IEnumerable<DisplayRow> rows) =>
        [.. rows.Select(row => row.Dataset.Id.ToMessageId())];

    private static DisplayedWarning Describe(DisplayRow row)
    {
        var parts = row.Dataset.Parts.Select((part, index) => Describe(row, part, number: index + 1));
        return new DisplayedWarning(
            row.Dataset.Id.ToMessageId(),
            row.Entry.Status,
            [.. parts],
            row.IsNew,
            row.Classification
        )
        {
            Issued = row.Dataset.Preamble.PublicationTime,
            Topic = row.Dataset.Preamble.NavwarnTypeGeneral.Code,
        };
    }

    /// <summary>PS 11.2: a label is shown only with its part.</summary>
    private static DisplayedPart Describe(DisplayRow row, NavwarnPart part, int number)
    {
        var isDrawn = row.IsDrawn && part.Geometry.Count > 0;
        var isLabelled = isDrawn && part.TextPlacements.Count > 0;
        var isHighlighted = row.IsHighlighted(number) && part.AreasAffected.Count > 0;
        var text = PartText.Preferring(part, row.Request.Language);
        return new DisplayedPart(isDrawn, isLabelled, isHighlighted, PartText.Summary(part, text), text);
    }

    /// <exception cref="InvalidDataException">The request lacks the field, or the field is no place.</exception>
    private static List<Shape> Place(string? wkt, string field)
    {
        if (wkt is null)
        {
            throw new InvalidDataException($"The filter needs the request's '{field}'.");
        }

        List<Shape> shapes = [.. WellKnownText.Shapes(WellKnownText.Read(wkt))];
        return shapes.TrueForAll(shape => shape.IsOnEarth)
            ? shapes
            : throw new InvalidDataException($"The '{field}' must give the longitude first, within ±180 and ±90.");
    }
}
