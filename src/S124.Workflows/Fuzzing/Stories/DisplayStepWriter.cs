using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// Writes the steps of a display case, and at each look states what PS 11 then requires of the screen. Where PS 11
/// leaves a choice, nothing is stated.
/// </summary>
internal sealed class DisplayStepWriter(bool hasClock, bool hasReports)
{
    private static readonly TimeSpan NewFor = Figures.Standard.NewFor;

    private readonly StepWriter writer = new();
    private readonly IssuedWarnings<Issued> issuedWarnings = new();
    private readonly HashSet<WarningName> read = [];
    private readonly Dictionary<WarningName, Classification> chosen = [];
    private readonly Dictionary<FilterOrigin, GeneratedPlace> located = [];

    /// <summary>
    /// The warnings that a filter may have left out at some time, and which therefore need not be indicated as new.
    /// </summary>
    private readonly HashSet<WarningName> perhapsFilteredOut = [];
    private DisplayFilter? filter;
    private bool hasFiltered;
    private Selected? selected;
    private string? language;
    private DateTimeOffset? updated;

    public List<Step> Tell(IReadOnlyList<VoyageEvent> events)
    {
        writer.Declare(events);
        foreach (var voyageEvent in events)
        {
            Tell(voyageEvent);
            if (voyageEvent is Issued or Located or Filtered)
            {
                perhapsFilteredOut.UnionWith(
                    issuedWarnings
                        .All.Where(warning => !warning.Parts.Any(PassesFilter))
                        .Select(warning => warning.Name)
                );
            }
        }

        return writer.Steps;
    }

    private void Tell(VoyageEvent voyageEvent)
    {
        switch (voyageEvent)
        {
            case Issued issued:
                issued.AddTo(issuedWarnings);
                writer.Tell(issued);
                break;
            case Read { Name: var name } when issuedWarnings.Find(name) is not null:
                read.Add(name);
                writer.Tell($"the mariner reads {name}");
                break;
            case Classified choice when issuedWarnings.Find(choice.Name) is not null:
                Classify(choice.Name, choice.Class);
                break;
            case Located location:
                Locate(location.What, location.Place);
                break;
            case Filtered { Filter: { } set } when located.ContainsKey(set.From):
                SetFilter(set);
                break;
            case Filtered { Filter: null } when filter is not null:
                filter = null;
                writer.Tell("the mariner clears the filter");
                break;
            case Selected choice
                when issuedWarnings.Find(choice.Name)?.Parts.ElementAtOrDefault(choice.Part - 1)?.Affecting is not null:
                selected = choice;
                writer.Tell($"the mariner selects the area affected by part {choice.Part} of {choice.Name}");
                break;
            case Preferred preference:
                language = preference.Language;
                writer.Tell($"the mariner prefers the language {language}");
                break;
            case Updated when hasReports && hasClock:
                updated = voyageEvent.At;
                writer.Wait(voyageEvent.At);
                writer.Tell("the mariner asks for an update");
                break;
            case Sorted { Key: var key } when hasClock || MarinerSteps.SortKeys[key] != SortBy.Received:
                writer.Tell($"the mariner sorts the list by {key}");
                writer.State("the list is in that order");
                break;
            case Picked pick:
                Pick(pick);
                break;
            case Looked look:
                Look(look.At);
                break;
        }
    }

    private void Classify(WarningName name, Classification choice)
    {
        chosen[name] = choice;
        writer.Tell($"the mariner classifies {name} as {MarinerSteps.Words(choice)}");
    }

    /// <summary>
    /// A product may start a warning off the chart, so the mariner first puts on it what lies at the position.
    /// </summary>
    private void Pick(Picked pick)
    {
        var there = issuedWarnings
            .InForce(pick.At)
            .FindAll(warning => warning.Parts.Any(part => part.Place == pick.Place && IsDrawnIfOnChart(part, pick.At)));
        writer.Wait(pick.At);
        there
            .FindAll(warning => !chosen.ContainsKey(warning.Name))
            .ForEach(warning => Classify(warning.Name, Classification.OnChart));
        writer.Tell($"the mariner picks the chart at {GeneratedPlace.Position(pick.Place.Outline.Coordinate)}");
        writer.State(Names(there.Where(IsOnChart)), names => $"the pick report names {names}");
    }

    private void Locate(FilterOrigin what, GeneratedPlace place)
    {
        located[what] = place;
        writer.Tell(
            what == FilterOrigin.Ship
                ? $"the ship's position is {GeneratedPlace.Position(place.Outline.Coordinate)}"
                : $"the ship's {place.Write(line: "route is")}"
        );
    }

    private void SetFilter(DisplayFilter set)
    {
        filter = set;
        hasFiltered = true;
        var origin = set.From == FilterOrigin.Ship ? "ship" : "route";
        var period = set.Hours is { } hours ? $" and the next {hours} hours" : "";
        writer.Tell($"the mariner filters to {set.Distance} NM from the {origin}{period}");
    }

