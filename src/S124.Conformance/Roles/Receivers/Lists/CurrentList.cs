using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Asks the receiver for its list. One list serves all steps until the time moves or something is delivered. When a
/// list goes out of use, the warnings that no step named are judged.
/// </summary>
internal sealed class CurrentList
{
    private readonly ScenarioRun run;
    private readonly ReceiverLink link;
    private readonly WholeListCheck wholeList;
    private readonly VoyagePictures pictures;
    private ListSnapshot? current;

    public CurrentList(ScenarioRun run, ReceiverLink link, WholeListCheck wholeList, VoyagePictures pictures)
    {
        this.run = run;
        this.link = link;
        this.wholeList = wholeList;
        this.pictures = pictures;
        run.AtEnd(() =>
        {
            Close();
            pictures.Draw();
        });
    }

    public ListSnapshot Get()
    {
        if (current is null || current.State != link.State)
        {
            Close();
            current = Ask();
        }

        current.Step = run.Step;
        return current;
    }

    private ListSnapshot Ask()
    {
        var (reply, at) = link.List();
        var history = link.History;
        var byIsWeather = reply.Warnings.ToLookup(entry => entry.Id.WeatherNumber is not null);
        var navigational = byIsWeather.Contains(true) ? reply with { Warnings = [.. byIsWeather[false]] } : reply;
        var listing = new ListedWarnings(navigational, history);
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
