using S124.Conformance.Core;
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

    private bool MayBeDeleted(WarningId id) =>
        issueLog
            .Under(issueLog.NameOf(id))
            .Any(message => Retention.LeavesFree(message.Dataset, clock.Now, run.Settings.Decisions));

    /// <summary>The log does not know when a bulletin ended a warning, so its time of issue stands in.</summary>
    private DateTimeOffset EarliestEndOf(WarningId id)
    {
        var name = issueLog.NameOf(id);
        var issued = issueLog.Under(name) is [var first, ..] ? first.Dataset.Preamble.PublicationTime : clock.Now;
        return issueLog.Ends().GetValueOrDefault(name, issued);
    }
}
