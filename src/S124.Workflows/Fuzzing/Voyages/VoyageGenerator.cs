using Bogus;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>
/// Makes up one voyage: the weeks go by, the coordinators issue, and the ship gets some of it, late or twice.
/// </summary>
internal sealed class VoyageGenerator
{
    private const int BacklogSize = 70;

    private static readonly Series[] Regions =
    [
        Series.Implied("NAVAREA I"),
        Series.Implied("NAVAREA II") with
        {
            Agency = "XY00",
        },
        Series.Implied("Sub-area Baltic"),
        Series.Implied("Local Harbour") with
        {
            Agency = "XZ00",
        },
        Series.Implied("Coastal WZ") with
        {
            Name = "WZ",
        },
        Series.Implied("Neighbouring WZ") with
        {
            Agency = "XY00",
            Name = "WZ",
        },
    ];

    private static readonly EncodingQuirks[] UsualQuirks =
    [
        EncodingQuirks.NoTimeZone,
        EncodingQuirks.BasicFormatTimes,
        EncodingQuirks.TestDialect,
        EncodingQuirks.Oversized,
        EncodingQuirks.ReferencesForEach,
        EncodingQuirks.TwoDigitYears,
        EncodingQuirks.LowerCaseSeries,
        EncodingQuirks.OtherNationality,
        EncodingQuirks.YearAsNumber,
    ];

    private readonly Randomizer random;
    private readonly VoyageFeatures features;
    private readonly RandomCoordinator[] coordinators;
    private readonly List<VoyageEvent> events = [];
    private readonly HashSet<RandomCoordinator> away = [];
    private readonly List<WarningName> lost = [];
    private readonly int[] paces;
    private readonly float chanceOfLook;
    private DateTimeOffset now;

    public VoyageGenerator(Randomizer random, VoyageFeatures features)
    {
        this.random = random;
        this.features = features;

        // Series start near each other, so that numbers meet, and near a number at which one more digit or byte is
        // needed.
        var first = random.ArrayElement(IsAwkward() ? AwkwardKeys.FirstNumbers : [1, 1, 1, 1, 7, 8, 40, 97, 253]);
        var hasOpenNames = Has(VoyageFeatures.SharedName) || Has(VoyageFeatures.OddWriting);
        var regions =
            !hasOpenNames && IsAwkward()
                ? random.ArrayElement(AwkwardKeys.Regions)
                : Array.ConvertAll(DrawRegions(), WithMrnOrNot);
        var usualQuirk = Has(VoyageFeatures.OddWriting) ? random.ArrayElement(UsualQuirks) : EncodingQuirks.None;
        coordinators =
        [
            .. regions.Select(series => new RandomCoordinator(
                series,
                first + random.Number(1),
                usualQuirk,
                features,
                random
            )),
        ];

        now = IsAwkward() ? random.ArrayElement(AwkwardKeys.Times).AddMinutes(-random.Number(120)) : DrawStart();
        paces = random.ArrayElement<int[]>([
            [5, 120],
            [30, 600, 3_000],
            [600, 10_000],
            [60, 3_000, 70_000],
        ]);
        chanceOfLook = random.ArrayElement([1f, 1f, 0.5f, 0.2f]);
    }

    private IEnumerable<MessageSpec> AllIssued => coordinators.SelectMany(coordinator => coordinator.Issued);

    public List<VoyageEvent> Generate(int turns)
    {
        var acts = Acts();

        // Now and then a series has a backlog, which exposes a receiver with a limit.
        var backlog = random.Bool(0.01f) ? BacklogSize : 0;
        for (var count = 0; count <= backlog; count++)
        {
            now = now.AddMinutes(1);
            Issue(
                coordinators[0],
                count == BacklogSize ? coordinators[0].Bulletin(now, []) : coordinators[0].Warning(now)
            );
        }

        for (var turn = 1; turn <= turns; turn++)
        {
            var isSameInstant = Has(VoyageFeatures.SameInstant) && random.Bool(0.4f);
            if (!isSameInstant)
            {
                now = now.AddMinutes(random.Number(1, random.ArrayElement(paces)));
            }

            var act = acts.Draw(random);
            act(random.ArrayElement(coordinators));
            if (turn == turns || random.Bool(chanceOfLook))
            {
                var looksAtDisplay = Has(VoyageFeatures.Displays) && random.Bool();
                events.Add(new Looked(now, looksAtDisplay ? Looked.WholeDisplay : Looked.WholeList));
            }
        }

        return events;
    }

    /// <summary>Drawn anew for the numbers, the series and the time, so that they come alone and together.</summary>
    private bool IsAwkward() => Has(VoyageFeatures.AwkwardKeys) && random.Bool(0.6f);

    private DateTimeOffset DrawStart() =>
        new DateTimeOffset(random.Number(2026, 2028), 1, 1, 0, 0, 0, TimeSpan.Zero)
            .AddDays(random.Bool(0.3f) ? random.Number(345, 364) : random.Number(364))
            .AddHours(random.Number(23));

