using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A language pack, its next edition or its deletion reaches the ship.</summary>
internal sealed record Translated(DateTimeOffset At, string File, bool Deletes) : VoyageEvent(At);

/// <summary>
/// Messages that travel in exchange sets (PS 9.5, 10.4, 10.5). At most one set has a flaw, since a receiver may answer
/// each kind in its own way.
/// </summary>
internal sealed record SetStory(IReadOnlyList<VoyageEvent> Events) : Story(Events)
{
    public override string Noun => "run of exchange sets";

    public override IEnumerable<string> Tags => [KnownTags.Profile("ecdis"), KnownTags.Needs(Capability.ExchangeSet)];

    public static SetStory Make(Randomizer random, bool holdsSupportFiles, bool readsEarlierEdition)
    {
        var sequence = new EventSequenceBuilder(random, Series.Implied("NAVAREA I"));
        var flaw = random.ArrayElement([.. SetFlaw.All]);
        var first = Issue(random.Number(1, 2), sequence.Warning);
        sequence.Add(
            new Shipped(sequence.Later(), first) { HasEarlierEdition = readsEarlierEdition && random.Bool(0.15f) }
        );

        // The warning of the flawed row is still in force when the set comes, so that the flaw shows.
        var flawed = flaw.Withdraws ? first[0] : Issue(1, sequence.Warning)[0];
        var beside = Issue(flaw.Beside == SiblingOutcome.Untold ? 0 : 1, sequence.Warning);
        var arrival = sequence.Later();
        var place = sequence.Events.FindIndex(voyageEvent => voyageEvent is Issued issued && issued.Name == flawed);
        var warning = (Issued)sequence.Events[place];
        sequence.Events[place] = warning with
        {
            Spec = warning.Spec with
            {
                Expires = flaw.NeedsExpiry ? arrival.AddHours(random.Number(1, 30)).AddSeconds(30) : null,
            },
        };
        sequence.Add(new Shipped(arrival, beside) { Flaw = flaw, Flawed = flawed });

        sequence.AddRandomEvents(
            random.Number(1),
            (2, () => Ship(Issue(1, sequence.Cancellation))),
            (1, () => Ship([flawed])),
            (1, () => sequence.Add(new Looked(sequence.Later())))
        );
        sequence.AddRandomEvents(holdsSupportFiles && random.Bool(0.2f) ? 3 : 0, (1, SendLanguagePack));
        return new SetStory(sequence.Events);

        void Ship(List<WarningName> names) => sequence.Add(new Shipped(sequence.Later(), names));

        void SendLanguagePack()
        {
            var at = sequence.Later();
            var language = random.Bool(0.8f) ? "FRA" : "SPA";
            sequence.Add(new Translated(at, $"124XX00{language}.XML", Deletes: random.Bool(0.3f)));
        }

        List<WarningName> Issue(int count, Func<Issued> next)
        {
            sequence.AddRandomEvents(count, (1, () => sequence.Add(next() with { Missed = true })));
            return [.. sequence.Issues.TakeLast(count).Select(issued => issued.Name)];
        }
    }

    public override IEnumerable<Step> Steps(string folder) => new ExchangeSetStepWriter().Tell(Events);
}
