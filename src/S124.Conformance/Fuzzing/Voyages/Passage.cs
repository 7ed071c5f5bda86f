using Bogus;
using S124.Conformance.Receivers;

namespace S124.Conformance.Fuzzing.Voyages;

/// <summary>Makes up one voyage: the weeks go by, the coordinators issue, and the ship gets some of it, late or twice.</summary>
internal sealed class Passage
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

    private static readonly Oddities[] Habits =
    [
        Oddities.NoTimeZone,
        Oddities.BasicFormatTimes,
        Oddities.TestDialect,
        Oddities.Oversized,
        Oddities.ReferencesForEach,
        Oddities.TwoDigitYears,
        Oddities.LowerCaseSeries,
        Oddities.OtherNationality,
        Oddities.YearAsNumber,
    ];

    private readonly Randomizer random;
    private readonly Traits traits;
    private readonly Desk[] desks;
    private readonly List<Happening> happenings = [];
    private readonly HashSet<Desk> away = [];
    private readonly List<Reference> lost = [];
    private readonly int[] paces;
    private readonly float watchfulness;
    private DateTimeOffset now;

    public Passage(Randomizer random, Traits traits)
    {
        (this.random, this.traits) = (random, traits);

        // Series start near each other, so that numbers meet, and near a number at which one more digit or byte is needed.
        var first = random.ArrayElement([1, 1, 1, 1, 7, 8, 40, 97, 253, 997, 65_533]);
        var regions =
            Has(Traits.SharedName) ? [Regions[4], Series.Implied("Local WZ") with { Name = "WZ" }]
            : random.Bool(0.1f) ? Regions[4..]
            : random.ArrayElements(Regions, random.ArrayElement([1, 1, 1, 2, 2, 3]));
        var habit = Has(Traits.OddWriting) ? random.ArrayElement(Habits) : Oddities.None;
        desks =
        [
            .. regions.Select(series => new Desk(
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

    private IEnumerable<Draft> AllIssued => desks.SelectMany(desk => desk.Issued);

    public List<Happening> Sail(int turns)
    {
        (Action<Desk> Act, int Weight)[] acts =
        [
            (desk => Issue(desk, desk.Warning(now)), 5),
            (desk => Issue(desk, desk.Cancellation(now, Foreign(desk))), Has(Traits.Cancellations) ? 4 : 0),
            (desk => Issue(desk, desk.Bulletin(now, Foreign(desk))), Has(Traits.Bulletins) ? 3 : 0),
            (Cross, Has(Traits.Absences) ? 2 : 0),
            (_ => Deliver(Some(lost)), Has(Traits.Losses) || Has(Traits.Absences) ? 2 : 0),
            (_ => Deliver(Some([.. AllIssued.Select(draft => draft.Name)])), Has(Traits.Repeats) ? 2 : 0),
            (_ => AwaitExpiry(), Has(Traits.Expiry) ? 2 : 0),
            (_ => happenings.Add(new Restarted(now = now.AddMinutes(1))), Has(Traits.Restarts) ? 2 : 0),
        ];
        Action<Desk>[] choices = [.. acts.SelectMany(act => Enumerable.Repeat(act.Act, act.Weight))];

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
                Has(Traits.SameInstant) && random.Bool(0.4f)
                    ? now
                    : now.AddMinutes(random.Number(1, random.ArrayElement(paces)));
            random.ArrayElement(choices)(random.ArrayElement(desks));
            if (turn == turns || random.Bool(watchfulness))
            {
                happenings.Add(
                    new Looked(now, Has(Traits.Displays) && random.Bool() ? Looked.WholeDisplay : Looked.WholeList)
                );
            }
        }

        return happenings;
    }

    private void Issue(Desk desk, Draft draft)
    {
        var missed = !away.Contains(desk) && Has(Traits.Losses) && random.Bool(0.3f);
        happenings.Add(new Issued(now, draft, missed));
        if (missed || away.Contains(desk))
        {
            lost.Add(draft.Name);
        }
    }

    /// <summary>A ship that enters a region is sent the bulletin, what is in force, both in either order, or nothing.</summary>
    private void Cross(Desk desk)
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

    private void Deliver(IReadOnlyList<Reference> names)
    {
        if (names.Count == 0)
        {
            return;
        }

        var together = Has(Traits.Batches) && random.Bool(0.7f);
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
            now = date.AddSeconds(Has(Traits.SameInstant) ? 0 : random.ArrayElement([-1, 1]));
            happenings.Add(new Looked(now));
            now = date.AddMinutes(Has(Traits.SameInstant) ? 0 : 1);
        }
    }

    private Reference[] Some(List<Reference> names) =>
        random.ArrayElements(
            [.. names.Distinct()],
            Math.Min(names.Distinct().Count(), random.ArrayElement([1, 1, 2, 4]))
        );

    private List<Reference> Foreign(Desk own) =>
        Has(Traits.ForeignNames) ? [.. desks.Where(desk => desk != own).SelectMany(desk => desk.InForce(now))] : [];

    private bool Has(Traits trait) => traits.HasFlag(trait);
}
