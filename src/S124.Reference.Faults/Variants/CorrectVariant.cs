using S124.Adapters;

namespace S124.Reference.Faults.Variants;

/// <summary>A receiver that is right and unlike the reference. The suite must raise no alarm on any.</summary>
/// <param name="Readings">The readings of open questions that the variant is there to show.</param>
internal sealed record CorrectVariant(string Id, Func<IImplementation> Create, IReadOnlyList<VariantReading> Readings)
{
    public static IReadOnlyList<CorrectVariant> All { get; } =
    [
        .. DisplayVariants.All,
        .. Draft2019Variants.All,
        .. ExchangeSetVariants.All,
        .. FetchVariants.All,
        .. LifecycleVariants.All,
        ReferenceVariant.Instance,
        .. S98Variants.All,
        S128Variant.Instance,
        .. WeatherVariants.All,
    ];

    /// <summary>A variant that is named after its reading.</summary>
    public static CorrectVariant Taking(VariantReading reading, Func<IImplementation> create) =>
        new($"{reading}", create, [reading]);

    public override string ToString() => Id;
}
