using S124.Results.Requirements;

namespace S124.Results;

/// <summary>The verdict for one profile.</summary>
/// <param name="Counts">How many of its scenarios had each outcome.</param>
/// <param name="Skipped">Its scenarios in which a "must" was neither judged nor attested.</param>
/// <param name="LeftOut">Its scenarios that were filtered out, or not reached.</param>
/// <param name="Unanswered">Its manual "must" items that have no answer, if any.</param>
/// <param name="Unmet">Its manual "must" items that are answered no, if any.</param>
/// <param name="Attested">
/// Its manual items that are answered yes in place of a test, if any. Each names its rules in
/// <see cref="RequirementEntry.Attests"/>.
/// </param>
internal sealed record ProfileVerdict(
    string Profile,
    Verdict Verdict,
    bool Provisional,
    IReadOnlyDictionary<Outcome, int> Counts,
    IReadOnlyList<string> Skipped,
    IReadOnlyList<string> LeftOut,
    IReadOnlyList<string>? Unanswered = null,
    IReadOnlyList<string>? Unmet = null,
    IReadOnlyList<string>? Attested = null
)
{
    /// <summary>The scopes for which a producer's verdict holds, where it names them.</summary>
    public IReadOnlyList<string>? Scopes { get; init; }

    /// <summary>
    /// The verdict of each profile that has a scenario among these, in the order in which they appear.
    /// </summary>
    public static IReadOnlyList<ProfileVerdict> Of(
        IReadOnlyList<ScenarioResult> scenarios,
        IReadOnlyList<LeftOutScenario> leftOut,
        IReadOnlyList<RequirementEntry>? requirements = null
    )
    {
        var profiles = scenarios.SelectMany(scenario => scenario.Profiles).Distinct();
        return [.. profiles.Select(profile => OfProfile(profile, scenarios, leftOut, requirements ?? []))];
    }

    private static ProfileVerdict OfProfile(
        string profile,
        IReadOnlyList<ScenarioResult> allScenarios,
        IReadOnlyList<LeftOutScenario> allLeftOut,
        IReadOnlyList<RequirementEntry> requirements
    )
    {
        var scenarios = allScenarios.Where(scenario => scenario.Profiles.Contains(profile)).ToList();
        var leftOut = allLeftOut
            .Where(scenario => scenario.Profiles.Contains(profile))
            .Select(scenario => scenario.Id)
            .ToList();
        var manualMusts = requirements.Where(entry => entry.Level == Level.Must && entry.IsAskedIn(profile)).ToList();
        var skipped = SkippedIds(scenarios, manualMusts);
        var attested = IdsWithAnswer(manualMusts.FindAll(entry => entry.Attests is not null), Answer.Yes);
        var unanswered = IdsWithAnswer(manualMusts, answer: null);
        var unmet = IdsWithAnswer(manualMusts, Answer.No);

        var fails = unmet is not null || scenarios.Any(scenario => scenario.Outcome is Outcome.Failed or Outcome.Error);
        var hasGaps = skipped.Count > 0 || leftOut.Count > 0 || unanswered is not null;
        var verdict = (fails, hasGaps) switch
        {
            (true, _) => Verdict.Fails,
            (false, true) => Verdict.Partial,
            (false, false) => Verdict.Conforms,
        };
        return new ProfileVerdict(
            profile,
            verdict,
            Provisional: scenarios.All(scenario => scenario.Provisional),
            Counts: scenarios.CountBy(scenario => scenario.Outcome).OrderBy(count => count.Key).ToDictionary(),
            Skipped: skipped,
            LeftOut: leftOut,
            Unanswered: unanswered,
            Unmet: unmet,
            Attested: attested
        )
        {
            Scopes = scenarios.Find(scenario => scenario.Scopes is not null)?.Scopes,
        };
    }

    private static List<string> SkippedIds(List<ScenarioResult> scenarios, List<RequirementEntry> items)
    {
        // A profile of which nothing at all ran does not conform, even if it holds no "must".
        var ranNothing = scenarios.TrueForAll(scenario =>
            scenario is { Outcome: Outcome.Skipped, Assertions.Count: 0 }
        );
        return
        [
            .. scenarios.Where(scenario => ranNothing || SkipsAMust(scenario, items)).Select(scenario => scenario.Id),
        ];
    }

    /// <summary>Null where no item has this answer, so that the results file leaves the field out.</summary>
    private static List<string>? IdsWithAnswer(List<RequirementEntry> items, Answer? answer)
    {
        var ids = items.Where(entry => entry.Answer == answer).Select(entry => entry.Id).ToList();
        return ids.Count == 0 ? null : ids;
    }

    /// <summary>
    /// A scenario that was skipped whole has no assertions, so its tags say whether it holds a "must".
    /// </summary>
    private static bool SkipsAMust(ScenarioResult scenario, List<RequirementEntry> items) =>
        scenario.Assertions.Count == 0
            ? scenario.Outcome == Outcome.Skipped && !scenario.Tags.Any(tag => tag is "@open" or "@should")
            : scenario.Assertions.Any(assertion =>
                assertion is { Outcome: Outcome.Skipped, Level: Level.Must }
                && !items.Exists(item => item.StandsInFor(assertion))
            );
}
