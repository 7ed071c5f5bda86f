using S124.Results;

namespace S124.Workflows.SelfCheck;

/// <summary>As much of a result as a self-check needs, since a self-check holds some hundred thousand.</summary>
/// <param name="Broken">The assertions that failed or were warned.</param>
internal sealed record ResultSummary(Outcome Outcome, string? Reading, string? Reason, IReadOnlyList<Assertion> Broken)
{
    public static ResultSummary Of(ScenarioResult result)
    {
        var broken = result
            .Assertions.Where(assertion => assertion.Outcome >= Outcome.Warned)
            .DistinctBy(assertion => (assertion.Rule, assertion.Outcome));
        return new ResultSummary(result.Outcome, result.Reading, result.Reason, [.. broken]);
    }
}
