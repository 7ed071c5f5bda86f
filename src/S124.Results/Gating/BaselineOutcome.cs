namespace S124.Results.Gating;

/// <summary>
/// A run, held to a baseline. An entry whose scenario exists and did not run is in none of the lists.
/// </summary>
/// <param name="NewlyWrong">The scenarios that are worse than the baseline has them.</param>
/// <param name="Losses">The ways in which the run is worse as a whole.</param>
/// <param name="Known">The entries that failed, as expected.</param>
/// <param name="Stale">The entries that no longer fail.</param>
/// <param name="Unknown">The entries that name no scenario.</param>
internal sealed record BaselineOutcome(
    IReadOnlyList<ScenarioResult> NewlyWrong,
    IReadOnlyList<BaselineRemark> Losses,
    IReadOnlyList<KnownFailure> Known,
    IReadOnlyList<(KnownFailure Entry, ScenarioResult Scenario)> Stale,
    IReadOnlyList<KnownFailure> Unknown
)
{
    public bool Holds => NewlyWrong.Count + Losses.Count + Stale.Count + Unknown.Count == 0;

    /// <param name="accepted">
    /// Whether the baseline is being rewritten to fit the run, so that every failure is known.
    /// </param>
    public BaselineRecord Record(bool accepted)
    {
        var known = Known.Select(entry => new BaselineRemark(entry.Id, entry.Reason));
        if (accepted)
        {
            var newlyFailed = NewlyWrong
                .Where(scenario => scenario.Outcome >= Outcome.Failed)
                .Select(scenario => new BaselineRemark(scenario.Id));
            return new BaselineRecord(Known: [.. known, .. newlyFailed], Objections: []);
        }

        return new BaselineRecord(Known: [.. known], Objections: [.. Objections()]);
    }

    private IEnumerable<BaselineRemark> Objections()
    {
        foreach (var scenario in NewlyWrong.Where(scenario => scenario.Outcome < Outcome.Failed))
        {
            var reason =
                scenario.Outcome == Outcome.Warned
                    ? "This scenario is warned of more harm to a ship than in the baseline, or more of it is skipped."
                    : "The baseline judged this scenario, and now some of it is skipped.";
            yield return new(scenario.Id, reason);
        }

        foreach (var loss in Losses)
        {
            yield return loss;
        }

        foreach (var (entry, _) in Stale)
        {
            yield return new(entry.Id, "The baseline lists this scenario as failing, and it no longer fails.");
        }

        foreach (var entry in Unknown)
        {
            yield return new(entry.Id, "The baseline lists this id, and there is no such scenario.");
        }
    }
}
