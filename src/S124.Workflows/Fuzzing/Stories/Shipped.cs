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
