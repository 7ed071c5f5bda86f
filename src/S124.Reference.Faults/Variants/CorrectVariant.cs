using S124.Adapters;

namespace S124.Reference.Faults.Variants;

/// <summary>A receiver that is right and unlike the reference. The suite must raise no alarm on any.</summary>
/// <param name="Reading">The readings of open questions that it is there to show, each as <c>QUESTION=READING</c>, with spaces between.</param>
internal sealed record CorrectVariant(string Id, Func<IImplementation> Create, string? Reading = null)
{
    public static IReadOnlyList<CorrectVariant> All { get; } =
    [.. Implementers.Of<IVariantSource>().SelectMany(source => source.Variants)];

    public static CorrectVariant Taking(string reading, Func<IImplementation> create) => new(reading, create, reading);

    public override string ToString() => Id;
}

/// <summary>The variants of one subject. Each class that implements this is found.</summary>
internal interface IVariantSource
{
    IEnumerable<CorrectVariant> Variants { get; }
}
