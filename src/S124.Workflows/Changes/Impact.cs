namespace S124.Workflows.Changes;

/// <summary>What a change to the standard comes to.</summary>
/// <param name="Subject">What was compared, in words.</param>
internal sealed record Impact(string Subject, IReadOnlyList<Change> Changes)
{
    /// <summary>
    /// The scenarios that send, as valid, a dataset that gains an error. Given for feature catalogues.
    /// </summary>
    public IReadOnlyList<string>? BrokenScenarios { get; init; }

    public CorpusImpact? Corpus { get; init; }
}
