namespace S124.Conformance.Core.Questions;

// The questions that code names, with their readings. A test holds them to the tables in this folder.

internal static class BadSignature
{
    public const string Id = "bad-signature";

    public static readonly QuestionReading Reject = new(Id, "reject");
    public static readonly QuestionReading Marked = new(Id, "marked");
}

internal static class SeveralSignatures
{
    public const string Id = "several-signatures";

    public static readonly QuestionReading One = new(Id, "one");
    public static readonly QuestionReading All = new(Id, "all");
}

internal static class CatalogueVersion
{
    public const string Id = "catalogue-version";

    public static readonly QuestionReading AsTabled = new(Id, "as-tabled");
    public static readonly QuestionReading AsPublished = new(Id, "as-published");
}

internal static class FaultySet
{
    public const string Id = "faulty-set";

    public static readonly QuestionReading LoadRest = new(Id, "load-rest");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class CompressedDataset
{
    public const string Id = "compressed-dataset";

    public static readonly QuestionReading Unpacks = new(Id, "unpacks");
    public static readonly QuestionReading Skips = new(Id, "skips");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class CancellationSignature
{
    public const string Id = "cancellation-signature";

    public static readonly QuestionReading Reject = new(Id, "reject");
    public static readonly QuestionReading Obey = new(Id, "obey");
}

internal static class UnauthenticCatalogue
{
    public const string Id = "unauthentic-catalogue";

    public static readonly QuestionReading Reject = new(Id, "reject");
    public static readonly QuestionReading Obey = new(Id, "obey");
}

internal static class EarlierEdition
{
    public const string Id = "earlier-edition";

    public static readonly QuestionReading Reads = new(Id, "reads");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class AreaCrossesLine
{
    public const string Id = "area-crosses-line";

    public static readonly QuestionReading Symmetric = new(Id, "symmetric");
    public static readonly QuestionReading LineFirst = new(Id, "line-first");
}

internal static class CancellationInstant
{
    public const string Id = "cancellation-instant";

    public static readonly QuestionReading Ended = new(Id, "ended");
    public static readonly QuestionReading InForce = new(Id, "in-force");
}

internal static class BulletinSameInstant
{
    public const string Id = "bulletin-same-instant";

    public static readonly QuestionReading ByTime = new(Id, "by-time");
    public static readonly QuestionReading ByNumber = new(Id, "by-number");
}

internal static class BulletinRevives
{
    public const string Id = "bulletin-revives";

    public static readonly QuestionReading StaysEnded = new(Id, "stays-ended");
    public static readonly QuestionReading InForceAgain = new(Id, "in-force-again");
}

internal static class BulletinRelists
{
    public const string Id = "bulletin-relists";

    public static readonly QuestionReading InForceAgain = new(Id, "in-force-again");
    public static readonly QuestionReading EndedForGood = new(Id, "ended-for-good");
}

internal static class BulletinTextOnly
{
    public const string Id = "bulletin-text-only";

    public static readonly QuestionReading Ends = new(Id, "ends");
    public static readonly QuestionReading Stays = new(Id, "stays");
}

internal static class BulletinEnded
{
    public const string Id = "bulletin-ended";

    public static readonly QuestionReading NotValid = new(Id, "not-valid");
    public static readonly QuestionReading InForce = new(Id, "in-force");
}

internal static class BulletinSeveralReferences
{
    public const string Id = "bulletin-several-references";

    public static readonly QuestionReading Union = new(Id, "union");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class FilelessAlone
{
    public const string Id = "fileless-alone";

    public static readonly QuestionReading Cancels = new(Id, "cancels");
    public static readonly QuestionReading Ignored = new(Id, "ignored");
}

internal static class ExtentDisagrees
{
    public const string Id = "extent-disagrees";

    public static readonly QuestionReading Dataset = new(Id, "dataset");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class CancelAcrossSeries
{
    public const string Id = "cancel-across-series";

    public static readonly QuestionReading Obey = new(Id, "obey");
    public static readonly QuestionReading Ignore = new(Id, "ignore");
}

internal static class IdentityFields
{
    public const string Id = "identity-fields";

    public static readonly QuestionReading Essentials = new(Id, "essentials");
    public static readonly QuestionReading Exact = new(Id, "exact");
}

internal static class SeriesScope
{
    public const string Id = "series-scope";

    public static readonly QuestionReading Two = new(Id, "two");
    public static readonly QuestionReading One = new(Id, "one");
}

internal static class TwoDigitYear
{
    public const string Id = "two-digit-year";

    public static readonly QuestionReading Same = new(Id, "same");
    public static readonly QuestionReading Different = new(Id, "different");
}

internal static class SameIdNewContent
{
    public const string Id = "same-id-new-content";

    public static readonly QuestionReading FirstWins = new(Id, "first-wins");
    public static readonly QuestionReading LastWins = new(Id, "last-wins");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class FuturePublication
{
    public const string Id = "future-publication";

    public static readonly QuestionReading AtOnce = new(Id, "at-once");
    public static readonly QuestionReading FromPublication = new(Id, "from-publication");
}

internal static class NoMessageWithList
{
    public const string Id = "no-message-with-list";

    public static readonly QuestionReading TrustList = new(Id, "trust-list");
    public static readonly QuestionReading TrustFlag = new(Id, "trust-flag");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class OversizedDataset
{
    public const string Id = "oversized-dataset";

    public static readonly QuestionReading Receive = new(Id, "receive");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class SchemaNames
{
    public const string Id = "schema-names";

    public static readonly QuestionReading ReadsBoth = new(Id, "reads-both");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class BasicFormatTime
{
    public const string Id = "basic-format-time";

    public static readonly QuestionReading Reads = new(Id, "reads");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class IdentifiersDisagree
{
    public const string Id = "identifiers-disagree";

    public static readonly QuestionReading Mrn = new(Id, "mrn");
    public static readonly QuestionReading Number = new(Id, "number");
    public static readonly QuestionReading Neither = new(Id, "neither");
}

internal static class TimeWithoutZone
{
    public const string Id = "time-without-zone";

    public static readonly QuestionReading Utc = new(Id, "utc");
    public static readonly QuestionReading Reject = new(Id, "reject");
}

internal static class S412ExpiryInstant
{
    public const string Id = "s412-expiry-instant";

    public static readonly QuestionReading InForce = new(Id, "in-force");
    public static readonly QuestionReading NotInForce = new(Id, "not-in-force");
}

internal static class S412BeforePeriod
{
    public const string Id = "s412-before-period";

    public static readonly QuestionReading InForce = new(Id, "in-force");
    public static readonly QuestionReading NotInForce = new(Id, "not-in-force");
}

internal static class S412AfterPeriod
{
    public const string Id = "s412-after-period";

    public static readonly QuestionReading InForce = new(Id, "in-force");
    public static readonly QuestionReading NotInForce = new(Id, "not-in-force");
}

internal static class S412SameNumber
{
    public const string Id = "s412-same-number";

    public static readonly QuestionReading InForce = new(Id, "in-force");
    public static readonly QuestionReading NotInForce = new(Id, "not-in-force");
}

internal static class SessionOfIala
{
    public const string Id = "iala-session";

    public static readonly QuestionReading Optional = new(Id, "optional");
    public static readonly QuestionReading Required = new(Id, "required");
}

internal static class AbsentFromService
{
    public const string Id = "absent-from-service";

    public static readonly QuestionReading Ends = new(Id, "ends");
    public static readonly QuestionReading Stays = new(Id, "stays");
}

internal static class PartialFetch
{
    public const string Id = "partial-fetch";

    public static readonly QuestionReading Keeps = new(Id, "keeps");
    public static readonly QuestionReading Discards = new(Id, "discards");
}

internal static class YearOldWarning
{
    public const string Id = "year-old-warning";

    public static readonly QuestionReading Kept = new(Id, "kept");
    public static readonly QuestionReading Deleted = new(Id, "deleted");
}

internal static class S128Reach
{
    public const string Id = "s128-reach";

    public static readonly QuestionReading Series = new(Id, "series");
    public static readonly QuestionReading Producer = new(Id, "producer");
}
