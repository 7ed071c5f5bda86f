using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>Warnings of all shapes, and the routes that pass them (PS 11.1.2).</summary>
internal sealed record RouteStory(IReadOnlyList<VoyageEvent> Events) : Story(Events)
{
    public override string Noun => "route";

    public override IEnumerable<string> Tags =>
        [KnownTags.Profile("route-filter"), KnownTags.Provisional, KnownTags.Needs(Capability.RouteFilter)];

    public static RouteStory Make(Randomizer random)
    {
        var sequence = new EventSequenceBuilder(random, Series.Implied("NAVAREA I"));
        var sea = new SeaArea(random);
        sequence.AddRandomEvents(2, (1, () => Place(sequence.Warning())));
        sequence.AddRandomEvents(
            random.Number(6, 12),
            (3, () => Place(sequence.Warning())),
            (1, () => Place(sequence.Cancellation())),
            (5, Survey)
        );
        Survey();
        return new RouteStory(sequence.Events);

        void Place(Issued issued) =>
            sequence.Add(
                issued.Spec.LocatesHazard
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
            sequence.Add(
                Surveyed.Near(
                    random.ArrayElement([.. sequence.Issues.SelectMany(issued => issued.Parts)]).Place!,
                    sequence.Now,
                    sea,
                    random
                )
            );
    }

    public override IEnumerable<Step> Steps(string folder)
    {
        var writer = new StepWriter();
        var issuedWarnings = new IssuedWarnings<Issued>();
        foreach (var voyageEvent in Events)
        {
            if (voyageEvent is Issued issued)
            {
                issued.AddTo(issuedWarnings);
                writer.Tell(issued);
            }
            else if (voyageEvent is Surveyed survey)
            {
                var shown = issuedWarnings.All.ToLookup(
                    warning =>
                        issuedWarnings.IsInForce(warning, survey.At)
                            ? survey.Shows(warning.Parts.Select(part => part.Place!))
                            : false,
                    warning => warning.Name
                );
                writer.Wait(survey.At);
                writer.Tell(survey.Sentence);
                writer.State(shown[true], names => $"the filter shows {names}");
                writer.State(shown[false], names => $"the filter hides {names}");
            }
        }

        return writer.Steps;
    }
}
