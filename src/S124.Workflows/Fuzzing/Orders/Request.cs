using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Orders;

/// <summary>One thing that a coordinator asks of a producer. With no warning and nothing to end, it is a bulletin.</summary>
internal sealed record Request(DateTimeOffset At, Series Series)
{
    /// <summary>The scenario's name for the warning that is to be issued.</summary>
    public string? Warning { get; init; }

    /// <summary>The warnings that it cancels or replaces.</summary>
    public IReadOnlyList<string> Ends { get; init; } = [];

    /// <summary>Cells of the step's table. With none, the suite makes the content up.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Content { get; init; } = [];

    public DateTimeOffset? Expires { get; init; }

    public bool IsBulletin => Warning is null && Ends.Count == 0;

    /// <summary>
    /// Whether it replaces a warning by a text with no position, which receivers may read in two ways (the open question
    /// <c>unplaced-replacement</c>).
    /// </summary>
    public bool IsUnplacedReplacement => Ends.Count > 0 && !WrittenOrders.HasPosition(Content);

    /// <summary>The same request, each time with one particular less.</summary>
    public IEnumerable<Request> Simpler()
    {
        if (Expires is not null)
        {
            yield return this with
            {
                Expires = null,
            };
        }

        foreach (var ends in FuzzCase.Cuts(Ends).Where(ends => ends.Count > 0 || Warning is not null))
        {
            yield return this with
            {
                Ends = ends,
            };
        }

        foreach (var content in FuzzCase.Cuts(Content).Where(WrittenOrders.IsWhole))
        {
            yield return this with
            {
                Content = content,
            };
        }
    }
}
