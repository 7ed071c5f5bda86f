using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>The ship asks which warnings lie within so many miles of a position, a route or an area.</summary>
internal sealed record Surveyed(DateTimeOffset At, GeneratedPlace Route, int Buffer) : VoyageEvent(At)
{
    public static Surveyed Near(GeneratedPlace place, DateTimeOffset at, SeaArea sea, Randomizer random) =>
        new(
            at,
            random.Number(5) switch
            {
                0 => sea.AreaNear(place),
                1 or 2 => sea.PositionNear(place),
                _ => sea.RoutePast(place),
            },
            random.ArrayElement([0, 0, 2, 5, 10, 20])
        );

    public string Sentence =>
        $"the ship filters by the {Route.Write(line: "route")}{(Buffer > 0 ? $" with a buffer of {Buffer} NM" : "")}";

    /// <summary>Whether a warning of these places has to be shown, should be hidden, or may be either.</summary>
    public bool? Shows(IEnumerable<GeneratedPlace> places) =>
        places.Aggregate((bool?)false, (shown, place) => shown | place.IsNear(Route, Buffer));

    public override IEnumerable<VoyageEvent> Simpler() => Buffer > 0 ? [this with { Buffer = 0 }] : [];
}

/// <summary>Warnings of all shapes, and the routes that pass them (PS 11.1.2).</summary>
internal sealed record RouteStory(IReadOnlyList<VoyageEvent> Happenings) : Story(Happenings)
{
    public override string Noun => "route";

    public override IEnumerable<string> Tags =>
        [KnownTags.Profile("route-filter"), KnownTags.Provisional, KnownTags.Needs(Capability.RouteFilter)];

    public static RouteStory Make(Randomizer random)
    {
        var (plot, sea) = (new EventSequenceBuilder(random, Series.Implied("NAVAREA I")), new SeaArea(random));
        plot.Unfold(2, (1, () => Place(plot.Warning())));
        plot.Unfold(
            random.Number(6, 12),
            (3, () => Place(plot.Warning())),
            (1, () => Place(plot.Cancellation())),
            (5, Survey)
        );
        Survey();
        return new RouteStory(plot.Happenings);

        void Place(Issued issued) =>
            plot.Add(
                issued.Draft.LocatesHazard
                    ? issued with
                    {
                        Parts =
                        [
                            .. Enumerable
                                .Range(0, random.ArrayElement([1, 1, 2]))
                                .Select(_ => new StoryPart(sea.Any())),
                        ],
                    }
                    : issued
            );

        void Survey() =>
            plot.Add(
                Surveyed.Near(
                    random.ArrayElement([.. plot.Issues.SelectMany(issued => issued.Parts)]).Place!,
                    plot.Now,
                    sea,
                    random
                )
            );
    }

    public override IEnumerable<Step> Steps(string folder)
    {
        var narrator = new StepWriter();
        var issuedWarnings = new IssuedWarnings<Issued>();
        foreach (var happening in Happenings)
        {
            if (happening is Issued issued)
            {
                issued.AddTo(issuedWarnings);
                narrator.Tell(issued);
            }
            else if (happening is Surveyed survey)
            {
                var shown = issuedWarnings.All.ToLookup(
                    warning =>
                        issuedWarnings.IsInForce(warning, survey.At)
                            ? survey.Shows(warning.Parts.Select(part => part.Place!))
                            : false,
                    warning => warning.Name
                );
                narrator.Wait(survey.At);
                narrator.Tell(survey.Sentence);
                narrator.State(shown[true], names => $"the filter shows {names}");
                narrator.State(shown[false], names => $"the filter hides {names}");
            }
        }

        return narrator.Steps;
    }
}
