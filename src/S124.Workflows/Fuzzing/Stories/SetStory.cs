using Bogus;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>An exchange set reaches the ship.</summary>
/// <param name="Sound">The messages that it brings as it should, each cancellation with its fileless half.</param>
internal sealed record Shipped(DateTimeOffset At, IReadOnlyList<WarningName> Sound) : VoyageEvent(At)
{
    public SetFlaw? Flaw { get; init; }

    /// <summary>The warning whose row has the flaw.</summary>
    public WarningName? Flawed { get; init; }

    /// <summary>Whether it also holds a dataset of Edition 1.0.0.</summary>
    public bool HasEarlierEdition { get; init; }

    public override IEnumerable<VoyageEvent> Simpler() =>
        FuzzCase
            .Cuts(Sound)
            .Select(names => this with { Sound = names })
            .Concat([this with { Flaw = null, Flawed = null }, this with { HasEarlierEdition = false }])
            .Where(set => set != this);
}

/// <summary>A language pack, its next edition or its deletion reaches the ship.</summary>
internal sealed record Translated(DateTimeOffset At, string File, bool Deletes) : VoyageEvent(At);

/// <summary>Messages that travel in exchange sets (PS 9.5, 10.4, 10.5). At most one set has a flaw, since a receiver may answer each kind in its own way.</summary>
internal sealed record SetStory(IReadOnlyList<VoyageEvent> Happenings) : Story(Happenings)
{
    public override string Noun => "run of exchange sets";

    public override IEnumerable<string> Tags => [KnownTags.Profile("ecdis"), KnownTags.Needs(Capability.ExchangeSet)];

    public static SetStory Make(Randomizer random, bool holdsSupportFiles, bool readsEarlierEdition)
    {
        var (plot, flaw) = (
            new EventSequenceBuilder(random, Series.Implied("NAVAREA I")),
            random.ArrayElement([.. SetFlaw.All])
        );
        var first = Issue(random.Number(1, 2), plot.Warning);
        plot.Add(new Shipped(plot.Later(), first) { HasEarlierEdition = readsEarlierEdition && random.Bool(0.15f) });

        // The warning of the flawed row is still in force when the set comes, so that the flaw shows.
        var flawed = flaw.Withdraws ? first[0] : Issue(1, plot.Warning)[0];
        var beside = Issue(flaw.Beside == SiblingOutcome.Untold ? 0 : 1, plot.Warning);
        var arrival = plot.Later();
        var place = plot.Happenings.FindIndex(happening => happening is Issued issued && issued.Name == flawed);
        var warning = (Issued)plot.Happenings[place];
        plot.Happenings[place] = warning with
        {
            Draft = warning.Draft with
            {
                Expires = flaw.NeedsExpiry ? arrival.AddHours(random.Number(1, 30)).AddSeconds(30) : null,
            },
        };
        plot.Add(new Shipped(arrival, beside) { Flaw = flaw, Flawed = flawed });

        plot.Unfold(
            random.Number(1),
            (2, () => Ship(Issue(1, plot.Cancellation))),
            (1, () => Ship([flawed])),
            (1, () => plot.Add(new Looked(plot.Later())))
        );
        plot.Unfold(
            holdsSupportFiles && random.Bool(0.2f) ? 3 : 0,
            (1, () =>
                plot.Add(
                    new Translated(plot.Later(), $"124XX00{(random.Bool(0.8f) ? "FRA" : "SPA")}.XML", random.Bool(0.3f))
                )
            )
        );
        return new SetStory(plot.Happenings);

        void Ship(List<WarningName> names) => plot.Add(new Shipped(plot.Later(), names));

        List<WarningName> Issue(int count, Func<Issued> next)
        {
            plot.Unfold(count, (1, () => plot.Add(next() with { Missed = true })));
            return [.. plot.Issues.TakeLast(count).Select(issued => issued.Name)];
        }
    }

    public override IEnumerable<Step> Steps(string folder) => new ExchangeSetStepWriter().Tell(Happenings);
}
