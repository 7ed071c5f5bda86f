using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Judging.Past;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Asks the receiver for its list. One list serves all steps until the time moves or something is delivered. When a
/// list goes out of use, the warnings that no step named are judged.
/// </summary>
internal sealed class CurrentList
{
    /// <summary>Up to this many arrivals, leaving out the past saves no time.</summary>
    private const int LongHistory = 100;

    private readonly ScenarioRun run;
    private readonly ReceiverLink link;
    private readonly WholeListCheck wholeList;
    private readonly VoyagePictures pictures;
    private readonly ScenarioStatements statements;
    private KnownWarnings known = new();
    private ListSnapshot? current;

    public CurrentList(
        ScenarioRun run,
        ReceiverLink link,
        WholeListCheck wholeList,
        VoyagePictures pictures,
        ScenarioStatements statements
    )
    {
        this.run = run;
        this.link = link;
        this.wholeList = wholeList;
        this.pictures = pictures;
        this.statements = statements;
        run.AtEnd(() =>
        {
            Close();
            pictures.Draw();
        });
    }

    /// <summary>The list, with a ruling on every warning.</summary>
    public ListSnapshot Get()
    {
        var list = GetJudged(mayLeaveOutPast: false);
        if (list.Whole is { } whole)
        {
            current = list = ExamineAgain(whole);
        }

        list.Step = run.Step;
        return list;
    }

    /// <summary>Has the list judged, for a step that asks nothing about it.</summary>
    public void LeaveToJudge() => GetJudged(mayLeaveOutPast: !statements.OverruleAny).Step = run.Step;

    private ListSnapshot GetJudged(bool mayLeaveOutPast)
    {
        if (current is null || current.State != link.State)
        {
            Close();
            var (reply, at) = link.List();
            var asked = new AskedList(link.History, at, reply);
            var isLong = asked.History.Arrivals.Count > LongHistory;
            current = mayLeaveOutPast && isLong ? ExamineWithoutPast(asked) : Examine(asked);
        }

        return current;
    }

    /// <summary>A breach is explained from the whole history, so that its words do not depend on what was left out.</summary>
    private ListSnapshot ExamineWithoutPast(AskedList whole)
    {
        known = known.Of(whole.History);
        known.DropRefusals(link.Judge.RulesOut);
        var mustBeListed = run.Adapter.Declares(Capability.History);
        var (history, reply) = PastWarnings.LeaveOut(known, whole.History, whole.At, whole.Reply, mustBeListed);
        var list = Examine(new AskedList(history, whole.At, reply));
        return list.Ruling.Breaches.Count == 0 ? list with { Whole = whole } : ExamineAgain(whole);
    }

    private ListSnapshot ExamineAgain(AskedList whole)
    {
        link.Judge.TakeBack();
        return Examine(whole);
    }

    private ListSnapshot Examine(AskedList asked)
    {
        var (history, at, reply) = asked;
        var byIsWeather = reply.Warnings.ToLookup(entry => entry.Id.WeatherNumber is not null);
        var navigational = byIsWeather.Contains(true) ? reply with { Warnings = [.. byIsWeather[false]] } : reply;
        var listing = new ListedWarnings(navigational, history);
        run.Settings.Listed?.Invoke(run, history, at);
        var ruling = link.Judge.Examine(history, at, listing);
        return new ListSnapshot(link.State, history, listing, ruling, Weather: byIsWeather[true]);
    }

    private void Close()
    {
        if (current is not { } list)
        {
            return;
        }

        current = null;
        wholeList.Judge(list);
        pictures.AddCheckpoint(list);
    }
}
