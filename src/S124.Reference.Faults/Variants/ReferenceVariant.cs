using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>
/// The reference itself. It stands for its own readings of the questions that a <see cref="MarkingReceiver"/> never
/// meets.
/// </summary>
internal static class ReferenceVariant
{
    private static readonly VariantReading[] Readings =
    [
        FilelessAlone.Cancels,
        ExtentDisagrees.Dataset,
        BadSignature.Reject,
        SeveralSignatures.One,
        CatalogueVersion.AsTabled,
        FaultySet.LoadRest,
        CompressedDataset.Unpacks,
        CancellationSignature.Reject,
        UnauthenticCatalogue.Reject,
        EarlierEdition.Reads,
        FilterTouching.Shown,
        FilterAffectedArea.Shown,
        FilterNoGeometry.Shown,
        OnChartFiltered.Yes,
        ResentIsNew.No,
        YearOldWarning.Kept,
        S128Reach.Series,
        AbsentFromService.Ends,
        PartialFetch.Keeps,
        S412ExpiryInstant.NotInForce,
        S412BeforePeriod.InForce,
        S412AfterPeriod.InForce,
        S412SameNumber.InForce,
    ];

    public static CorrectVariant Instance => new("reference", () => new ReferenceImplementation(), Readings);
}
