using S124.Results.Requirements;

namespace S124.Results;

/// <summary>The verdict for one profile.</summary>
/// <param name="Counts">How many of its scenarios had each outcome.</param>
/// <param name="Skipped">Its scenarios in which a "must" was not judged.</param>
/// <param name="LeftOut">Its scenarios that were filtered out, or not reached.</param>
/// <param name="Unanswered">Its manual "must" items that have no answer, if any.</param>
/// <param name="Unmet">Its manual "must" items that are answered no, if any.</param>
internal sealed record ProfileVerdict(
    string Profile,
    Verdict Verdict,
    bool Provisional,
    IReadOnlyDictionary<Outcome, int> Counts,
    IReadOnlyList<string> Skipped,
    IReadOnlyList<string> LeftOut,
    IReadOnlyList<string>? Unanswered = null,
    IReadOnlyList<string>? Unmet = null
)
{
    /// <summary>The verdict of each profile that has a scenario among these, in the order in which they appear.</summary>
    public static IReadOnlyList<ProfileVerdict> Of(
        IReadOnlyList<ScenarioResult> scenarios,
        IReadOnlyList<LeftOutScenario> leftOut,
        IReadOnlyList<RequirementEntry>? requirements = null
    ) =>
        [
            .. scenarios
                .SelectMany(scenario => scenario.Profiles)
                .Distinct()
                .Select(profile =>
                    Of(
                        profile,
                        [.. scenarios.Where(scenario => scenario.Profiles.Contains(profile))],
                        [
                            .. leftOut
                                .Where(scenario => scenario.Profiles.Contains(profile))
                                .Select(scenario => scenario.Id),
                        ],
                        (requirements ?? [])
                            .Where(entry => entry.Level == Level.Must && entry.IsAskedIn(profile))
                            .ToLookup(entry => entry.Answer, entry => entry.Id)
                    )
                ),
        ];

    private static ProfileVerdict Of(
        string profile,
        List<ScenarioResult> scenarios,
        List<string> leftOut,
        ILookup<Answer?, string> manual
    )
    {
        // A profile of which nothing at all ran does not conform, even if it holds no "must".
        var ranNothing = scenarios.TrueForAll(scenario =>
            scenario is { Outcome: Outcome.Skipped, Assertions.Count: 0 }
        );
        List<string> skipped =
        [
            .. scenarios.Where(scenario => ranNothing || SkipsAMust(scenario)).Select(scenario => scenario.Id),
        ];
        List<string>? unanswered = manual.Contains(null) ? [.. manual[null]] : null;
        List<string>? unmet = manual.Contains(Answer.No) ? [.. manual[Answer.No]] : null;
        var verdict =
            unmet is not null || scenarios.Any(scenario => scenario.Outcome is Outcome.Failed or Outcome.Error)
                ? Verdict.Fails
            : skipped.Count + leftOut.Count > 0 || unanswered is not null ? Verdict.Partial
            : Verdict.Conforms;
        var counts = scenarios.CountBy(scenario => scenario.Outcome).OrderBy(count => count.Key).ToDictionary();
        return new ProfileVerdict(
            profile,
            verdict,
            scenarios.All(scenario => scenario.Provisional),
            counts,
            skipped,
            leftOut,
            unanswered,
            unmet
        );
    }

    /// <summary>A scenario that was skipped whole has no assertions, so its tags say whether it holds a "must".</summary>
    private static bool SkipsAMust(ScenarioResult scenario) =>
        scenario.Assertions.Count == 0
            ? scenario.Outcome == Outcome.Skipped && !scenario.Tags.Any(tag => tag is "@open" or "@should")
            : scenario.Assertions.Any(assertion => assertion is { Outcome: Outcome.Skipped, Level: Level.Must });
}

internal enum Verdict
{
    /// <summary>Each "must" ran and passed.</summary>
    Conforms,

    /// <summary>Nothing failed, but a "must" did not run, or a manual one has no answer.</summary>
    Partial,

    /// <summary>A scenario failed, or the adapter did, or a manual "must" is answered no.</summary>
    Fails,
}
