using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A watch on the bridge: warnings come and go, and the mariner works the display (PS 11).</summary>
/// <param name="HasClock">Without it nothing is claimed that rests on the passing of time.</param>
internal sealed record DisplayCase(IReadOnlyList<VoyageEvent> Happenings, bool HasClock, bool HasReports)
    : Story(Happenings)
{
    public override string Noun => "watch";

    public override IEnumerable<string> Tags => [KnownTags.Profile("ecdis"), KnownTags.Needs(Capability.Display)];

    public static DisplayCase Make(Randomizer random, bool hasClock, bool hasReports) =>
        new(new Maker(random).Make(), hasClock, hasReports);

    public override IEnumerable<Step> Steps(string folder) =>
        new DisplayStepWriter(HasClock, HasReports).Tell(Happenings);

    private sealed class Maker
    {
        /// <summary>In the order of their names the agencies alternate, so that sorting by one is not sorting by the other.</summary>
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
        private readonly EventSequenceBuilder plot;
        private readonly SeaArea sea;

        /// <summary>Several warnings share this position.</summary>
        private readonly GeneratedPlace landmark;

        public Maker(Randomizer random)
        {
            (this.random, plot, sea) = (
                random,
                new EventSequenceBuilder(random, random.Bool() ? Regions : Regions[^1..]),
                new SeaArea(random)
            );
            landmark = sea.Position();
        }

        private Issued Warning => random.ArrayElement([.. plot.Issues.Where(issued => issued.Parts.Count > 0)]);

        public List<VoyageEvent> Make()
        {
            plot.Unfold(random.Number(2, 4), (1, () => Issue(plot.Warning())));
            plot.Unfold(
                random.Number(8, 16),
                (5, () => Issue(plot.Warning())),
                (2, () => Issue(plot.Cancellation())),
                (5, () => plot.Add(new Looked(random.Bool() ? plot.Later() : plot.Now))),
                (Sometimes(3), () => plot.Add(new Read(plot.Now, Warning.Name))),
                (Sometimes(4), () => plot.Add(new Classified(plot.Now, Warning.Name, random.Enum<Classification>()))),
                (Sometimes(3), Filter),
                (Sometimes(3), Select),
                (Sometimes(2), () => plot.Add(new Picked(plot.Now, landmark))),
                (Sometimes(2), () =>
                    plot.Add(new Preferred(plot.Now, random.ArrayElement([StoryPart.OtherLanguage, "eng", "spa"])))
                ),
                (Sometimes(2), () => plot.Add(new Updated(plot.Later())))
            );
            plot.Add(new Looked(plot.Later()));
            plot.Happenings.AddRange(
                random.ArrayElements([.. MarinerSteps.SortKeys.Keys], 3).Select(key => new Sorted(plot.Now, key))
            );
            return plot.Happenings;
        }

        /// <summary>Each watch leaves some controls alone, since one of them often hides a fault of another.</summary>
        private int Sometimes(int weight) => random.Bool(0.6f) ? weight : 0;

        private void Issue(Issued issued)
        {
            var isOld = issued.Draft.Cancels.Count == 0 && random.Bool(0.2f);
            var isTranslated = random.Bool();
            plot.Add(
                !issued.Draft.LocatesHazard
                    ? issued
                    : issued with
                    {
                        Draft = issued.Draft with
                        {
                            Published = isOld ? issued.At.AddHours(-random.Number(1, 72)) : issued.At,
                        },
                        Parts =
                        [
                            .. Enumerable
                                .Range(0, random.ArrayElement([1, 1, 2, 3]))
                                .Select(_ => MakePart(isTranslated)),
                        ],
                    }
            );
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

        /// <summary>One about now, perhaps after one that is over.</summary>
        private IEnumerable<Period> Periods()
        {
            var today = new DateTimeOffset(plot.Now.Date, TimeSpan.Zero);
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
            var (from, place) = (random.Enum<FilterOrigin>(), Warning.Parts[0].Place ?? landmark);
            plot.Add(
                new Located(
                    plot.Now,
                    FilterOrigin.Ship,
                    from == FilterOrigin.Ship ? sea.PositionNear(place) : sea.Position()
                )
            );
            plot.Add(new Located(plot.Now, FilterOrigin.Route, sea.RoutePast(place)));
            plot.Add(
                new Filtered(
                    plot.Now,
                    random.Bool(0.8f)
                        ? new DisplayFilter(from, random.ArrayElement([5, 10, 20]), random.Bool(0.2f) ? 12 : null)
                        : null
                )
            );
            plot.Add(new Looked(plot.Now));
        }

        private void Select()
        {
            var areas = plot.Issues.SelectMany(issued =>
                issued
                    .Parts.Index()
                    .Where(part => part.Item.Affecting is not null)
                    .Select(part => new Selected(plot.Now, issued.Name, part.Index + 1))
            );
            plot.Happenings.AddRange(random.Shuffle(areas).Take(1));
        }
    }
}
