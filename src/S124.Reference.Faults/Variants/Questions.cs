namespace S124.Reference.Faults.Variants;

/// <summary>
/// The open questions that a receiver answers, each as an enum of its readings. docs/open-questions.md says what they
/// mean, and a test holds these names to the question tables.
/// </summary>
internal static class Questions
{
    public enum CancellationInstant
    {
        Ended,
        InForce,
    }

    public enum YearOldWarning
    {
        Kept,
        Deleted,
    }

    public enum S128Reach
    {
        Series,
        Producer,
    }

    public enum BulletinSameInstant
    {
        ByNumber,
        ByTime,
    }

    public enum BulletinRevives
    {
        StaysEnded,
        InForceAgain,
    }

    public enum BulletinRelists
    {
        InForceAgain,
        EndedForGood,
    }

    public enum BulletinTextOnly
    {
        Ends,
        Stays,
    }

    public enum BulletinEnded
    {
        NotValid,
        InForce,
    }

    public enum BulletinSeveralReferences
    {
        Union,
        Reject,
    }

    public enum BulletinForeignEntry
    {
        Missing,
        Ignored,
    }

    public enum CancellingDatasetLife
    {
        UntilEnded,
        NeverListed,
    }

    public enum CancelAcrossSeries
    {
        Obey,
        Ignore,
    }

    public enum IdentityFields
    {
        Essentials,
        Exact,
    }

    public enum UnplacedReplacement
    {
        InForce,
        Hidden,
    }

    public enum SeriesScope
    {
        Two,
        One,
    }

    public enum TwoDigitYear
    {
        Same,
        Different,
    }

    public enum SameIdNewContent
    {
        FirstWins,
        LastWins,
        Reject,
    }

    public enum FuturePublication
    {
        AtOnce,
        FromPublication,
    }

    public enum NoMessageWithList
    {
        TrustList,
        TrustFlag,
        Reject,
    }

    public enum GapInNumbers
    {
        Unknown,
        Missing,
    }

    public enum OversizedDataset
    {
        Receive,
        Reject,
    }

    public enum SchemaNames
    {
        ReadsBoth,
        Reject,
    }

    public enum BasicFormatTime
    {
        Reads,
        Reject,
    }

    public enum IdentifiersDisagree
    {
        Mrn,
        Number,
        Neither,
    }

    public enum TimeWithoutZone
    {
        Utc,
        Reject,
    }

    public enum FilelessAlone
    {
        Cancels,
        Ignored,
    }

    public enum ExtentDisagrees
    {
        Dataset,
        Reject,
    }

    public enum BadSignature
    {
        Reject,
        Marked,
    }

    public enum SeveralSignatures
    {
        One,
        All,
    }

    public enum CatalogueVersion
    {
        AsTabled,
        AsPublished,
    }

    public enum CompressedDataset
    {
        Unpacks,
        Skips,
        Reject,
    }

    public enum FaultySet
    {
        LoadRest,
        Reject,
    }

    public enum CancellationSignature
    {
        Reject,
        Obey,
    }

    public enum UnauthenticCatalogue
    {
        Reject,
    }

    public enum EarlierEdition
    {
        Reads,
        Reject,
    }

    public enum FilterTouching
    {
        Shown,
        Hidden,
    }

    public enum FilterAffectedArea
    {
        Shown,
        Hidden,
    }

    public enum FilterNoGeometry
    {
        Shown,
        Hidden,
    }

    public enum OnChartFiltered
    {
        Yes,
        No,
    }

    public enum ResentIsNew
    {
        No,
        Yes,
    }

    public enum S412ExpiryInstant
    {
        NotInForce,
        InForce,
    }

    public enum S412BeforePeriod
    {
        InForce,
        NotInForce,
    }

    public enum S412AfterPeriod
    {
        InForce,
        NotInForce,
    }

    public enum S412SameNumber
    {
        InForce,
        NotInForce,
    }

    public enum AbsentFromService
    {
        Ends,
        Stays,
    }

    public enum PartialFetch
    {
        Keeps,
        Discards,
    }

    public enum DraftLaterWarning
    {
        NotValid,
        InForce,
    }
}
