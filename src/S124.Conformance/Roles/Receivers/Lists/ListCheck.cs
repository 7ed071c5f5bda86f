using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Holds the receiver's list to what steps state about the warnings that they name. <see cref="WholeListCheck"/> judges
/// all the others.
/// </summary>
internal sealed class ListCheck(
    ScenarioRun run,
    ReceiverLink link,
    CurrentList currentList,
    ScenarioStatements statements,
    ListFindings findings,
    CancelledKeeping keeping
)
{
    public ListedWarnings Listing => currentList.Get().Listing;

    public History History => currentList.Get().History;

    /// <summary>The S-412 entries of the same list, which count for nothing in the judging of S-124.</summary>
    public IEnumerable<ListedWarning> Weather => currentList.Get().Weather;

    /// <inheritdoc cref="CurrentList.LeaveToJudge"/>
    public void LeaveToJudge() => currentList.LeaveToJudge();

    /// <summary>Marks warnings as judged by the step itself.</summary>
    public void Claim(IEnumerable<WarningId> ids) => currentList.Get().Named.UnionWith(ids.Select(WarningSerial.Of));

    /// <summary>Holds the list to a statement of the scenario.</summary>
    public void State(WarningId id, bool inForce)
    {
        var list = currentList.Get();
        var judged = list.Ruling.Before.About(id);
        if (inForce && judged.Rule == Draft2019Rules.CameAfterBulletin)
        {
            // The scenario is written for 2.0.0 too, and the draft leaves this one point open.
            return;
        }

        if (inForce && StateIfYearOld(id))
        {
            return;
        }

        var status = inForce ? ExpectedStatus.InForce : ExpectedStatus.Ended;
        var stated = statements.Reconcile(judged, status, list.History);
        var expected = Breach.Sentence(stated);
        list.Named.Add(WarningSerial.Of(id));
        if (!list.Listing.CanTell(id))
        {
            run.Skip(stated.Rule, expected, Capability.ScopeInIds);
        }
        else if (Breach.Of(stated, list.Listing) is not { } breach)
        {
            run.Judge(stated.Rule, holds: true, expected, "");
        }
        else if (NeedsClock(judged, list.Listing))
        {
            run.Skip(stated.Rule, expected, Capability.Clock);
        }
        else
        {
            findings.Report(breach, run.Step, list);
        }
    }

    /// <summary>Judges a warning that has to be in force, if S-98 allows its deletion. Otherwise it does nothing.</summary>
    public bool StateIfYearOld(WarningId id)
    {
        var list = currentList.Get();
        var judged = list.Ruling.Before.About(id);
        var isYearOld = IsOpenByAgeAlone(judged, list);
        if (isYearOld)
        {
            StateYearOld(judged with { Standing = ExpectedStatus.InForce, Because = "nothing has ended it" }, list);
        }

        return isYearOld;
    }

    public void StateMissing(WarningId id, bool missing)
    {
        // The list is asked for in any case, since an answer sheet numbers its checks by that.
        var list = currentList.Get();
        var expected = $"{id} is {(missing ? "" : "not ")}reported missing";
        if (!run.Adapter.Declares(Capability.Missing))
        {
            run.Skip(LifecycleRules.ReportsMissing, expected, Capability.Missing);
            return;
        }

        findings.MarkReported(WarningSerial.Of(id), LifecycleRules.ReportsMissing);
        run.Judge(
            LifecycleRules.ReportsMissing,
            list.Listing.IsMissing(id) == missing,
            expected,
            $"it is {(missing ? "not " : "")}reported missing",
            capability: Capability.Missing
        );
        if (missing && !list.Ruling.Before.Missing.Any(other => WarningSerial.Of(other) == WarningSerial.Of(id)))
        {
            run.Overstatements.Add(expected);
        }
    }

    public void StateCancelled(WarningId id)
    {
        State(id, inForce: false);
        var expected = $"{id} is listed as cancelled";
        if (!run.Adapter.Declares(Capability.History))
        {
            run.Skip(keeping.RuleFor(id), expected, Capability.History);
        }
        else if (!Listing.IsInForce(id))
        {
            findings.MarkReported(WarningSerial.Of(id), LifecycleRules.KeepsCancelled);
            run.Judge(
                keeping.RuleFor(id),
                Listing.IsCancelled(id),
                expected,
                Listing.Describe(id),
                capability: Capability.History
            );
        }
    }

    /// <summary>A receiver that refuses every file has a list that is always right, and has shown nothing.</summary>
    public void SkipRefused()
    {
        var list = currentList.Get();
        var accepted = list.Ruling.After.Facts.Select(fact => WarningSerial.Of(fact.Id)).ToHashSet();
        var refused = list
            .History.Arrivals.Where(arrival => arrival.Doubts.Count > 0)
            .DistinctBy(arrival => arrival.Dataset.Id)
            .Where(arrival => !accepted.Contains(WarningSerial.Of(arrival.Dataset.Id)))
            .ToList();
        if (refused is [var first, ..])
        {
            var why =
                $"The receiver refused {refused.Count} of them. The first is {first.Dataset.Id}, "
                + $"which the open question {first.Doubts[0].Question} lets it refuse.";
            run.SkipBecause(LifecycleRules.LoadsValid, "every dataset has its effect on the list", why);
        }
    }

    /// <summary>Whether the warning would have to be in force, had S-98 not allowed its deletion.</summary>
    private static bool IsOpenByAgeAlone(ExpectedEntry judged, ListSnapshot list)
    {
        var now = list.State.Now;
        var copies = list.History.Arrivals.Where(arrival => arrival.Dataset.Id == judged.Id).ToList();
        return judged.Standing is ExpectedStatus.Either or ExpectedStatus.Current
            && list.Listing.CanTell(judged.Id)
            && copies.Count > 0
            && copies.TrueForAll(copy => copy.Doubts.Count == 0 && Retention.IsOver(copy.Dataset, now));
    }

    /// <summary>A warning that is a year old may be gone from the list, but is never listed as cancelled.</summary>
    private void StateYearOld(ExpectedEntry stated, ListSnapshot list)
    {
        var id = stated.Id;
        var expected = Breach.Sentence(stated);
        var actual = list.Listing.Describe(id);
        list.Named.Add(WarningSerial.Of(id));
        if (list.Listing.IsInForce(id) || list.Listing.IsCancelled(id))
        {
            run.Judge(stated.Rule, list.Listing.IsInForce(id), expected, actual, Harm.LiveWarningHidden);
            return;
        }

        var question = OpenQuestion.Named(YearOldWarning.Id);
        var rule = new Rule($"open/{question.Id}", question.ChiefClause, Level.Must, question.Question);
        var isDecided = run.Settings.Decisions.Settles(question.Id);
        run.RecordReading(rule, question.Id, YearOldWarning.Deleted.Name, expected, actual, isDecided);
    }

    /// <summary>Whether a statement that the list breaks rests on a time that could not be made real.</summary>
    private bool NeedsClock(ExpectedEntry judged, ListedWarnings listing) =>
        !link.HasClock && (link.HoldsFixedTimes || Breach.Of(judged, listing) is null);
}
