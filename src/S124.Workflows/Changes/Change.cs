namespace S124.Workflows.Changes;

/// <summary>One difference between two catalogues.</summary>
/// <param name="Item">What sort of thing it is, such as <c>attribute</c> or <c>requirement</c>.</param>
/// <param name="Aspect">What about it differs, where it is in both.</param>
/// <param name="Before">Null where it was added.</param>
/// <param name="After">Null where it was removed.</param>
internal sealed record Change(string Item, string Name, string? Aspect, string? Before, string? After)
{
    public string Verb =>
        (Before, After) switch
        {
            (null, _) => "added",
            (_, null) => "removed",
            _ => "changed",
        };

    public IReadOnlyList<string> Checks { get; init; } = [];

    public IReadOnlyList<string> Scenarios { get; init; } = [];

    /// <summary>
    /// The differences of one item, given its aspects on each side. A side that lacks the item is null.
    /// </summary>
    public static IEnumerable<Change> Between(
        string item,
        string name,
        IReadOnlyList<(string Aspect, string Value)>? before,
        IReadOnlyList<(string Aspect, string Value)>? after
    ) =>
        before is null || after is null
            ? [new Change(item, name, null, Whole(before), Whole(after))]
            : before
                .Zip(after)
                .Where(pair => pair.First != pair.Second)
                .Select(pair => new Change(item, name, pair.First.Aspect, pair.First.Value, pair.Second.Value));

    private static string? Whole(IReadOnlyList<(string Aspect, string Value)>? aspects) =>
        aspects is null
            ? null
            : string.Join(
                "; ",
                aspects
                    .Where(aspect => aspect is not (("code", _) or (_, "-" or "")))
                    .Select(aspect => $"{aspect.Aspect} {aspect.Value}")
            );
}
