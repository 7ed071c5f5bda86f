namespace S124.Results;

/// <summary>The facts behind a scenario's pictures. Geometry is WKT, in which x is the longitude.</summary>
internal sealed record Exhibits(
    Timeline? Timeline = null,
    IReadOnlyList<MapShape>? Map = null,
    IReadOnlyList<MatrixComparison>? Matrices = null
);

/// <summary>A voyage over time.</summary>
internal sealed record Timeline(
    IReadOnlyList<TimelineBar> Bars,
    IReadOnlyList<Absence> Absences,
    IReadOnlyList<Checkpoint> Checkpoints
);

/// <summary>One dataset, from its issue until its coordinator ended it.</summary>
/// <param name="Delivered">Each time that it reached the ship.</param>
/// <param name="Shown">Not given where there was no ship, as in an audit.</param>
internal sealed record TimelineBar(
    string Series,
    string Label,
    BarKind Kind,
    DateTimeOffset Issued,
    IReadOnlyList<DateTimeOffset> Delivered,
    DateTimeOffset? Ended = null,
    IReadOnlyList<ShownPeriod>? Shown = null
);

/// <summary>A time in which a ship had to list a dataset as in force, given what had reached it.</summary>
/// <param name="To">Not given where the period lasts to the end of the scenario.</param>
/// <param name="IsOptional">Whether the ship was also free not to list it.</param>
internal sealed record ShownPeriod(DateTimeOffset From, DateTimeOffset? To = null, bool? IsOptional = null);

internal enum BarKind
{
    Warning,
    Cancellation,
    Bulletin,
}

/// <summary>
/// A time in which the ship was outside a series' region. An end that is not given lies outside the scenario.
/// </summary>
internal sealed record Absence(string Series, DateTimeOffset? From = null, DateTimeOffset? To = null);

/// <summary>A moment at which the list was judged.</summary>
/// <param name="Wrong">The labels of the bars that the receiver had wrong.</param>
internal sealed record Checkpoint(int Step, DateTimeOffset At, IReadOnlyList<string> Wrong);

internal sealed record MapShape(string Label, string Wkt, ShapeKind Kind);

internal enum ShapeKind
{
    Warning,
    Route,
    A,
    B,
}

/// <summary>The DE-9IM matrix of shapes A and B, as it should be and as it came back.</summary>
internal sealed record MatrixComparison(string Expected, string Actual);
