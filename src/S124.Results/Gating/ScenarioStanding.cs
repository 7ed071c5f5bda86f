namespace S124.Results.Gating;

/// <summary>
/// What can get worse about one scenario. Both forms of baseline and <c>diff</c> compare by this alone.
/// </summary>
/// <param name="Skips">How many of its assertions were skipped.</param>
/// <param name="Breaches">Each rule that failed, and each that was warned of a harm to a ship.</param>
internal sealed record ScenarioStanding(
    bool IsError,
    bool IsSkippedWhole,
    int Skips,
    IReadOnlyList<RuleBreach> Breaches
)
{
    /// <summary>All was judged, and nothing failed or did harm.</summary>
    public static ScenarioStanding Clean { get; } = new(IsError: false, IsSkippedWhole: false, Skips: 0, Breaches: []);

    public static ScenarioStanding SkippedWhole { get; } = Clean with { IsSkippedWhole = true };

    public bool IsWrong => IsError || Breaches.Any(breach => breach.Outcome == Outcome.Failed);

    public bool IsClean => !IsError && !IsSkippedWhole && Skips == 0 && Breaches.Count == 0;

    public static ScenarioStanding Of(ScenarioResult scenario)
    {
        var breaches = scenario
            .Assertions.Select(assertion => new RuleBreach(
                assertion.Outcome,
                assertion.Harm ?? Harm.Other,
                assertion.Rule
            ))
            .Where(breach => breach is { Outcome: Outcome.Failed } or { Outcome: Outcome.Warned, Harm: not Harm.Other })
            .Distinct();
        return new ScenarioStanding(
            IsError: scenario.Outcome == Outcome.Error,
            IsSkippedWhole: scenario is { Outcome: Outcome.Skipped, Assertions.Count: 0 },
            Skips: scenario.Assertions.Count(assertion => assertion.Outcome == Outcome.Skipped),
            Breaches: [.. breaches]
        );
    }

    /// <summary>How this is worse than before, or null. The first case that fits decides.</summary>
    public ChangeKind? WorseThan(ScenarioStanding before) =>
        this switch
        {
            { IsError: true } => before.IsError ? null : ChangeKind.Regressed,
            { IsSkippedWhole: true } => before.IsSkippedWhole ? null : ChangeKind.NoLongerJudged,

            // An error cuts a scenario short, so what came after it is not known.
            _ when before.IsError => null,
            _ when HasNewBreach(before, Outcome.Failed) => ChangeKind.Regressed,
            _ when !before.IsSkippedWhole && Skips > before.Skips => ChangeKind.NoLongerJudged,
            _ when HasNewBreach(before, Outcome.Warned) => ChangeKind.WarnedOfHarm,
            _ => null,
        };

    /// <summary>Rules are compared, so that a known failure does not hide a second one in the same scenario.</summary>
    private bool HasNewBreach(ScenarioStanding before, Outcome outcome) =>
        Breaches.Any(breach => breach.Outcome == outcome && !before.Breaches.Any(known => known.Covers(breach)));
}

/// <param name="Outcome">Failed or warned.</param>
internal sealed record RuleBreach(Outcome Outcome, Harm Harm, string Rule)
{
    /// <summary>Whether the other breach is of the same rule, and is no graver and no more harmful.</summary>
    public bool Covers(RuleBreach other) => Rule == other.Rule && Outcome >= other.Outcome && Harm <= other.Harm;
}
