namespace S124.Results;

/// <summary>How a run was made, and how far it got.</summary>
/// <param name="Complete">False when the run stopped before its last scenario.</param>
/// <param name="Command">The command that repeats the run, without secrets.</param>
/// <param name="LeftOut">Scenarios that did not run, because of a filter, a shard or a stop.</param>
/// <param name="Stopped">Why the run is not complete.</param>
/// <param name="Fuzzed">Given for a fuzz campaign alone.</param>
/// <param name="Plan">For a shard, a digest of all the scenarios that were dealt out.</param>
/// <param name="Decisions">
/// The open questions that it took for settled, as <c>QUESTION=READING</c>. Its verdicts are then not the standard's.
/// </param>
/// <param name="Observed">
/// Given where no adapter answered: how the implementation was observed, as in "by hand".
/// </param>
/// <param name="Proposal">The change to the standard that it was judged by, if any.</param>
internal sealed record RunInfo(
    bool Complete,
    DateTimeOffset Started,
    double Seconds,
    string Command,
    IReadOnlyList<LeftOutScenario> LeftOut,
    string? Filter = null,
    string? Shard = null,
    long? Seed = null,
    string? Stopped = null,
    IReadOnlyList<FuzzTally>? Fuzzed = null,
    string? Plan = null,
    IReadOnlyList<string>? Decisions = null,
    string? Observed = null,
    BaselineRecord? Baseline = null,
    ProposalInfo? Proposal = null
);

/// <param name="Digest">Changes whenever a part of the proposal does that bears on a verdict.</param>
internal sealed record ProposalInfo(string Title, string Digest);

/// <summary>
/// What a baseline made of a run. It bears on the exit code and on the JUnit file, and never on a verdict.
/// </summary>
/// <param name="Known">The scenarios that failed as it expects.</param>
/// <param name="Objections">
/// What fails the run although no scenario does: entries that are stale or unknown, scenarios that are judged less or
/// warned of a harm, and what got worse about the run as a whole.
/// </param>
internal sealed record BaselineRecord(IReadOnlyList<BaselineRemark> Known, IReadOnlyList<BaselineRemark> Objections);

internal sealed record BaselineRemark(string Id, string? Reason = null);

/// <summary>
/// What a fuzz campaign did for one role. Each count is of cases, by their worst outcome, so that those of shards add
/// up.
/// </summary>
/// <param name="Causes">For each shrunk scenario, by id, how often a case showed a fault that it stands for.</param>
internal sealed record FuzzTally(
    string Role,
    long Cases,
    long Datasets,
    long Passed,
    long Skipped,
    long Warned,
    long Failed,
    long Errors,
    IReadOnlyDictionary<string, long> Causes
);

/// <summary>A scenario that did not run, and the profiles that it keeps from conforming.</summary>
internal sealed record LeftOutScenario(string Id, IReadOnlyList<string> Profiles);
