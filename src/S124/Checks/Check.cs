namespace S124.Checks;

/// <summary>
/// One requirement on a file. Declare it as a static field of the inspector that reports it, where
/// <see cref="CheckList"/> finds it.
/// </summary>
/// <param name="id">
/// The id of a row of S-158:124 or S-158:100 where there is one, and otherwise a name of our own, which never changes.
/// </param>
/// <param name="level">The severity by the PS alone, without the published rows.</param>
/// <param name="clause">With its document, as in <c>PS 8.6</c> or <c>S-100 10b-11.7</c>.</param>
/// <param name="requires">What has to hold, in one sentence of our own.</param>
/// <param name="also">The other published rows that ask the same, so that one fault gives one finding.</param>
internal sealed class Check(string id, Severity level, string clause, string requires, params string[] also)
{
    public string Id { get; } = id;

    /// <summary>The highest of the PS's severity and those of the published rows.</summary>
    public Severity Severity { get; } = PublishedRow.Highest(level, [id, .. also]);

    public string Clause { get; } = clause;

    public string Requires { get; } = requires;

    public IReadOnlyList<string> Also { get; } = also;

    /// <summary>A name that stays when IHO replaces a provisional id. A check whose id is our own needs none.</summary>
    public string? Name { get; init; }

    /// <summary>How the check is read, what it cannot see, or why its own list doubts it.</summary>
    public string? Note { get; init; }

    public override string ToString() => Id;
}
