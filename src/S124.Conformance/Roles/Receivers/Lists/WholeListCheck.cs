using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>Holds the warnings that no step named to what the judge derives, so that nothing changes unseen.</summary>
internal sealed class WholeListCheck(
    ScenarioRun run,
    ReceiverLink link,
    ScenarioStatements statements,
    ListAdviceCheck advice,
    ListFindings findings
)
{
    private static readonly Rule Unchanged = LifecycleRules.InForceUntilEnded with { Id = "whole-list" };

    public void Judge(ListSnapshot list)
    {
        SkipWhatNeedsScope(list);
        var contradictions = new Contradictions(list.History).In(list.Listing.Reply).ToList();
        var breaches = UnnamedBreaches(list);

        // A rejected dataset that is listed has arrived, although the judge does not count it.
        breaches.RemoveAll(breach =>
            breach.Rule == LifecycleRules.OnlyWhatArrived
            && contradictions.Exists(other => other.Subject == breach.Subject)
        );
        breaches.AddRange(contradictions.DistinctBy(breach => (breach.Subject, breach.Rule)));
        if (breaches.Count == 0)
        {
            run.Judge(Unchanged, holds: true, "the rest of the list is as the history requires", "", step: list.Step);
        }

        var newBreaches = breaches.FindAll(breach => !findings.IsReported(breach));
        foreach (var breach in newBreaches)
        {
            findings.Report(breach, list.Step, list);
        }

        advice.Judge(list);
        foreach (var unfounded in UnfoundedEntries.In(list.Listing.Reply, list.History))
        {
            if (findings.MarkReported(unfounded.Subject, unfounded.Rule))
            {
                run.Judge(unfounded.Rule, holds: false, unfounded.Expected, unfounded.Actual, step: list.Step);
            }
        }
    }

    /// <summary>Entries without a <c>scope</c> cannot be judged where two warnings differ in nothing else.</summary>
    private void SkipWhatNeedsScope(ListSnapshot list)
    {
        var ambiguous = list.Ruling.After.Facts.Where(fact => !list.Listing.CanTell(fact.Id));
        foreach (var fact in ambiguous.Where(fact => !list.Named.Contains(WarningSerial.Of(fact.Id))))
        {
            run.Skip(Unchanged, $"{fact.Id} is listed as the history requires", Capability.ScopeInIds, list.Step);
        }
    }

    private List<Breach> UnnamedBreaches(ListSnapshot list)
    {
        var stated = statements.Overruling(list.Ruling);
        var ofJudge = list.Ruling.Breaches.Where(breach =>
            !stated.Exists(entry => WarningSerial.Of(entry.Id) == breach.Subject)
        );
        var ofScenario = stated.Select(entry => Breach.Of(entry, list.Listing)).OfType<Breach>();
        var breaches = ofJudge
            .Concat(ofScenario)
            .Where(breach => breach.Rule == LifecycleRules.ListedOnce || !list.Named.Contains(breach.Subject))
            .ToList();

        // A receiver without a clock compares the times of a file from disk with the real present, not the scenario's.
        if (!link.HasClock && link.HoldsFixedTimes)
        {
            foreach (var breach in breaches.Where(RestsOnDate))
            {
                run.Skip(breach.Rule, breach.Expected, Capability.Clock, list.Step);
            }

            breaches.RemoveAll(RestsOnDate);
        }

        return breaches;
    }

    private static bool RestsOnDate(Breach breach) =>
        breach.Rule == LifecycleRules.ValidBeforeDate || breach.Rule == LifecycleRules.Expired;
}
