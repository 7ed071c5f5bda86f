using S124.Reports;
using S124.Results;

namespace S124.Workflows.Gating;

/// <summary>Why a scenario has its outcome, in one short line.</summary>
internal static class OutcomeSummary
{
    private const int Longest = 200;

    public static string Of(ScenarioResult scenario) =>
        Visible.Start(Visible.Text(Why(scenario)).Replace('\n', ' '), Longest);

    private static string Why(ScenarioResult scenario)
    {
        var deciding = scenario.Assertions.FirstOrDefault(assertion => assertion.Outcome == scenario.Outcome);
        return scenario.Outcome switch
        {
            Outcome.Error => $"adapter error: {scenario.Reason}",
            Outcome.Skipped => $"skipped. {scenario.WhySkipped()}",
            Outcome.Failed or Outcome.Warned when deciding is not null =>
                $"{Wording.Clause(deciding.Requirement)}: {deciding.Actual}",
            _ => scenario.Reading ?? scenario.Outcome.Name(),
        };
    }
}
