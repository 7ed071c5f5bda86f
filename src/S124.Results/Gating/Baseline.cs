namespace S124.Results.Gating;

/// <summary>What a team already knows to fail: a list of ids, or an earlier run. It bears on the exit code, and never on a verdict.</summary>
internal sealed class Baseline
{
    private readonly RunResults? earlier;

    private Baseline(KnownFailures? list, RunResults? earlier) => (List, this.earlier) = (list, earlier);

    /// <summary>Null where the baseline is a results file.</summary>
    public KnownFailures? List { get; }

    private IEnumerable<KnownFailure> Entries =>
        List?.Entries
        ?? (earlier?.Scenarios ?? [])
            .Where(IsWrong)
            .Select(scenario => new KnownFailure(scenario.Id, Flaky: false, Reason: null, Line: 0));

    /// <summary>A baseline that is yet to be written, in the form that its file name suggests.</summary>
    public static Baseline Empty(string path) =>
        new(
            path.EndsWith(".json", StringComparison.OrdinalIgnoreCase)
                ? null
                : new KnownFailures(path, KnownFailures.Heading),
            null
        );

    /// <exception cref="InvalidDataException">The file is neither form.</exception>
    public static Baseline Read(string path)
    {
        var text = UserFile.Text(UserFile.Within(path, ResultsJson.MostMebibytes, "a baseline"));
        return text.AsSpan().TrimStart() is ['{' or '[', ..]
            ? new Baseline(null, ResultsJson.Read(path))
            : new Baseline(new KnownFailures(path, text), null);
    }

    /// <param name="existing">The ids of all scenarios that there are, whether or not this run took them.</param>
    public BaselineOutcome Check(RunResults results, IReadOnlySet<string> existing)
    {
        var ran = results.Scenarios.DistinctBy(scenario => scenario.Id).ToDictionary(scenario => scenario.Id);
        var listed = Entries.Select(entry => entry.Id).ToHashSet();
        var regressed = (earlier is null ? [] : ScenarioChange.Between(earlier, results))
            .Where(change => change.IsRegression)
            .Select(change => change.Id)
            .ToHashSet();
        var met = Entries
            .Where(entry => ran.ContainsKey(entry.Id) && !regressed.Contains(entry.Id))
            .Select(entry => (Entry: entry, Scenario: ran[entry.Id]))
            .ToList();
        return new BaselineOutcome(
            [
                .. results.Scenarios.Where(scenario =>
                    regressed.Contains(scenario.Id) || (IsWrong(scenario) && !listed.Contains(scenario.Id))
                ),
            ],
            [.. met.Where(pair => IsWrong(pair.Scenario)).Select(pair => pair.Entry)],
            [.. met.Where(pair => !IsWrong(pair.Scenario) && !pair.Entry.Flaky)],
            [.. Entries.Where(entry => !ran.ContainsKey(entry.Id) && !existing.Contains(entry.Id))]
        );
    }

    private static bool IsWrong(ScenarioResult scenario) => scenario.Outcome >= Outcome.Failed;
}

/// <summary>A run, held to a baseline. An entry whose scenario exists and did not run is in none of the lists.</summary>
/// <param name="Known">The entries that failed, as expected.</param>
/// <param name="Stale">The entries that no longer fail.</param>
/// <param name="Unknown">The entries that name no scenario.</param>
internal sealed record BaselineOutcome(
    IReadOnlyList<ScenarioResult> NewlyWrong,
    IReadOnlyList<KnownFailure> Known,
    IReadOnlyList<(KnownFailure Entry, ScenarioResult Scenario)> Stale,
    IReadOnlyList<KnownFailure> Unknown
)
{
    public bool Holds => NewlyWrong.Count + Stale.Count + Unknown.Count == 0;

    /// <param name="accepted">Whether the baseline is being rewritten to fit the run, so that every failure is known.</param>
    public BaselineRecord Record(bool accepted)
    {
        var known = Known.Select(entry => new BaselineRemark(entry.Id, entry.Reason));
        var newlyWrong = NewlyWrong.ToLookup(scenario => scenario.Outcome >= Outcome.Failed, scenario => scenario.Id);
        return accepted
            ? new BaselineRecord([.. known, .. newlyWrong[true].Select(id => new BaselineRemark(id))], [])
            : new BaselineRecord(
                [.. known],
                [
                    .. newlyWrong[false]
                        .Select(id => new BaselineRemark(
                            id,
                            "The baseline judged this scenario, and now some of it is skipped."
                        )),
                    .. Stale.Select(stale => new BaselineRemark(
                        stale.Entry.Id,
                        "The baseline lists this scenario as failing, and it no longer fails."
                    )),
                    .. Unknown.Select(entry => new BaselineRemark(
                        entry.Id,
                        "The baseline lists this id, and there is no such scenario."
                    )),
                ]
            );
    }
}
