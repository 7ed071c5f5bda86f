using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Model;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Judges the two things that a list should do, for a receiver that declares them: report missing warnings (PS 9.2.2)
/// and keep cancelled ones (PS 11.1.3).
/// </summary>
internal sealed class ListAdviceCheck(ScenarioRun run, ListFindings findings, CancelledKeeping keeping)
{
    private readonly HashSet<WarningId> seenInForce = [];

    public void Judge(ListSnapshot list)
    {
        if (run.Adapter.Declares(Capability.Missing))
        {
            JudgeMissing(list);
        }

        if (run.Adapter.Declares(Capability.History))
        {
            JudgeCancelled(list);
        }
    }

    private void JudgeMissing(ListSnapshot list)
    {
        var listing = list.Listing;
        foreach (var id in list.Ruling.After.Missing.Where(id => !listing.IsMissing(id)))
        {
            Warn(id, expected: "is reported missing", actual: "it is not");
        }

        foreach (var id in Expected(list, ExpectedStatus.InForce))
        {
            if (listing.IsMissing(id) && listing.IsInForce(id))
            {
                Warn(id, expected: "is not reported missing", actual: "it is, and it is held");
            }
        }

        void Warn(WarningId id, string expected, string actual) =>
            WarnOnce(LifecycleRules.ReportsMissing, Capability.Missing, id, expected, actual, list.Step);
    }

    private void JudgeCancelled(ListSnapshot list)
    {
        var listing = list.Listing;
        foreach (var id in Expected(list, ExpectedStatus.Ended).Where(seenInForce.Contains))
        {
            if (!listing.IsInForce(id) && !listing.IsCancelled(id))
            {
                WarnOnce(
                    keeping.RuleFor(id),
                    Capability.History,
                    id,
                    expected: "is listed as cancelled",
                    actual: "it is not listed",
                    list.Step
                );
            }
        }

        seenInForce.UnionWith(Expected(list, ExpectedStatus.InForce).Where(listing.IsInForce));
    }

    private static IEnumerable<WarningId> Expected(ListSnapshot list, ExpectedStatus status) =>
        list
            .Ruling.After.Facts.Where(entry => entry.Standing == status && list.Listing.CanTell(entry.Id))
            .Select(entry => entry.Id);

    private void WarnOnce(Rule rule, Capability capability, WarningId id, string expected, string actual, int step)
    {
        if (findings.MarkReported(WarningSerial.Of(id), rule))
        {
            run.Judge(rule, holds: false, $"{id} {expected}", actual, capability: capability, step: step);
        }
    }
}
