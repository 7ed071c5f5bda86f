using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Declarations;

/// <summary>What a customer has to know first. The page and <c>s124 verify</c> say it in the same words.</summary>
internal static class DeclarationSummary
{
    private const string NotStated = "not stated";

    /// <summary>Each heading, with its lines.</summary>
    public static IReadOnlyList<(string Heading, IReadOnlyList<string> Lines)> Of(RunResults results, Claim claim)
    {
        var claimed = results.Scenarios.Where(scenario => scenario.Profiles.Any(claim.Profiles.Contains)).ToList();
        var unclaimed = results.Verdicts.Where(verdict => !claim.Profiles.Contains(verdict.Profile)).ToList();
        var run = unclaimed.FindAll(verdict => WasRun(results, verdict));
        var notRun = unclaimed.Except(run).Select(verdict => verdict.Profile);
        var warned = Cause.Of(results with { Scenarios = claimed });
        return
        [
            ("Claimed", [.. claim.Profiles.Select(profile => Claimed(results, profile))]),
            ("Run and not claimed", [.. Unclaimed(results, run).DefaultIfEmpty("none")]),
            ("Not tested", [string.Join(", ", notRun.DefaultIfEmpty("none"))]),
            ("Skipped in the claim", [Skipped(claimed)]),
            ("Warned in the claim", [.. Warned(warned).DefaultIfEmpty("nothing")]),
            ("Attested and not tested", [.. Attested(results, claim).DefaultIfEmpty("nothing")]),
            ("Build", [claim.Build ?? NotStated]),
            ("Tester", [claim.Tester ?? NotStated]),
        ];
    }

    public static bool HasSkip(ScenarioResult scenario) =>
        scenario.Outcome == Outcome.Skipped
        || scenario.Assertions.Any(assertion => assertion.Outcome == Outcome.Skipped);

    private static string Claimed(RunResults results, string profile)
    {
        var verdict = results.Verdicts.FirstOrDefault(verdict => verdict.Profile == profile);
        var scopes = verdict is null ? null : Wording.Scopes(verdict);
        return scopes is null ? $"{profile}: conforms" : $"{profile}: conforms, tested only {scopes}";
    }

    /// <summary>The worst first.</summary>
    private static IEnumerable<string> Unclaimed(RunResults results, List<ProfileVerdict> verdicts)
    {
        foreach (var verdict in verdicts.OrderByDescending(verdict => verdict.Verdict))
        {
            var provisional = verdict.Provisional ? " (provisional)" : "";
            string?[] facts =
            [
                verdict.Verdict.Name() + provisional,
                WorstHarm(results, verdict),
                Wording.Gaps(verdict),
            ];
            yield return $"{verdict.Profile}: {string.Join("; ", facts.Where(fact => !string.IsNullOrEmpty(fact)))}";
        }
    }

    private static bool WasRun(RunResults results, ProfileVerdict verdict) =>
        verdict.Verdict == Verdict.Fails || ScenariosOf(results, verdict).Any(scenario => scenario.WasJudged());

    private static IEnumerable<ScenarioResult> ScenariosOf(RunResults results, ProfileVerdict verdict) =>
        results.Scenarios.Where(scenario => scenario.Profiles.Contains(verdict.Profile));

    private static string? WorstHarm(RunResults results, ProfileVerdict verdict)
    {
        var causes = Cause.Of(results with { Scenarios = [.. ScenariosOf(results, verdict)] });
        var worst = causes.MinBy(cause => cause.Harm);
        var errors = verdict.Counts.GetValueOrDefault(Outcome.Error);
        List<string> facts = [];
        if (worst is not null)
        {
            facts.Add($"worst harm: {worst.Harm.Name().ToLowerInvariant()} ({worst.Outcome.Name()})");
        }

        if (errors > 0)
        {
            facts.Add(Wording.Count(errors, "adapter error"));
        }

        return string.Join("; ", facts);
    }

    private static string Skipped(List<ScenarioResult> claimed)
    {
        var count = claimed.Count(HasSkip);
        return count == 0 ? "nothing" : $"{Wording.Count(count, "scenario")}, in whole or in part";
    }

    /// <summary>A line for each harm, the worst first.</summary>
    private static IEnumerable<string> Warned(IReadOnlyList<Cause> causes) =>
        causes
            .GroupBy(cause => cause.Harm, cause => cause.Rule)
            .OrderBy(rules => rules.Key)
            .Select(rules => $"{rules.Key.Name()}: {string.Join(", ", rules.Distinct())}");

    private static IEnumerable<string> Attested(RunResults results, Claim claim)
    {
        var items = (results.Requirements ?? [])
            .Where(entry => entry.Answer == Answer.Yes && claim.Profiles.Any(entry.IsAskedIn))
            .ToList();
        var skipped = results
            .Scenarios.Where(scenario => scenario.Profiles.Any(claim.Profiles.Contains))
            .SelectMany(scenario => scenario.Assertions)
            .Where(assertion => assertion.Outcome == Outcome.Skipped);
        var rules = skipped
            .Where(assertion => items.Exists(item => item.StandsInFor(assertion)))
            .Select(assertion => assertion.Rule)
            .Distinct()
            .ToList();
        if (rules.Count > 0)
        {
            yield return $"rules, where a test needs a clock that can be set: {string.Join(", ", rules)}";
        }

        if (items.Count > 0)
        {
            yield return $"manual items: {string.Join(", ", items.Select(item => item.Id))}";
        }
    }
}
