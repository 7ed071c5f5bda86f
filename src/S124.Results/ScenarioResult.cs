namespace S124.Results;

/// <summary>What came of one scenario.</summary>
/// <param name="Id">Stable and never reused; an outline's row is <c>ID/KEY</c>.</param>
/// <param name="Profiles">The profiles whose verdict it counts toward.</param>
/// <param name="Provisional">Whether it rests on a draft or on an optional function.</param>
/// <param name="Requirements">The clauses of its <c>@req:</c> tags.</param>
/// <param name="Digest">Changes whenever its steps do.</param>
/// <param name="Replay">The command that runs it alone.</param>
/// <param name="Reading">
/// For each open question, <c>QUESTION=READING</c> as the implementation took it, with spaces between.
/// </param>
/// <param name="Reason">Why it was skipped whole, or what went wrong with the adapter.</param>
/// <param name="Log">The adapter's stderr during the scenario.</param>
/// <param name="Exhibits">What a report needs to draw it.</param>
/// <param name="Scopes">For a producer that names its scopes, those to which the orders were kept.</param>
internal sealed record ScenarioResult(
    string Id,
    string Name,
    string Feature,
    string File,
    int Line,
    string Role,
    IReadOnlyList<string> Profiles,
    bool Provisional,
    Outcome Outcome,
    IReadOnlyList<string> Requirements,
    IReadOnlyList<string> Tags,
    string Digest,
    IReadOnlyList<StepResult> Steps,
    IReadOnlyList<Assertion> Assertions,
    string Replay,
    double Seconds,
    string? Reading = null,
    string? Reason = null,
    string? Log = null,
    Exhibits? Exhibits = null,
    IReadOnlyList<string>? Scopes = null
)
{
    /// <summary>The scenario judged anew. One that was skipped whole, or broke the adapter, keeps its outcome.</summary>
    public ScenarioResult With(IReadOnlyList<Assertion> assertions)
    {
        var keepsOutcome = assertions.Count == 0 || Outcome == Outcome.Error;
        return this with
        {
            Assertions = assertions,
            Outcome = keepsOutcome ? Outcome : assertions.Max(assertion => assertion.Outcome),
        };
    }

    public IEnumerable<(string Question, string Reading)> ReadingsTaken() =>
        (Reading?.Split(' ') ?? []).Select(taken => taken.Split('=', 2)).Select(parts => (parts[0], parts[^1]));
}

/// <summary>A step as written, and the files that it sent.</summary>
/// <param name="Table">Its data table, header first.</param>
internal sealed record StepResult(
    string Keyword,
    string Text,
    IReadOnlyList<IReadOnlyList<string>>? Table = null,
    string? DocString = null,
    IReadOnlyList<SentFile>? Sent = null
);

/// <param name="Hash">The key in <see cref="RunResults.Datasets"/>.</param>
internal sealed record SentFile(string Path, string Hash);
