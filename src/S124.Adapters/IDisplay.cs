using System.Text.Json.Serialization;

namespace S124.Adapters;

/// <summary>A receiver with the capability <c>display</c>: it can say what the mariner is shown (PS 11).</summary>
public interface IDisplay : IReceiver
{
    /// <summary>
    /// Sets the controls as the request gives them, and describes the screen. It changes nothing that
    /// <see cref="IReceiver.List"/> shows.
    /// </summary>
    DisplayReply Display(DisplayRequest request);
}

/// <summary>All that the mariner has set since the reset. What is absent is as the product starts.</summary>
/// <param name="Position">The ship, as a WKT POINT in which x is the longitude.</param>
/// <param name="Route">The monitored route, as a WKT LINESTRING of rhumb lines.</param>
/// <param name="Viewed">The warnings that have been displayed, in the sense of PS 11.1.1 c. No other has.</param>
/// <param name="Selected">The part whose affected areas the mariner has selected.</param>
/// <param name="Pick">Where the mariner points at the chart, as a WKT POINT.</param>
/// <param name="Language">The language that the mariner prefers, by its ISO 639-2/T code.</param>
/// <param name="ReportSince">
/// Asks for the reports, and gives the time of the last update request, where <c>reports</c> is declared.
/// </param>
public sealed record DisplayRequest(
    DateTimeOffset Now,
    string? Position = null,
    string? Route = null,
    DisplayFilter? Filter = null,
    SortBy? Sort = null,
    IReadOnlyList<MessageId>? Viewed = null,
    IReadOnlyList<ClassifiedWarning>? Classified = null,
    SelectedPart? Selected = null,
    string? Pick = null,
    string? Language = null,
    DateTimeOffset? ReportSince = null
)
{
    /// <summary>The manual filter of S-98 3.0.0, 11.12.2, where <c>s-98</c> is declared.</summary>
    public FilterCriteria? Criteria { get; init; }

    /// <summary>
    /// The <c>interoperabilityIdentifier</c> of a chart feature that the mariner picks, far from any warning, where
    /// <c>s-98</c> is declared.
    /// </summary>
    public string? PickedFeature { get; init; }

    /// <summary>True while the mariner has switched S-124 off on the chart, where <c>s-98</c> is declared.</summary>
    public bool? SwitchedOff { get; init; }
}

/// <summary>What the mariner filters by hand. A warning has to meet each criterion that is given.</summary>
public sealed record FilterCriteria
{
    /// <summary>The warning type, as the <c>scope</c> of an identifier names it.</summary>
    public string? Scope { get; init; }

    /// <summary>The <c>agencyResponsibleForProduction</c>.</summary>
    public string? Agency { get; init; }

    /// <summary>The <c>nameOfSeries</c>.</summary>
    public string? Series { get; init; }

    /// <summary>The code of the <c>navwarnTypeGeneral</c>.</summary>
    public int? Topic { get; init; }

    /// <summary>A time within the date range of a hazard.</summary>
    public DateTimeOffset? HazardAt { get; init; }

    /// <summary>A time at which the warning has been published and has not expired.</summary>
    public DateTimeOffset? ValidAt { get; init; }
}

/// <summary>The criteria of PS 11.1.1 d.</summary>
/// <param name="Distance">How near a warning has to be, in nautical miles.</param>
/// <param name="Hours">How soon its hazard has to be present.</param>
public sealed record DisplayFilter(FilterOrigin From, double Distance, double? Hours = null);

/// <summary>The mariner's classification of one warning.</summary>
public sealed record ClassifiedWarning(MessageId Id, Classification Classification);

/// <summary>A NavwarnPart.</summary>
/// <param name="Part">Its place among the parts of the dataset, from 1.</param>
public sealed record SelectedPart(MessageId Id, int Part);