    private void Look(DateTimeOffset now)
    {
        writer.Wait(now);
        var live = issuedWarnings.InForce(now);
        writer.State(FilterClaim());
        writer.State(Names(issuedWarnings.All.Except(live)), names => $"the display marks {names} as cancelled");
        StateNewMarks(live, now);
        StateList(live);
        StateChart(live, now);
        StateReports(live);
    }

    private string FilterClaim()
    {
        if (filter is not null)
        {
            return "the display shows that filter";
        }

        return hasFiltered ? Looked.WholeDisplay : "the display shows no filter";
    }

    private void StateNewMarks(List<Issued> live, DateTimeOffset now)
    {
        // Without a clock, every dataset is delivered again just before the question, so nothing grows old.
        var surelyNewFor = hasClock ? NewFor : TimeSpan.FromHours(1);
        var fresh = live.Where(warning =>
            now - warning.At < surelyNewFor
            && !read.Contains(warning.Name)
            && !perhapsFilteredOut.Contains(warning.Name)
        );
        var old = live.Where(warning => read.Contains(warning.Name) || (hasClock && now - warning.At > NewFor));
        writer.State(Names(fresh), names => $"{names.AndVerb} marked new");
        writer.State(Names(old), names => $"{names.AndVerb} not marked new");
    }

    private void StateList(List<Issued> live)
    {
        foreach (var alike in live.GroupBy(warning => chosen.GetValueOrDefault(warning.Name, Classification.OnChart)))
        {
            writer.State(Names(alike), names => $"{names.AndVerb} classified as {MarinerSteps.Words(alike.Key)}");
        }

        writer.State(Names(live), names => $"the list abbreviates each part of {names}");
        writer.State(Names(live), names => $"the mariner can read {names}");
        var translated = live.Where(warning =>
            language == "eng"
            || (language == StoryPart.OtherLanguage && warning.Parts.All(part => part.Translation is not null))
        );
        writer.State(Names(translated), names => $"the mariner can read {names} in {language}");
    }

    private void StateChart(List<Issued> live, DateTimeOffset now)
    {
        var parts = live.SelectMany(warning =>
                warning.Parts.Select((part, index) => (Warning: warning, Part: part, Number: index + 1))
            )
            .ToList();
        foreach (
            var alike in parts
                .Where(one => IsOnChart(one.Warning) && IsDrawnIfOnChart(one.Part, now))
                .GroupBy(one => one.Number, one => one.Warning.Name)
        )
        {
            writer.State(alike, names => $"the chart shows part {alike.Key} of {names}");
        }

        // Selecting one part may light up the whole of its warning.
        foreach (
            var alike in parts
                .Where(one => one.Part.Affecting is not null && one.Warning.Name != selected?.Name)
                .GroupBy(one => one.Number, one => one.Warning.Name)
        )
        {
            writer.State(alike, names => $"the area affected by part {alike.Key} of {names} is not highlighted");
        }

        var lit = parts.Where(one =>
            (one.Warning.Name, one.Number) == (selected?.Name, selected?.Part)
            && IsOnChart(one.Warning)
            && filter is null
            && IsCurrent(one.Part, now)
        );
        writer.State(lit.Select(one => one.Warning.Name), name =>
            $"the area affected by part {selected!.Part} of {name} is highlighted"
        );
    }

    private void StateReports(List<Issued> live)
    {
        if (hasReports)
        {
            State(live, "in force");
        }

        if (updated is { } since)
        {
            State(live.Except(issuedWarnings.InForce(since)), "new");
            State(issuedWarnings.InForce(since).Except(live), "cancelled");
        }

        void State(IEnumerable<Issued> warnings, string heading)
        {
            var names = Names(warnings);
            var listed = names.Count > 0 ? $"{new NameList(names)}" : "nothing";
            writer.State($"the report gives {listed} as {heading}");
        }
    }

    private static List<WarningName> Names(IEnumerable<Issued> warnings) =>
        [.. warnings.Select(warning => warning.Name)];

    private bool IsOnChart(Issued warning) =>
        chosen.GetValueOrDefault(warning.Name, Classification.OnChart) == Classification.OnChart;

    private bool IsDrawnIfOnChart(StoryPart part, DateTimeOffset now) =>
        part.Place is not null && IsCurrent(part, now) && PassesFilter(part);

    private bool IsCurrent(StoryPart part, DateTimeOffset now) =>
        part.Periods.Count == 0 || (hasClock && part.Periods.Any(period => period.Holds(now)));

    /// <summary>
    /// The PS does not say how a filter reckons time, so only a part with no dates is sure to meet one that does.
    /// </summary>
    private bool PassesFilter(StoryPart part) =>
        filter is null
        || (
            (filter.Hours is null || part.Periods.Count == 0)
            && part.Place?.IsNear(located[filter.From], filter.Distance) is true
        );
}
