using Bogus;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>A story as it is made up: some days of one year, on which coordinators warn and cancel.</summary>
internal sealed class EventSequenceBuilder
{
    private readonly Randomizer random;
    private readonly RandomCoordinator[] coordinators;
    private readonly int[] paces;

    public EventSequenceBuilder(Randomizer random, params Series[] series)
    {
        this.random = random;
        coordinators =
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

    public List<VoyageEvent> Events { get; } = [];

    public IEnumerable<Issued> Issues => Events.OfType<Issued>();

    /// <summary>Moves on by whole minutes, and gives the new time.</summary>
    public DateTimeOffset Later() => Now = Now.AddMinutes(random.Number(1, random.ArrayElement(paces)));

    public void Add(VoyageEvent voyageEvent) => Events.Add(voyageEvent);

    public Issued Warning() => Issue(random.ArrayElement(coordinators).Warning(Later()));

    /// <summary>A cancellation or a replacement, or a warning where there is nothing to cancel.</summary>
    public Issued Cancellation() => Issue(random.ArrayElement(coordinators).Cancellation(Later(), []));

    public Issued Bulletin() => Issue(random.ArrayElement(coordinators).Bulletin(Later(), []));

    /// <summary>Does some of the acts, each as often as its weight says.</summary>
    public void AddRandomEvents(int turns, params (int Weight, Action Act)[] acts)
    {
        var choice = new WeightedChoice<Action>(acts);
        for (var turn = 0; turn < turns; turn++)
        {
            var act = choice.Draw(random);
            act();
        }
    }

    /// <summary>
    /// A warning expires between two minutes, so that nothing happens at that very instant, which is an open question.
    /// </summary>
    private Issued Issue(MessageSpec spec) =>
        new(Now, spec with { Expires = spec.Expires?.AddSeconds(30) }, Missed: false);
}
