namespace S124.Results.Gating;

/// <summary>How one scenario differs between two runs.</summary>
/// <param name="Before">Null for a new scenario.</param>
/// <param name="After">Null for one that the later run does not have.</param>
internal sealed record ScenarioChange(ChangeKind Kind, ScenarioResult? Before, ScenarioResult? After)
{
    public string Id => (After ?? Before)!.Id;

    /// <summary>Whether less of the scenario is judged, or it does more harm.</summary>
    public bool IsRegression => Kind is ChangeKind.Regressed or ChangeKind.NoLongerJudged or ChangeKind.WarnedOfHarm;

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
        var kind = Worsening(before, after) ?? OtherChange(before, after);
        return kind is null ? null : new ScenarioChange(kind.Value, before, after);
    }

    private static ChangeKind? Worsening(ScenarioResult? before, ScenarioResult after)
    {
        var later = ScenarioStanding.Of(after);
        var earlier = before is null ? ScenarioStanding.SkippedWhole : ScenarioStanding.Of(before);
        if (before is not null && before.Digest != after.Digest)
        {
            // Other steps make other assertions, so the numbers of skips cannot be compared.
            earlier = earlier with { Skips = later.Skips };
        }

        return later.WorseThan(earlier);
    }

    /// <summary>The first case that fits decides. Null means that nothing changed.</summary>
    private static ChangeKind? OtherChange(ScenarioResult? before, ScenarioResult after)
    {
        if (before is null)
        {
            return ChangeKind.New;
        }

        return (before.Outcome, after.Outcome) switch
        {
            _ when before.Digest != after.Digest => ChangeKind.Rewritten,
            (Outcome.Error, Outcome.Error) or (Outcome.Failed, Outcome.Failed) => null,
            (_, Outcome.Failed) => ChangeKind.Otherwise,
            (>= Outcome.Failed, _) => ChangeKind.Fixed,
            _ when WarnedRules(after).Except(WarnedRules(before)).Any() => ChangeKind.NewlyWarned,
            _ when before.Outcome != after.Outcome || before.Reading != after.Reading => ChangeKind.Otherwise,
            _ => null,
        };
    }

    private static IEnumerable<string> WarnedRules(ScenarioResult scenario) =>
        scenario.Assertions.Where(assertion => assertion.Outcome == Outcome.Warned).Select(assertion => assertion.Rule);
}
