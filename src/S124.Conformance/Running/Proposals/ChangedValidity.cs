using S124.Checks;
using S124.Results;

namespace S124.Conformance.Running.Proposals;

/// <summary>
/// A validator's scenario calls its files valid or faulty by the standard. Where a proposal changes that, either answer
/// is right.
/// </summary>
internal static class ChangedValidity
{
    /// <summary>Whether a file that the scenario sends as valid gains an error under the proposal.</summary>
    public static bool SpoilsValidFile(ScenarioRun run, Proposal proposal) =>
        ChecksGained(run, valid: true, from: new ValidationOptions(), to: proposal.Validation)
            .Any(finding => finding.Severity != Severity.Warning);

    public static ScenarioResult Excuse(ScenarioRun run, ScenarioResult result, Proposal proposal)
    {
        var judgesValidator = result.Assertions.Any(assertion => assertion.Rule == CheckTally.FalseAlarmRule);
        if (!proposal.ChangesValidity || !run.Scenario.BuiltIn || !judgesValidator)
        {
            return result;
        }

        var lost = ChecksGained(run, valid: false, from: proposal.Validation, to: new ValidationOptions());
        var excused = lost.Where(finding => !proposal.Validation.ChangesSeverityOf(finding.Check))
            .Select(finding => CheckTally.CatchRule + finding.CheckId)
            .ToHashSet();
        if (SpoilsValidFile(run, proposal))
        {
            excused.Add(CheckTally.FalseAlarmRule);
        }

        return result.With([
            .. result.Assertions.Select(assertion =>
                excused.Contains(assertion.Rule) ? assertion.At(Level.May) : assertion
            ),
        ]);
    }

    /// <summary>The findings that the files of some step get only under the second options.</summary>
    private static IEnumerable<Finding> ChecksGained(
        ScenarioRun run,
        bool valid,
        ValidationOptions from,
        ValidationOptions to
    ) =>
        run
            .Attachments.Where(sent =>
                sent.Valid == valid && sent.File.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase)
            )
            .Select(sent => InputFile.InMemory(System.IO.Path.GetFileName(sent.File.Path), sent.File.Bytes))
            .SelectMany(file =>
                new Validator(to).Validate([file]).ExceptBy(new Validator(from).Validate([file]).Select(Kind), Kind)
            );

    private static (string, Severity) Kind(Finding finding) => (finding.CheckId, finding.Severity);
}
