namespace S124.Results.Gating;

/// <summary>What can get worse about a run, beyond its single scenarios.</summary>
/// <param name="Verdicts">Of each profile that no filter or shard cut short.</param>
/// <param name="Attested">The manual "must" items that are answered yes or n/a.</param>
/// <param name="Denied">The manual "must" items that are answered no.</param>
/// <param name="LeftOut">How many scenarios an answer sheet left out. Null for a filtered run or a shard.</param>
internal sealed record RunStanding(
    string Edition,
    IReadOnlyList<string> Roles,
    IReadOnlyDictionary<string, Verdict> Verdicts,
    IReadOnlyList<string> Attested,
    IReadOnlyList<string> Denied,
    int? LeftOut
)
{
    private const string Draft = "2019-draft";

    private static readonly string[] EveryScope = ["navarea", "sub-area", "coastal", "local"];

    /// <summary>The scopes to which a producer's orders were kept. Null where it names none, and so gets all.</summary>
    public IReadOnlyList<string>? Scopes { get; init; }

    public static bool IsPartOfARun(RunResults results) =>
        results.Run.Filter is not null || results.Run.Shard is not null;

    public static RunStanding Of(RunResults results)
    {
        var answered = (results.Requirements ?? [])
            .Where(entry => entry is { Level: Level.Must, Answer: not null })
            .ToLookup(entry => entry.Answer == Requirements.Answer.No, entry => entry.Id);
        return new RunStanding(
            results.Edition,
            results.Implementation.Roles,
            Verdicts: Comparable(results).ToDictionary(verdict => verdict.Profile, verdict => verdict.Verdict),
            Attested: [.. answered[false]],
            Denied: [.. answered[true]],
            LeftOut: IsPartOfARun(results) ? null : results.Run.LeftOut.Count
        )
        {
            Scopes = results.Implementation.Scopes,
        };
    }

    /// <summary>Each way in which a later run is worse as a whole.</summary>
    /// <param name="known">The scenarios whose failure is accepted, so that no verdict falls by them.</param>
    public IReadOnlyList<BaselineRemark> LossesIn(RunResults later, IReadOnlySet<string> known)
    {
        if (later.Edition == Edition)
        {
            return
            [
                .. FallenVerdicts(later, known),
                .. WithdrawnAnswers(later),
                .. MoreLeftOut(later),
                .. FewerScopes(later),
            ];
        }

        var reason = $"The run was judged by the edition {later.Edition} in place of {Edition}, so less is tested.";
        return later.Edition == Draft ? [new BaselineRemark("edition", reason)] : [];
    }

    private static IEnumerable<ProfileVerdict> Comparable(RunResults results) =>
        results
            .Verdicts.Where(verdict => !IsPartOfARun(results) || verdict.LeftOut.Count == 0)
            .DistinctBy(verdict => verdict.Profile);

    private static bool FailsOnlyAsKnown(RunResults results, ProfileVerdict verdict, IReadOnlySet<string> known) =>
        verdict is { Verdict: Verdict.Fails, Unmet: null }
        && results
            .Scenarios.Where(scenario => scenario.Outcome >= Outcome.Failed)
            .Where(scenario => scenario.Profiles.Contains(verdict.Profile))
            .All(scenario => known.Contains(scenario.Id));

    private static string Name(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private IEnumerable<BaselineRemark> FallenVerdicts(RunResults later, IReadOnlySet<string> known)
    {
        foreach (var verdict in Comparable(later).Where(verdict => !FailsOnlyAsKnown(later, verdict, known)))
        {
            if (Verdicts.TryGetValue(verdict.Profile, out var before) && verdict.Verdict > before)
            {
                yield return new(
                    verdict.Profile,
                    $"The verdict of '{verdict.Profile}' fell from {Name(before)} to {Name(verdict.Verdict)}."
                );
            }
        }
    }

    private IEnumerable<BaselineRemark> WithdrawnAnswers(RunResults later)
    {
        foreach (var item in later.Verdicts.SelectMany(verdict => verdict.Unmet ?? []).Except(Denied))
        {
            yield return new(item, $"The manual item '{item}' is newly answered no.");
        }

        foreach (var item in later.Verdicts.SelectMany(verdict => verdict.Unanswered ?? []).Intersect(Attested))
        {
            yield return new(item, $"The manual item '{item}' had an answer, and has none in this run.");
        }
    }

    private IEnumerable<BaselineRemark> FewerScopes(RunResults later)
    {
        if (!Roles.Contains("producer") || later.Implementation.Scopes is not { } scopes)
        {
            yield break;
        }

        var lost = (Scopes ?? EveryScope).Except(scopes).ToList();
        if (lost.Count > 0)
        {
            yield return new(
                "scopes",
                $"The producer is not tested for these scopes any more: {string.Join(", ", lost)}."
            );
        }
    }

    private IEnumerable<BaselineRemark> MoreLeftOut(RunResults later)
    {
        var count = later.Run.LeftOut.Count;
        if (!IsPartOfARun(later) && count > LeftOut)
        {
            yield return new("left-out", $"The number of scenarios that are left out grew from {LeftOut} to {count}.");
        }
    }
}