/// <summary>What the mariner is shown.</summary>
/// <param name="Warnings">The whole list that can be called up, in the order shown.</param>
/// <param name="Filter">The filter that the product says is in effect.</param>
/// <param name="Picked">The warnings in the pick report.</param>
public sealed record DisplayReply(
    IReadOnlyList<DisplayedWarning> Warnings,
    DisplayFilter? Filter = null,
    IReadOnlyList<MessageId>? Picked = null,
    WarningReport? Report = null
)
{
    /// <summary>The warnings that pass the request's <see cref="DisplayRequest.Criteria"/>.</summary>
    public IReadOnlyList<MessageId>? Matched { get; init; }
}

/// <summary>One line of the list, and what the chart shows of it.</summary>
/// <param name="Parts">One for each NavwarnPart, in the order of the dataset.</param>
/// <param name="New">Whether it is indicated as new.</param>
public sealed record DisplayedWarning(
    MessageId Id,
    WarningStatus Status,
    IReadOnlyList<DisplayedPart> Parts,
    bool New = false,
    Classification? Classification = null
)
{
    /// <summary>Any time on the day of issue that the abbreviated view shows, where <c>s-98</c> is declared.</summary>
    public DateTimeOffset? Issued { get; init; }

    /// <summary>
    /// The code of the <c>navwarnTypeGeneral</c> that the abbreviated view shows, where <c>s-98</c> is declared.
    /// </summary>
    public int? Topic { get; init; }
}

/// <summary>What is shown of a NavwarnPart.</summary>
/// <param name="Drawn">Whether it is drawn on a chart of its waters.</param>
/// <param name="Labelled">Whether a TextPlacement of it is drawn.</param>
/// <param name="Highlighted">Whether an area that it affects is drawn or highlighted.</param>
/// <param name="Summary">Its abbreviated view in the list.</param>
/// <param name="Text">Its text, as the mariner would read it on opening the warning.</param>
public sealed record DisplayedPart(
    bool Drawn,
    bool Labelled = false,
    bool Highlighted = false,
    string? Summary = null,
    string? Text = null
);

/// <summary>The two reports of PS Appendix E: what is in force, and what has come and gone since a time.</summary>
public sealed record WarningReport(
    IReadOnlyList<MessageId> InForce,
    IReadOnlyList<MessageId> Added,
    IReadOnlyList<MessageId> Cancelled
);

/// <summary>What a filter measures its distance from.</summary>
public enum FilterOrigin
{
    /// <summary>The ship's position.</summary>
    [JsonStringEnumMemberName("ship")]
    Ship,

    /// <summary>Any point of the route.</summary>
    [JsonStringEnumMemberName("route")]
    Route,
}

/// <summary>What the list is sorted by (PS 11.1.1 b), in either direction.</summary>
public enum SortBy
{
    /// <summary>The time of receipt.</summary>
    [JsonStringEnumMemberName("received")]
    Received,

    /// <summary>The <c>publicationTime</c>.</summary>
    [JsonStringEnumMemberName("issued")]
    Issued,

    /// <summary>The <c>warningType</c>, or the type of hazard.</summary>
    [JsonStringEnumMemberName("type")]
    Type,

    /// <summary>The <c>agencyResponsibleForProduction</c>.</summary>
    [JsonStringEnumMemberName("producer")]
    Producer,

    /// <summary>The series.</summary>
    [JsonStringEnumMemberName("series")]
    Series,

    /// <summary>The mariner's classification.</summary>
    [JsonStringEnumMemberName("classification")]
    Classification,
}

/// <summary>How a warning bears on the route (PS 11.1.2).</summary>
public enum Classification
{
    /// <summary>It is relevant, and is drawn.</summary>
    [JsonStringEnumMemberName("on-chart")]
    OnChart,

    /// <summary>It is not relevant, and need not be drawn.</summary>
    [JsonStringEnumMemberName("off-chart")]
    OffChart,

    /// <summary>It is relevant, and need not be drawn.</summary>
    [JsonStringEnumMemberName("information")]
    Information,
}
