using S124.Results;

namespace S124.Reports;

/// <summary>The questions that every kind of report asks of results.</summary>
internal static class Outcomes
{
    /// <summary>Whether the outcome gives the implementer something to mend.</summary>
    public static bool IsProblem(this Outcome outcome) => outcome is Outcome.Warned or Outcome.Failed or Outcome.Error;

    public static bool IsAudit(this RunResults results) => results.Verdicts is [{ Profile: RunResults.AuditProfile }];

    public static bool WasJudged(this ScenarioResult scenario) =>
        scenario.Outcome != Outcome.Skipped
        || scenario.Assertions.Any(assertion => assertion.Outcome != Outcome.Skipped);

    /// <summary>The clauses of its tags and of its assertions.</summary>
    public static IEnumerable<string> Clauses(this ScenarioResult scenario) =>
        scenario
            .Requirements.Concat(scenario.Assertions.Select(assertion => assertion.Requirement))
            .Where(clause => clause.Length > 0)
            .Distinct()
            .Select(ClauseNames.Of)
            .Distinct();

    /// <summary>
    /// Whether the implementation took part in a profile. One whose role it did not declare says nothing about it.
    /// </summary>
    public static bool Concerns(this RunResults results, ProfileVerdict verdict) =>
        verdict.Verdict != Verdict.Partial
        || results.Scenarios.Any(scenario =>
            scenario.Profiles.Contains(verdict.Profile) && results.Implementation.Roles.Contains(scenario.Role)
        );

    /// <summary>How many scenarios were written for these cases. An outline's rows, and a rerun, are cases of one.</summary>
    public static int CountWritten(this IEnumerable<ScenarioResult> cases) =>
        cases
            .GroupBy(one => (one.File, one.Line, one.Name, one.Digest), one => one.Id)
            .Select(reruns => reruns.MinBy(id => id.Length)!.Split('/')[0])
            .Distinct()
            .Count();

    /// <summary>The assertion that shows a cause in its shortest scenario.</summary>
    public static Assertion Example(this Cause cause) =>
        cause
            .Scenarios[0]
            .Assertions.First(assertion =>
                (assertion.Rule, assertion.Requirement, assertion.Outcome)
                == (cause.Rule, cause.Requirement, cause.Outcome)
            );

    /// <summary>The scenarios in which the adapter broke down, by what went wrong.</summary>
    public static IEnumerable<IGrouping<string, ScenarioResult>> AdapterErrors(this RunResults results) =>
        results
            .Scenarios.Where(scenario => scenario.Outcome == Outcome.Error)
            .GroupBy(scenario => scenario.Reason ?? "The adapter failed.");

    /// <summary>The scenarios that recorded each reading of each open question.</summary>
    public static IEnumerable<IGrouping<(string Question, string Reading), ScenarioResult>> Readings(
        this RunResults results
    ) =>
        results
            .Scenarios.SelectMany(scenario => scenario.ReadingsTaken(), (scenario, taken) => (scenario, taken))
            .GroupBy(pair => pair.taken, pair => pair.scenario)
            .OrderBy(group => group.Key.Question, StringComparer.Ordinal)
            .ThenBy(group => group.Key.Reading, StringComparer.Ordinal);

    /// <summary>Why a scenario, or some of it, was not judged.</summary>
    public static string WhySkipped(this ScenarioResult scenario)
    {
        if (scenario.Reason is { } reason)
        {
            return reason;
        }

        var skipped = scenario.Assertions.Where(assertion => assertion.Outcome == Outcome.Skipped).ToList();
        var needed = skipped.Select(assertion => assertion.Capability).OfType<string>().Distinct().ToList();
        var others = skipped
            .Where(assertion => assertion.Capability is null)
            .Select(assertion => assertion.Actual?.TrimEnd('.'))
            .OfType<string>()
            .Distinct()
            .ToList();
        List<string> reasons = [];
        if (needed.Count > 0)
        {
            reasons.Add($"The adapter does not declare: {string.Join(", ", needed)}.");
        }

        if (others.Count > 0)
        {
            reasons.Add($"Not judged: {string.Join("; ", others)}.");
        }

        return reasons.Count == 0 ? "Some of it could not be judged." : string.Join(' ', reasons);
    }
}
