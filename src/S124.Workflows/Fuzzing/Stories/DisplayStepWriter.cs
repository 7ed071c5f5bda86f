using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>Tells a watch, and at each look states what PS 11 then requires of the screen. Where it leaves a choice, nothing is stated.</summary>
internal sealed class DisplayStepWriter(bool hasClock, bool hasReports)
{
    private static readonly TimeSpan NewFor = TimeSpan.FromHours(24);

    private readonly StepWriter narrator = new();
    private readonly IssuedWarnings<Issued> issuedWarnings = new();
    private readonly HashSet<WarningName> read = [];
    private readonly Dictionary<WarningName, Classification> chosen = [];
    private readonly Dictionary<FilterOrigin, GeneratedPlace> located = [];

    /// <summary>Those that a filter may have left out at some time, and which therefore need not be indicated as new.</summary>
    private readonly HashSet<WarningName> unheralded = [];
    private DisplayFilter? filter;
    private bool hasFiltered;
    private Selected? selected;
    private string? language;
    private DateTimeOffset? updated;

    public List<Step> Tell(IReadOnlyList<VoyageEvent> happenings)
    {
        narrator.Declare(happenings);
        foreach (var happening in happenings)
        {
            Tell(happening);
            if (happening is Issued or Located or Filtered)
            {
                unheralded.UnionWith(
                    issuedWarnings
                        .All.Where(warning => !warning.Parts.Any(PassesFilter))
                        .Select(warning => warning.Name)
                );
            }
        }

        return narrator.Steps;
    }

    private void Tell(VoyageEvent happening)
    {
        switch (happening)
        {
            case Issued issued:
                issued.AddTo(issuedWarnings);
                narrator.Tell(issued);
                break;
            case Read { Name: var name } when issuedWarnings.Find(name) is not null:
                read.Add(name);
                narrator.Tell($"the mariner reads {name}");
                break;
            case Classified choice when issuedWarnings.Find(choice.Name) is not null:
                Classify(choice.Name, choice.Class);
                break;
            case Located(_, var what, var place):
                located[what] = place;
                narrator.Tell(
                    what == FilterOrigin.Ship
                        ? $"the ship's position is {GeneratedPlace.Position(place.Outline.Coordinate)}"
                        : $"the ship's {place.Write(line: "route is")}"
                );
                break;
            case Filtered { Filter: { } set } when located.ContainsKey(set.From):
                (filter, hasFiltered) = (set, true);
                narrator.Tell(
                    $"the mariner filters to {set.Distance} NM from the {(set.From == FilterOrigin.Ship ? "ship" : "route")}"
                        + (set.Hours is { } hours ? $" and the next {hours} hours" : "")
                );
                break;
            case Filtered { Filter: null } when filter is not null:
                filter = null;
                narrator.Tell("the mariner clears the filter");
                break;
            case Selected choice
                when issuedWarnings.Find(choice.Name)?.Parts.ElementAtOrDefault(choice.Part - 1)?.Affecting is not null:
                selected = choice;
                narrator.Tell($"the mariner selects the area affected by part {choice.Part} of {choice.Name}");
                break;
            case Preferred preference:
                language = preference.Language;
                narrator.Tell($"the mariner prefers the language {language}");
                break;
            case Updated when hasReports && hasClock:
                updated = happening.At;
                narrator.Wait(happening.At);
                narrator.Tell("the mariner asks for an update");
                break;
            case Sorted { Key: var key } when hasClock || MarinerSteps.SortKeys[key] != SortBy.Received:
                narrator.Tell($"the mariner sorts the list by {key}");
                narrator.State("the list is in that order");
                break;
            case Picked pick:
                Pick(pick);
                break;
            case Looked look:
                narrator.Wait(look.At);
                var live = issuedWarnings.InForce(look.At);
                StateList(live, look.At);
                StateChart(live, look.At);
                StateReports(live);
                break;
        }
    }

    private void Classify(WarningName name, Classification choice)
    {
        chosen[name] = choice;
        narrator.Tell($"the mariner classifies {name} as {MarinerSteps.Words(choice)}");
    }

