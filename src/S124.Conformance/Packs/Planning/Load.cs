using S124.Adapters;
using S124.Conformance.Packs.Scripts;

namespace S124.Conformance.Packs.Planning;

/// <summary>What a store has to hold, or can.</summary>
/// <param name="Warnings">Every dataset counts, also a bulletin and one that has ended.</param>
internal sealed record Load(int Warnings, int Series)
{
    /// <summary>
    /// The warnings that the suite demands (<c>full-store</c>), and the series that it asks for and only warns of
    /// (<c>outsized-store</c>).
    /// </summary>
    public static Load Usual { get; } = new(Warnings: 454, Series: 129);

    /// <summary>What the suite fails a receiver for not holding: <c>every-navarea</c> has 21 series.</summary>
    public static Load Demanded { get; } = Usual with { Series = 21 };

    public static Load None { get; } = new(0, 0);

    /// <summary>What a pack may hold for a receiver that declares this.</summary>
    public static Load Allowed(StoreCapacity? declared) =>
        new(
            Math.Max(declared?.Warnings ?? Usual.Warnings, Demanded.Warnings),
            Math.Max(declared?.Series ?? Usual.Series, Demanded.Series)
        );

    public static Load Of(IReadOnlyCollection<DeliveryFacts> deliveries)
    {
        var ids = deliveries.SelectMany(facts => facts.Packed.Parcels).Select(sent => sent.Sent.Id).Distinct().ToList();
        var weather = deliveries.Sum(facts => facts.WeatherNumbers.Count);
        return new Load(ids.Count + weather, ids.DistinctBy(id => (id.Agency, id.Series, id.Scope)).Count());
    }

    public Load Add(Load other) => new(Warnings + other.Warnings, Series + other.Series);

    public bool IsWithin(Load capacity) => Warnings <= capacity.Warnings && Series <= capacity.Series;
}
