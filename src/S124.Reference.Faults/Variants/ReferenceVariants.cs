namespace S124.Reference.Faults.Variants;

/// <summary>The reference itself. It stands for its own readings of the questions that a <see cref="MarkingReceiver"/> never meets.</summary>
internal sealed class ReferenceVariants : IVariantSource
{
    private static readonly string[] Readings =
    [
        "fileless-alone=cancels",
        "extent-disagrees=dataset",
        "bad-signature=reject",
        "several-signatures=one",
        "catalogue-version=as-tabled",
        "faulty-set=load-rest",
        "cancellation-signature=reject",
        "unauthentic-catalogue=reject",
        "earlier-edition=reads",
        "filter-touching=shown",
        "filter-affected-area=shown",
        "filter-no-geometry=shown",
        "on-chart-filtered=yes",
        "resent-is-new=no",
        "s412-expiry-instant=not-in-force",
        "s412-before-period=in-force",
        "s412-after-period=in-force",
        "s412-same-number=in-force",
    ];

    public IEnumerable<CorrectVariant> Variants =>
        [new("reference", () => new ReferenceImplementation(), string.Join(' ', Readings))];
}
