using Bogus;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A story as it is made up: some days of one year, on which coordinators warn and cancel.</summary>
internal sealed class EventSequenceBuilder
{
    private readonly Randomizer random;
    private readonly RandomCoordinator[] desks;
    private readonly int[] paces;

    public EventSequenceBuilder(Randomizer random, params Series[] series)
    {
        this.random = random;
        desks =
        [
            .. series.Select(one => new RandomCoordinator(
                one,
                random.Number(41, 44),
                EncodingQuirks.None,
                VoyageFeatures.Expiry,
                random
            )),
        ];
        Now = new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero).AddHours(random.Number(24 * 200));
        paces = random.ArrayElement<int[]>([
            [10, 200],
            [60, 900],
            [200, 2_500],
        ]);
    }

    public DateTimeOffset Now { get; private set; }

    public List<VoyageEvent> Happenings { get; } = [];

    public IEnumerable<Issued> Issues => Happenings.OfType<Issued>();

    /// <summary>Moves on by whole minutes, and gives the new time.</summary>
    public DateTimeOffset Later() => Now = Now.AddMinutes(random.Number(1, random.ArrayElement(paces)));

    public void Add(VoyageEvent happening) => Happenings.Add(happening);

    public Issued Warning() => Issue(random.ArrayElement(desks).Warning(Later()));

    /// <summary>A cancellation or a replacement, or a warning where there is nothing to cancel.</summary>
    public Issued Cancellation() => Issue(random.ArrayElement(desks).Cancellation(Later(), []));

    public Issued Bulletin() => Issue(random.ArrayElement(desks).Bulletin(Later(), []));

    /// <summary>Does some of the acts, each as often as its weight says.</summary>
    public void Unfold(int turns, params (int Weight, Action Act)[] acts)
    {
        Action[] choices = [.. acts.SelectMany(act => Enumerable.Repeat(act.Act, act.Weight))];
        for (var turn = 0; turn < turns; turn++)
        {
            random.ArrayElement(choices)();
        }
    }

    /// <summary>A warning expires between two minutes, so that nothing happens at that very instant, which is an open question.</summary>
    private Issued Issue(MessageSpec draft) =>
        new(Now, draft with { Expires = draft.Expires?.AddSeconds(30) }, Missed: false);
}
