namespace S124.Results.Gating;

/// <summary>How one scenario differs between two runs.</summary>
/// <param name="Before">Null for a new scenario.</param>
/// <param name="After">Null for one that the later run does not have.</param>
internal sealed record ScenarioChange(ChangeKind Kind, ScenarioResult? Before, ScenarioResult? After)
{
    public string Id => (After ?? Before)!.Id;

    /// <summary>Whether the implementation got worse at a scenario that stayed the same.</summary>
    public bool IsRegression => Kind is ChangeKind.Regressed or ChangeKind.NoLongerJudged;

    /// <summary>Each scenario that differs, the gravest kind first.</summary>
    public static IReadOnlyList<ScenarioChange> Between(RunResults before, RunResults after)
    {
        var earlier = before.Scenarios.DistinctBy(scenario => scenario.Id).ToDictionary(scenario => scenario.Id);
        var later = after.Scenarios.Select(scenario => scenario.Id).ToHashSet();
        var changed = after
            .Scenarios.Select(scenario => Of(earlier.GetValueOrDefault(scenario.Id), scenario))
            .OfType<ScenarioChange>();
        var absent = before
            .Scenarios.Where(scenario => !later.Contains(scenario.Id))
            .Select(scenario => new ScenarioChange(ChangeKind.Absent, Before: scenario, After: null));
        return [.. changed.Concat(absent).OrderBy(change => change.Kind)];
    }

    private static ScenarioChange? Of(ScenarioResult? before, ScenarioResult after)
    {
        var kind = before is null ? ChangeKind.New : KindOf(before, after);
        return kind is null ? null : new ScenarioChange(kind.Value, before, after);
    }

    /// <summary>The first case that fits decides. Null means that nothing changed.</summary>
    private static ChangeKind? KindOf(ScenarioResult before, ScenarioResult after) =>
        (before.Outcome, after.Outcome) switch
        {
            _ when before.Digest != after.Digest => ChangeKind.Rewritten,
            (Outcome.Error, Outcome.Error) => null,
            (_, Outcome.Error) => ChangeKind.Regressed,
            (not Outcome.Error, _) when HasNewRule(before, after, Outcome.Failed) => ChangeKind.Regressed,
            _ when SkipsMore(before, after) => ChangeKind.NoLongerJudged,
            (Outcome.Failed, Outcome.Failed) => null,
            (_, Outcome.Failed) => ChangeKind.Otherwise,
            (>= Outcome.Failed, Outcome.Skipped) when after.Assertions.Count == 0 => ChangeKind.NoLongerJudged,
            (>= Outcome.Failed, _) => ChangeKind.Fixed,
            _ when HasNewRule(before, after, Outcome.Warned) => ChangeKind.NewlyWarned,
            _ when before.Outcome != after.Outcome || before.Reading != after.Reading => ChangeKind.Otherwise,
            _ => null,
        };

    /// <summary>
    /// Whether a rule has this outcome that did not have it before. Rules are compared, so that a known failure does
    /// not hide a second one in the same scenario.
    /// </summary>
    private static bool HasNewRule(ScenarioResult before, ScenarioResult after, Outcome outcome) =>
        Rules(after, outcome).Except(Rules(before, outcome)).Any();

    private static bool SkipsMore(ScenarioResult before, ScenarioResult after) =>
        after.Assertions.Count == 0
            ? before.Assertions.Any(assertion => assertion.Outcome != Outcome.Skipped)
            : before.Assertions.Count > 0 && before.Outcome != Outcome.Error && Skips(after) > Skips(before);

    private static int Skips(ScenarioResult scenario) =>
        scenario.Assertions.Count(assertion => assertion.Outcome == Outcome.Skipped);

    private static IEnumerable<string> Rules(ScenarioResult scenario, Outcome outcome) =>
        scenario.Assertions.Where(assertion => assertion.Outcome == outcome).Select(assertion => assertion.Rule);
}
