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
        return
        [
            .. after
                .Scenarios.Select(scenario => Of(earlier.GetValueOrDefault(scenario.Id), scenario))
                .OfType<ScenarioChange>()
                .Concat(
                    before
                        .Scenarios.Where(scenario => !later.Contains(scenario.Id))
                        .Select(scenario => new ScenarioChange(ChangeKind.Absent, scenario, null))
                )
                .OrderBy(change => change.Kind),
        ];
    }

    private static ScenarioChange? Of(ScenarioResult? before, ScenarioResult after)
    {
        ChangeKind? kind =
            before is null ? ChangeKind.New
            : before.Digest != after.Digest ? ChangeKind.Rewritten
            : after.Outcome == Outcome.Error ? (before.Outcome == Outcome.Error ? null : ChangeKind.Regressed)
            : before.Outcome != Outcome.Error && Gains(before, after, Outcome.Failed) ? ChangeKind.Regressed
            : SkipsMore(before, after) ? ChangeKind.NoLongerJudged
            : after.Outcome == Outcome.Failed ? (before.Outcome == Outcome.Failed ? null : ChangeKind.Otherwise)
            : before.Outcome >= Outcome.Failed
                ? (
                    after.Outcome == Outcome.Skipped && after.Assertions.Count == 0
                        ? ChangeKind.NoLongerJudged
                        : ChangeKind.Fixed
                )
            : Gains(before, after, Outcome.Warned) ? ChangeKind.NewlyWarned
            : (before.Outcome, before.Reading) != (after.Outcome, after.Reading) ? ChangeKind.Otherwise
            : null;
        return kind is null ? null : new ScenarioChange(kind.Value, before, after);
    }

    /// <summary>By rule, so that a known failure does not hide a second one in the same scenario.</summary>
    private static bool Gains(ScenarioResult before, ScenarioResult after, Outcome outcome) =>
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

internal enum ChangeKind
{
    /// <summary>It breaks a "must" that it did not break before, or the adapter now breaks down.</summary>
    Regressed,

    /// <summary>Some of it is now skipped. Declaring less is no way to get better.</summary>
    NoLongerJudged,
    NewlyWarned,
    Fixed,

    /// <summary>Another outcome or reading, which is no worse.</summary>
    Otherwise,

    /// <summary>Its steps differ, so its outcomes cannot be compared.</summary>
    Rewritten,
    New,
    Absent,
}
