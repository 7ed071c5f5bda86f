using S124.Adapters;
using S124.Catalogue;
using S124.Geometry;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Displaying;

/// <summary>Each decision that the reference makes about what the mariner is shown (PS 11).</summary>
internal sealed record DisplayRules
{
    private const int SummaryLength = 40;

    /// <summary>PS 11.1.1 d: there is none until the mariner sets one.</summary>
    public Func<DisplayRequest, DisplayFilter?> Filter { get; init; } = request => request.Filter;

    public Func<DisplayRequest, DisplayFilter, IEnumerable<Shape>> Origin { get; init; } =
        (request, filter) =>
            filter.From == FilterOrigin.Ship ? Place(request.Position, "position") : Place(request.Route, "route");

    /// <summary>What is shown of the filter in effect (PS 11.1.1 e).</summary>
    public Func<DisplayFilter?, DisplayFilter?> Inspected { get; init; } = filter => filter;

    /// <summary>PS 11.1.2: on chart by default.</summary>
    public Func<DisplayRow, Classification> Classify { get; init; } = row => row.Chosen ?? Classification.OnChart;

    /// <summary>PS 11.1.2 and 11.1.3: nothing leaves the list.</summary>
    public Func<DisplayRow, bool> IsListed { get; init; } = _ => true;

    public Func<DisplayRow, WarningStatus> Status { get; init; } =
        row => row.InForce ? WarningStatus.InForce : WarningStatus.Cancelled;

    /// <summary>PS 11.1.1 b. Times run from the latest.</summary>
    public Func<IEnumerable<DisplayRow>, SortBy, IEnumerable<DisplayRow>> Sort { get; init; } =
        (rows, key) =>
            key switch
            {
                SortBy.Received => rows.OrderByDescending(row => row.Received),
                SortBy.Issued => rows.OrderByDescending(row => row.Dataset.Preamble.PublicationTime),
                SortBy.Type => rows.OrderBy(row => row.Dataset.Id.Type),
                SortBy.Producer => rows.OrderBy(
                    row => WarningKey.Of(row.Dataset.Id).Series.Agency,
                    StringComparer.Ordinal
                ),
                SortBy.Series => rows.OrderBy(row => $"{WarningKey.Of(row.Dataset.Id).Series}", StringComparer.Ordinal),
                _ => rows.OrderBy(row => row.Classification),
            };

    /// <summary>PS 11.1.1 c.</summary>
    public Func<DisplayRow, bool> IsNew { get; init; } =
        row => row.PassesFilter && !row.IsViewed && row.Request.Now - row.Received < TimeSpan.FromHours(24);

    /// <summary>PS 11.1.2 and 11.1.3. A part is drawn outside its date ranges too, and the mariner's "on chart" outranks the filter.</summary>
    public Func<DisplayRow, NavwarnPart, bool> IsDrawn { get; init; } =
        (row, _) =>
            row is { InForce: true, Classification: Classification.OnChart }
            && (row.PassesFilter || row.Chosen is not null);

    /// <summary>PS 11.2, given whether the part is drawn.</summary>
    public Func<DisplayRow, bool, bool> IsLabelled { get; init; } = (_, drawn) => drawn;

    /// <summary>PS 11.2, given the number of the part.</summary>
    public Func<DisplayRow, int, bool> IsHighlighted { get; init; } =
        (row, part) => row.InForce && row.SelectedPart == part;

    /// <summary>The pick report, given the warnings under the cursor (PS 11.1.1 f).</summary>
    public Func<IEnumerable<DisplayRow>, IEnumerable<DisplayRow>> Picked { get; init; } = rows => rows;

    /// <summary>PS 4.4: the preferred language, or else English, or else what there is.</summary>
    public Func<NavwarnPart, string?, string?> Text { get; init; } =
        (part, language) =>
            In(part, language)
            ?? In(part, "eng")
            ?? In(part, part.Information.Select(text => text.Language).FirstOrDefault());

    /// <summary>PS 11.1.1 g, given the number of the part and its text.</summary>
    public Func<NavwarnPart, int, string?, string?> Summary { get; init; } =
        (part, _, text) =>
            text is null ? string.Join(", ", part.NavwarnTypeDetails.Select(CodeList.NavwarnTypeDetails.LabelOf))
            : text.EnumerateRunes().Count() <= SummaryLength ? text
            : $"{string.Concat(text.EnumerateRunes().Take(SummaryLength))}…";

    public Func<WarningReport, WarningReport> Report { get; init; } = report => report;

    /// <summary>The deliveries that are found again by a restart at a time.</summary>
    public Func<IReadOnlyList<ReceiveRequest>, DateTimeOffset, IEnumerable<ReceiveRequest>> Stored { get; init; } =
        (journal, _) => journal;

    /// <summary>The text of a part in one language, or null if it has none.</summary>
    public static string? In(NavwarnPart part, string? language) =>
        part.Information.Where(text => text.Language == language).Select(text => text.Text).ToList()
            is { Count: > 0 } texts
            ? string.Join('\n', texts)
            : null;

    /// <exception cref="InvalidDataException">The request lacks the field, or it is no place.</exception>
    public static List<Shape> Place(string? wkt, string field)
    {
        List<Shape> shapes =
        [
            .. WellKnownText.Shapes(
                WellKnownText.Read(wkt ?? throw new InvalidDataException($"The filter needs the request's '{field}'."))
            ),
        ];
        return shapes.TrueForAll(shape => shape.IsOnEarth)
            ? shapes
            : throw new InvalidDataException($"The '{field}' must give the longitude first, within ±180 and ±90.");
    }
}
