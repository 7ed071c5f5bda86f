using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>The part, References or entry that matters, placed first, in the middle and last.</summary>
internal static class LayoutSamples
{
    private static readonly NavwarnPart Remark = Saying("WIDE BERTH REQUESTED.");
    private static readonly NavwarnPart OtherRemark = Saying("REPORTS TO THE COAST GUARD.");

    public static IReadOnlyList<Sample> All { get; } =
    [
        OfParts("geometry only in the first part", part => [part, Remark, OtherRemark]),
        OfParts("geometry only in a middle part", part => [Remark, part, OtherRemark]),
        new("geometry only in the last part", dataset =>
            dataset with
            {
                Parts = [Remark, OtherRemark, .. dataset.Parts.Reverse()],
            }
        ),
        OfReferences("a related warning first", (own, related) => [related(1), .. own]),
        OfReferences("a related warning last", (own, related) => [.. own, related(1)]),
        OfReferences("related warnings first and last", (own, related) => [related(1), .. own, related(2), related(3)]),
        OfEntries("an unknown warning first among those named", (own, unknown) => [unknown(1), .. own]),
        OfEntries("an unknown warning last among those named", (own, unknown) => [.. own, unknown(1)]),
        OfEntries("unknown warnings round those named", (own, unknown) => [unknown(1), unknown(2), .. own, unknown(3)]),
    ];

    /// <summary>A warning of the same series and the year before, which the ship never had.</summary>
    private static WarningId Unknown(WarningId own, int number) =>
        new(own.Agency, own.Series, own.Year - 1, number, own.Scope.Warning);

    private static Sample OfReferences(
        string name,
        Func<ValueList<References>, Func<int, References>, ValueList<References>> arrange
    ) =>
        new(name, dataset =>
            dataset with
            {
                References = arrange(dataset.References, number => new References(
                    ReferenceCategory.WarningReference,
                    [Unknown(dataset.Id, number)]
                )),
            }
        );

    private static Sample OfEntries(
        string name,
        Func<ValueList<WarningId>, Func<int, WarningId>, ValueList<WarningId>> arrange
    ) => new(name, dataset =>
        {
            var changed = dataset.References.Select(references =>
                references with
                {
                    Warnings = arrange(references.Warnings, number => Unknown(dataset.Id, number)),
                }
            );
            return dataset with { References = [.. changed] };
        });
}
