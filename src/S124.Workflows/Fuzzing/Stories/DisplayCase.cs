using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A watch on the bridge: warnings come and go, and the mariner works the display (PS 11).</summary>
/// <param name="HasClock">Without a clock, nothing is claimed that rests on the passing of time.</param>
internal sealed record DisplayCase(IReadOnlyList<VoyageEvent> Events, bool HasClock, bool HasReports) : Story(Events)
{
    public override string Noun => "watch";

    public override IEnumerable<string> Tags => [KnownTags.Profile("ecdis"), KnownTags.Needs(Capability.Display)];

    public static DisplayCase Make(Randomizer random, bool hasClock, bool hasReports) =>
        new(new Maker(random).Make(), hasClock, hasReports);

    public override IEnumerable<Step> Steps(string folder) => new DisplayStepWriter(HasClock, HasReports).Tell(Events);

    private sealed class Maker
    {
        /// <summary>
        /// In the order of their names the agencies alternate, so that sorting by one is not sorting by the other.
        /// </summary>
        private static readonly Series[] Regions =
        [
            Series.Implied("Biscay"),
            Series.Implied("Local Dover") with
            {
                Agency = "XY00",
            },
            Series.Implied("NAVAREA I"),
        ];

        private static readonly (string Label, string Text, string Translation)[] Hazards =
        [
            ("WRECK", "DANGEROUS WRECK.", "ÉPAVE DANGEREUSE."),
            ("UNLIT", "PLATFORM LIGHT UNLIT.", "FEU DE LA PLATE-FORME ÉTEINT."),
            (
                "FIRING",
                "GUNNERY EXERCISES. VESSELS ARE ASKED TO KEEP CLEAR OF THE AREA.",
                "EXERCICES DE TIR. LES NAVIRES SONT PRIÉS D'ÉVITER LA ZONE."
            ),
        ];

        private readonly Randomizer random;
        private readonly EventSequenceBuilder sequence;
        private readonly SeaArea sea;

        /// <summary>Several warnings share this position.</summary>
        private readonly GeneratedPlace landmark;

        public Maker(Randomizer random)
        {
            this.random = random;
            sequence = new EventSequenceBuilder(random, random.Bool() ? Regions : Regions[^1..]);
            sea = new SeaArea(random);
            landmark = sea.Position();
        }

        private Issued Warning => random.ArrayElement([.. sequence.Issues.Where(issued => issued.Parts.Count > 0)]);

        public List<VoyageEvent> Make()
        {
            sequence.AddRandomEvents(random.Number(2, 4), (1, () => Issue(sequence.Warning())));
            sequence.AddRandomEvents(
                random.Number(8, 16),
                (5, () => Issue(sequence.Warning())),
                (2, () => Issue(sequence.Cancellation())),
                (5, () => sequence.Add(new Looked(random.Bool() ? sequence.Later() : sequence.Now))),
                (Sometimes(3), () => sequence.Add(new Read(sequence.Now, Warning.Name))),
                (Sometimes(4), () =>
                    sequence.Add(new Classified(sequence.Now, Warning.Name, random.Enum<Classification>()))
                ),
                (Sometimes(3), Filter),
                (Sometimes(3), Select),
                (Sometimes(2), () => sequence.Add(new Picked(sequence.Now, landmark))),
                (Sometimes(2), () =>
                    sequence.Add(
                        new Preferred(sequence.Now, random.ArrayElement([StoryPart.OtherLanguage, "eng", "spa"]))
                    )
                ),
                (Sometimes(2), () => sequence.Add(new Updated(sequence.Later())))
            );
            sequence.Add(new Looked(sequence.Later()));
            sequence.Events.AddRange(
                random.ArrayElements([.. MarinerSteps.SortKeys.Keys], 3).Select(key => new Sorted(sequence.Now, key))
            );
            return sequence.Events;
        }

        /// <summary>Each watch leaves some controls alone, since one of them often hides a fault of another.</summary>
        private int Sometimes(int weight) => random.Bool(0.6f) ? weight : 0;

        private void Issue(Issued issued)
        {
            var isOld = issued.Spec.Cancels.Count == 0 && random.Bool(0.2f);
            var isTranslated = random.Bool();
            if (!issued.Spec.LocatesHazard)
            {
                sequence.Add(issued);
                return;
            }

            var published = isOld ? issued.At.AddHours(-random.Number(1, 72)) : issued.At;
            var partCount = random.ArrayElement([1, 1, 2, 3]);
            var parts = Enumerable.Range(0, partCount).Select(_ => MakePart(isTranslated)).ToList();
            sequence.Add(issued with { Spec = issued.Spec with { Published = published }, Parts = parts });
        }

        private StoryPart MakePart(bool isTranslated)
        {
            var (label, text, translation) = random.ArrayElement(Hazards);
            var place = random.Number(9) switch
            {
                0 => null,
                <= 3 => landmark,
                _ => sea.Any(),
            };
            return new StoryPart(place)
            {
                Affecting = random.Bool(0.4f) ? sea.Surface() : null,
                Label = place is not null && random.Bool(0.4f) ? label : null,
                Text = text,
                Translation = isTranslated ? translation : null,
                Periods = random.Bool(0.3f) ? [.. Periods()] : [],
            };
        }

        /// <summary>A period around the present, perhaps after one that is over.</summary>
        private IEnumerable<Period> Periods()
        {
            var today = new DateTimeOffset(sequence.Now.Date, TimeSpan.Zero);
            if (random.Bool(0.4f))
            {
                yield return new Period(today.AddDays(-5), today.AddDays(-3));
            }

            yield return random.Bool()
                ? new Period(today.AddDays(random.Number(-1, 0)), today.AddDays(random.Number(2)))
                : new Period(
                    today.AddHours(random.Number(-23, -1)),
                    today.AddDays(random.Number(1, 3)).AddHours(random.Number(1, 23))
                );
        }

        private void Filter()
        {
            var origin = random.Enum<FilterOrigin>();
            var place = Warning.Parts[0].Place ?? landmark;
            var position = origin == FilterOrigin.Ship ? sea.PositionNear(place) : sea.Position();
            sequence.Add(new Located(sequence.Now, FilterOrigin.Ship, position));
            sequence.Add(new Located(sequence.Now, FilterOrigin.Route, sea.RoutePast(place)));
            sequence.Add(new Filtered(sequence.Now, random.Bool(0.8f) ? MakeFilter(origin) : null));
            sequence.Add(new Looked(sequence.Now));
        }

        private DisplayFilter MakeFilter(FilterOrigin origin) =>
            new(origin, Distance: random.ArrayElement([5, 10, 20]), Hours: random.Bool(0.2f) ? 12 : null);

        private void Select()
        {
            var areas = sequence.Issues.SelectMany(issued =>
                issued
                    .Parts.Index()
                    .Where(part => part.Item.Affecting is not null)
                    .Select(part => new Selected(sequence.Now, issued.Name, part.Index + 1))
            );
            sequence.Events.AddRange(random.Shuffle(areas).Take(1));
        }
    }
}