    /// <summary>A product may start a warning off the chart, so the mariner first puts on it what lies at the position.</summary>
    private void Pick(Picked pick)
    {
        var there = issuedWarnings
            .InForce(pick.At)
            .FindAll(warning => warning.Parts.Any(part => part.Place == pick.Place && IsDrawnIfOnChart(part, pick.At)));
        narrator.Wait(pick.At);
        there
            .FindAll(warning => !chosen.ContainsKey(warning.Name))
            .ForEach(warning => Classify(warning.Name, Classification.OnChart));
        narrator.Tell($"the mariner picks the chart at {GeneratedPlace.Position(pick.Place.Outline.Coordinate)}");
        narrator.State(Names(there.Where(IsOnChart)), names => $"the pick report names {names}");
    }

    private void StateList(List<Issued> live, DateTimeOffset now)
    {
        narrator.State(
            filter is not null ? "the display shows that filter"
            : hasFiltered ? Looked.WholeDisplay
            : "the display shows no filter"
        );
        narrator.State(Names(issuedWarnings.All.Except(live)), names => $"the display marks {names} as cancelled");

        // Without a clock all is delivered again just before the question, so nothing grows old.
        var fresh = live.Where(warning =>
            now - warning.At < (hasClock ? NewFor : TimeSpan.FromHours(1))
            && !read.Contains(warning.Name)
            && !unheralded.Contains(warning.Name)
        );
        narrator.State(Names(fresh), names => $"{names.AndVerb} marked new");
        narrator.State(
            Names(live.Where(warning => read.Contains(warning.Name) || (hasClock && now - warning.At > NewFor))),
            names => $"{names.AndVerb} not marked new"
        );
        foreach (var alike in live.GroupBy(warning => chosen.GetValueOrDefault(warning.Name, Classification.OnChart)))
        {
            narrator.State(Names(alike), names => $"{names.AndVerb} classified as {MarinerSteps.Words(alike.Key)}");
        }

        narrator.State(Names(live), names => $"the list abbreviates each part of {names}");
        narrator.State(Names(live), names => $"the mariner can read {names}");
        var translated = live.Where(warning =>
            language == "eng"
            || (language == StoryPart.OtherLanguage && warning.Parts.All(part => part.Translation is not null))
        );
        narrator.State(Names(translated), names => $"the mariner can read {names} in {language}");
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
            narrator.State(alike, names => $"the chart shows part {alike.Key} of {names}");
        }

        // Selecting one part may light up the whole of its warning.
        foreach (
            var alike in parts
                .Where(one => one.Part.Affecting is not null && one.Warning.Name != selected?.Name)
                .GroupBy(one => one.Number, one => one.Warning.Name)
        )
        {
            narrator.State(alike, names => $"the area affected by part {alike.Key} of {names} is not highlighted");
        }

        var lit = parts.Where(one =>
            (one.Warning.Name, one.Number) == (selected?.Name, selected?.Part)
            && IsOnChart(one.Warning)
            && filter is null
            && IsCurrent(one.Part, now)
        );
        narrator.State(lit.Select(one => one.Warning.Name), name =>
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

        void State(IEnumerable<Issued> warnings, string heading) =>
            narrator.State(
                $"the report gives {(Names(warnings) is { Count: > 0 } names ? $"{new NameList(names)}" : "nothing")} as {heading}"
            );
    }

    private static List<WarningName> Names(IEnumerable<Issued> warnings) =>
        [.. warnings.Select(warning => warning.Name)];

    private bool IsOnChart(Issued warning) =>
        chosen.GetValueOrDefault(warning.Name, Classification.OnChart) == Classification.OnChart;

    private bool IsDrawnIfOnChart(StoryPart part, DateTimeOffset now) =>
        part.Place is not null && IsCurrent(part, now) && PassesFilter(part);

    private bool IsCurrent(StoryPart part, DateTimeOffset now) =>
        part.Periods.Count == 0 || (hasClock && part.Periods.Any(period => period.Holds(now)));

    /// <summary>The PS does not say how a filter reckons time, so only a part with no dates is sure to meet one that does.</summary>
    private bool PassesFilter(StoryPart part) =>
        filter is null
        || (
            (filter.Hours is null || part.Periods.Count == 0)
            && part.Place?.IsNear(located[filter.From], filter.Distance) is true
        );
}
