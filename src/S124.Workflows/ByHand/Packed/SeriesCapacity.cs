using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.ByHand.Packed;

/// <summary>
/// The standard sets no number of series, so equipment may not be failed for the size of our pack. By hand no scenario
/// can be run again alone. So a lost warning fails only equipment that was seen to hold as many series as a pack has.
/// </summary>
internal static class SeriesCapacity
{
    /// <summary>Sends as many series as a pack may have. A kit without it has packs of the size that is demanded.</summary>
    public const string Scenario = "outsized-store";

    /// <summary>The result, or a skip in place of a failure that the size of its pack may explain.</summary>
    public static ScenarioResult Excuse(Scenario scenario, ScenarioResult result, Answers answers, RunSettings settings)
    {
        var failures = result.Assertions.Where(assertion => assertion.Outcome == Outcome.Failed).ToList();
        var onlyLoses = failures.Count > 0 && failures.TrueForAll(failure => failure.Harm == Harm.LiveWarningHidden);
        if (!onlyLoses || HoldsAPack(answers) || HadStoreToItself(scenario, answers, settings))
        {
            return result;
        }

        var reason =
            $"A warning was lost in a pack, but the equipment was not seen to hold {Load.Usual.Series} series. "
            + $"Test it alone: {ShellCommand.Of(["export", scenario.Id])}";
        var assertions = result.Assertions.Select(assertion =>
            failures.Contains(assertion) ? assertion with { Outcome = Outcome.Skipped, Harm = null } : assertion
        );
        return result with
        {
            Outcome = assertions.Max(assertion => assertion.Outcome),
            Assertions = [.. assertions],
            Reason = $"{result.Reason} {reason}".TrimStart(),
        };
    }

    private static bool HoldsAPack(Answers answers) =>
        answers.SeriesRowsOf(Scenario).All(row => row.Answer.Length > 0 && char.IsAsciiDigit(row.Answer[0]));

    private static bool HadStoreToItself(Scenario scenario, Answers answers, RunSettings settings)
    {
        var script = Rehearsal.Of(scenario, AdapterInfo.Of(answers.Hello), settings);
        return Sharing.ReasonToRunAlone(script, Load.Usual) is not null;
    }
}
