using Bogus;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>Makes up one voyage: the weeks go by, the coordinators issue, and the ship gets some of it, late or twice.</summary>
internal sealed class VoyageGenerator
{
    private const int MostInARush = 70;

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

    private static readonly EncodingQuirks[] Habits =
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
    private readonly VoyageFeatures traits;
    private readonly RandomCoordinator[] desks;
    private readonly List<VoyageEvent> happenings = [];
    private readonly HashSet<RandomCoordinator> away = [];
    private readonly List<WarningName> lost = [];
    private readonly int[] paces;
    private readonly float watchfulness;
    private DateTimeOffset now;

    public VoyageGenerator(Randomizer random, VoyageFeatures traits)
    {
        (this.random, this.traits) = (random, traits);

        // Series start near each other, so that numbers meet, and near a number at which one more digit or byte is needed.
        var first = random.ArrayElement([1, 1, 1, 1, 7, 8, 40, 97, 253, 997, 65_533]);
        var regions =
            Has(VoyageFeatures.SharedName) ? [Regions[4], Series.Implied("Local WZ") with { Name = "WZ" }]
            : random.Bool(0.1f) ? Regions[4..]
            : random.ArrayElements(Regions, random.ArrayElement([1, 1, 1, 2, 2, 3]));
        var habit = Has(VoyageFeatures.OddWriting) ? random.ArrayElement(Habits) : EncodingQuirks.None;
        desks =
        [
            .. regions.Select(series => new RandomCoordinator(
                series with
                {
                    HasMrn = random.Bool(0.7f),
                },
                first + random.Number(1),
                habit,
                traits,
                random
            )),
        ];

        now = new DateTimeOffset(random.Number(2026, 2028), 1, 1, 0, 0, 0, TimeSpan.Zero)
            .AddDays(random.Bool(0.3f) ? random.Number(345, 364) : random.Number(364))
            .AddHours(random.Number(23));
        paces = random.ArrayElement<int[]>([
            [5, 120],
            [30, 600, 3_000],
            [600, 10_000],
            [60, 3_000, 70_000],
        ]);
        watchfulness = random.ArrayElement([1f, 1f, 0.5f, 0.2f]);
    }

    private IEnumerable<MessageSpec> AllIssued => desks.SelectMany(desk => desk.Issued);

    public List<VoyageEvent> Sail(int turns)
    {
        (Action<RandomCoordinator> Act, int Weight)[] acts =
        [
            (desk => Issue(desk, desk.Warning(now)), 5),
            (desk => Issue(desk, desk.Cancellation(now, Foreign(desk))), Has(VoyageFeatures.Cancellations) ? 4 : 0),
            (desk => Issue(desk, desk.Bulletin(now, Foreign(desk))), Has(VoyageFeatures.Bulletins) ? 3 : 0),
            (Cross, Has(VoyageFeatures.Absences) ? 2 : 0),
            (_ => Deliver(Some(lost)), Has(VoyageFeatures.Losses) || Has(VoyageFeatures.Absences) ? 2 : 0),
            (_ => Deliver(Some([.. AllIssued.Select(draft => draft.Name)])), Has(VoyageFeatures.Repeats) ? 2 : 0),
            (_ => AwaitExpiry(), Has(VoyageFeatures.Expiry) ? 2 : 0),
            (_ => happenings.Add(new Restarted(now = now.AddMinutes(1))), Has(VoyageFeatures.Restarts) ? 2 : 0),
        ];
        Action<RandomCoordinator>[] choices = [.. acts.SelectMany(act => Enumerable.Repeat(act.Act, act.Weight))];

        // Now and then a series has a backlog, which finds out a receiver with a limit.
        var backlog = random.Bool(0.01f) ? MostInARush : 0;
        for (var count = 0; count <= backlog; count++)
        {
            now = now.AddMinutes(1);
            Issue(desks[0], count == MostInARush ? desks[0].Bulletin(now, []) : desks[0].Warning(now));
        }

        for (var turn = 1; turn <= turns; turn++)
        {
            now =
                Has(VoyageFeatures.SameInstant) && random.Bool(0.4f)
                    ? now
                    : now.AddMinutes(random.Number(1, random.ArrayElement(paces)));
            random.ArrayElement(choices)(random.ArrayElement(desks));
            if (turn == turns || random.Bool(watchfulness))
            {
                happenings.Add(
                    new Looked(
                        now,
                        Has(VoyageFeatures.Displays) && random.Bool() ? Looked.WholeDisplay : Looked.WholeList
                    )
                );
            }
        }

        return happenings;
    }

    private void Issue(RandomCoordinator desk, MessageSpec draft)
    {
        var missed = !away.Contains(desk) && Has(VoyageFeatures.Losses) && random.Bool(0.3f);
        happenings.Add(new Issued(now, draft, missed));
        if (missed || away.Contains(desk))
        {
            lost.Add(draft.Name);
        }
    }

    /// <summary>A ship that enters a region is sent the bulletin, what is in force, both in either order, or nothing.</summary>
    private void Cross(RandomCoordinator desk)
    {
        var enters = away.Remove(desk);
        happenings.Add(new Crossed(now, desk.Series, enters));
        if (!enters)
        {
            away.Add(desk);
            return;
        }

        Action[] welcome = [() => Issue(desk, desk.Bulletin(now, Foreign(desk))), () => Deliver(desk.InForce(now))];
        Array.ForEach(random.ArrayElements(welcome, random.ArrayElement([0, 1, 2, 2])), greet => greet());
    }

    private void Deliver(IReadOnlyList<WarningName> names)
    {
        if (names.Count == 0)
        {
            return;
        }

        var together = Has(VoyageFeatures.Batches) && random.Bool(0.7f);
        var broken =
            together && random.Bool(0.4f)
                ? $"{random.ArrayElement(["a truncated", "an empty", "a binary", "an HTML"])} file {random.ArrayElement(["first", "in the middle", "last"])}"
                : null;
        happenings.Add(new Received(now, names, together, broken));
        lost.RemoveAll(names.Contains);
    }

    /// <summary>Moves on to the second before a cancellation date, the second after it, or the very instant.</summary>
    private void AwaitExpiry()
    {
        if (AllIssued.Where(draft => draft.Expires > now).Min(draft => draft.Expires) is { } date)
        {
            now = date.AddSeconds(Has(VoyageFeatures.SameInstant) ? 0 : random.ArrayElement([-1, 1]));
            happenings.Add(new Looked(now));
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
            ? [.. desks.Where(desk => desk != own).SelectMany(desk => desk.InForce(now))]
            : [];

    private bool Has(VoyageFeatures trait) => traits.HasFlag(trait);
}