    private Series[] DrawRegions()
    {
        if (Has(VoyageFeatures.SharedName))
        {
            return [Regions[4], Series.Implied("Local WZ") with { Name = "WZ" }];
        }

        // The last two regions are series of one name, from different agencies.
        return random.Bool(0.1f)
            ? Regions[4..]
            : random.ArrayElements(Regions, random.ArrayElement([1, 1, 1, 2, 2, 3]));
    }

    private WeightedChoice<Action<RandomCoordinator>> Acts() =>
        new(
            (5, coordinator => Issue(coordinator, coordinator.Warning(now))),
            (WeightIfAny(VoyageFeatures.Cancellations, 4), coordinator =>
                Issue(coordinator, coordinator.Cancellation(now, Foreign(coordinator)))
            ),
            (WeightIfAny(VoyageFeatures.Bulletins, 3), coordinator =>
                Issue(coordinator, coordinator.Bulletin(now, Foreign(coordinator)))
            ),
            (WeightIfAny(VoyageFeatures.Absences, 2), Cross),
            (WeightIfAny(VoyageFeatures.Losses | VoyageFeatures.Absences, 2), _ => Deliver(Some(lost))),
            (WeightIfAny(VoyageFeatures.Repeats, 2), _ => Deliver(Some([.. AllIssued.Select(spec => spec.Name)]))),
            (WeightIfAny(VoyageFeatures.Expiry, 2), _ => AwaitExpiry()),
            (WeightIfAny(VoyageFeatures.Restarts, 2), _ => Restart())
        );

    private int WeightIfAny(VoyageFeatures needed, int weight) => (features & needed) != 0 ? weight : 0;

    private void Restart()
    {
        now = now.AddMinutes(1);
        events.Add(new Restarted(now));
    }

    private string DrawBrokenFile()
    {
        var kind = random.ArrayElement(["a truncated", "an empty", "a binary", "an HTML"]);
        var place = random.ArrayElement(["first", "in the middle", "last"]);
        return $"{kind} file {place}";
    }

    private void Issue(RandomCoordinator coordinator, MessageSpec spec)
    {
        var missed = !away.Contains(coordinator) && Has(VoyageFeatures.Losses) && random.Bool(0.3f);
        events.Add(new Issued(now, spec, missed));
        if (missed || away.Contains(coordinator))
        {
            lost.Add(spec.Name);
        }
    }

    /// <summary>
    /// A ship that enters a region is sent the bulletin, what is in force, both in either order, or nothing.
    /// </summary>
    private void Cross(RandomCoordinator coordinator)
    {
        var enters = away.Remove(coordinator);
        events.Add(new Crossed(now, coordinator.Series, enters));
        if (!enters)
        {
            away.Add(coordinator);
            return;
        }

        Action[] welcome =
        [
            () => Issue(coordinator, coordinator.Bulletin(now, Foreign(coordinator))),
            () => Deliver(coordinator.InForce(now)),
        ];
        Array.ForEach(random.ArrayElements(welcome, random.ArrayElement([0, 1, 2, 2])), greet => greet());
    }

    private void Deliver(IReadOnlyList<WarningName> names)
    {
        if (names.Count == 0)
        {
            return;
        }

        var together = Has(VoyageFeatures.Batches) && random.Bool(0.7f);
        var broken = together && random.Bool(0.4f) ? DrawBrokenFile() : null;
        events.Add(new Received(now, names, together, broken));
        lost.RemoveAll(names.Contains);
    }

    /// <summary>Moves on to the second before a cancellation date, the second after it, or the very instant.</summary>
    private void AwaitExpiry()
    {
        if (AllIssued.Where(spec => spec.Expires > now).Min(spec => spec.Expires) is { } date)
        {
            now = date.AddSeconds(Has(VoyageFeatures.SameInstant) ? 0 : random.ArrayElement([-1, 1]));
            events.Add(new Looked(now));
            now = date.AddMinutes(Has(VoyageFeatures.SameInstant) ? 0 : 1);
        }
    }

    private WarningName[] Some(List<WarningName> names) =>
        random.ArrayElements(
            [.. names.Distinct()],
            Math.Min(names.Distinct().Count(), random.ArrayElement([1, 1, 2, 4]))
        );

    private List<WarningName> Foreign(RandomCoordinator own) =>
        Has(VoyageFeatures.ForeignNames)
            ?
            [
                .. coordinators
                    .Where(coordinator => coordinator != own)
                    .SelectMany(coordinator => coordinator.InForce(now)),
            ]
            : [];

    private bool Has(VoyageFeatures feature) => features.HasFlag(feature);

    private Series WithMrnOrNot(Series series) =>
        series with
        {
            MrnForm = random.Bool(0.7f) ? MrnForm.NumberLast : MrnForm.Absent,
        };
}
