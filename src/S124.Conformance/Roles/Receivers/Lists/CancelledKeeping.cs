using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>PS 11.1.3 has a cancelled warning kept in the list with no end. A proposal may set one.</summary>
internal sealed class CancelledKeeping(ScenarioRun run, IssueLog issueLog, VoyageClock clock)
{
    /// <summary>The rule for this warning now. Past the end, to keep the warning is free.</summary>
    public Rule RuleFor(WarningId id)
    {
        var keptFor = run.Settings.Figures.CancelledKeptFor;
        var isDue = keptFor == TimeSpan.MaxValue || clock.Now - EarliestEndOf(id) <= keptFor;
        return isDue && !MayBeDeleted(id)
            ? LifecycleRules.KeepsCancelled
            : LifecycleRules.KeepsCancelled with
            {
                Level = Level.May,
            };
    }

    /// <summary>S-98 lets a receiver delete any dataset after a year, unless the run has settled that question.</summary>
    private bool MayBeDeleted(WarningId id) =>
        !run.Settings.Decisions.Settles(YearOldWarning.Id)
        && issueLog.Under(issueLog.NameOf(id)).Any(message => Retention.IsOver(message.Dataset, clock.Now));

    /// <summary>The log does not know when a bulletin ended a warning, so its time of issue stands in.</summary>
    private DateTimeOffset EarliestEndOf(WarningId id)
    {
        var name = issueLog.NameOf(id);
        var issued = issueLog.Under(name) is [var first, ..] ? first.Dataset.Preamble.PublicationTime : clock.Now;
        return issueLog.Ends().GetValueOrDefault(name, issued);
    }
}
