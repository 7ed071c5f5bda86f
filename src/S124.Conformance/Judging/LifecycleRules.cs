using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>What the PS asks of a receiver's list.</summary>
internal static class LifecycleRules
{
    public static readonly Rule InForceUntilEnded = new(
        "in-force-until-ended",
        Clause.Ps8_1_3,
        Level.Must,
        "A warning stays in force until a cancellation names it, its cancellationDate passes or a later "
            + "bulletin omits it. "
            + "Its age, its text and its date ranges end nothing."
    );

    public static readonly Rule LoadsValid = new(
        "loads-valid-dataset",
        Clause.Ps9_2_1,
        Level.Must,
        "A receiver loads every valid dataset, also when a broken file comes with it."
    );

    public static readonly Rule ValidBeforeDate = new(
        "valid-before-cancellation-date",
        Clause.Ps9_2_1,
        Level.Must,
        "A warning is valid at every time before its cancellationDate."
    );

    public static readonly Rule ReferenceEndsNothing = new(
        "reference-ends-nothing",
        Clause.Ps8_1_2,
        Level.Must,
        "Only a References element of category 1 cancels. A plain reference leaves the warning in force."
    );

    public static readonly Rule WholeIdentity = new(
        "whole-identity",
        Clause.Ps8_7,
        Level.Must,
        "Agency, series, year and number together identify a warning. The same number elsewhere is another warning."
    );

    public static readonly Rule ListedStays = new(
        "listed-in-bulletin",
        Clause.Ps9_2_1,
        Level.Must,
        "A warning that the latest bulletin lists remains valid."
    );

    public static readonly Rule LaterThanBulletin = new(
        "later-than-bulletin",
        Clause.Ps9_2_1,
        Level.Must,
        "A bulletin ends only what was issued before it."
    );

    public static readonly Rule BulletinOfOwnSeries = new(
        "bulletin-of-own-series",
        Clause.Ps8_1_3,
        Level.Must,
        "A bulletin speaks for its own series, and ends nothing in another."
    );

    public static readonly Rule Cancelled = new(
        "cancelled-by-dataset",
        Clause.Ps9_3,
        Level.Must,
        "A warning ends once a dataset that cancels it has been issued, in whatever order and however often "
            + "the two arrive."
    );

    public static readonly Rule Withdrawn = new(
        "cancelled-without-file",
        Clause.Ps9_3,
        Level.Must,
        "A fileless cancellation ends the dataset that it names."
    );

    public static readonly Rule Expired = new(
        "cancellation-date-passed",
        Clause.Ps9_3,
        Level.Must,
        "A warning ends when its cancellationDate has passed, with no further message."
    );

    public static readonly Rule AbsentFromBulletin = new(
        "absent-from-bulletin",
        Clause.Ps9_2_1,
        Level.Must,
        "A dataset that is older than the latest bulletin of its series, and is not listed in it, is no longer valid."
    );

    public static readonly Rule NoMessageOnHand = new(
        "no-message-on-hand",
        Clause.Ps8_1_4,
        Level.Must,
        "A bulletin with no message on hand says that no earlier warning of its series is in force."
    );

    public static readonly Rule BulletinReplaced = new(
        "bulletin-replaced",
        Clause.Ps8_1_2,
        Level.Must,
        "Each bulletin cancels the previous one of its series, and is itself in force until the next."
    );

    public static readonly Rule OnlyWhatArrived = new(
        "only-what-arrived",
        Clause.Ps9_2_1,
        Level.Must,
        "The warnings in force are the valid datasets that were loaded since the reset. A warning that is "
            + "only named by another is not among them."
    );

    public static readonly Rule ListedOnce = new(
        "listed-once",
        Clause.Ps8_7,
        Level.Must,
        "One identifier is one warning, however often it is delivered."
    );

    public static readonly Rule Founded = new(
        "list-is-founded",
        Clause.Ps8_7,
        Level.Should,
        "What a list says of a warning should come from the datasets that were delivered since the reset."
    );

    public static readonly Rule ReportsMissing = new(
        "reports-missing",
        Clause.Ps9_2_2,
        Level.Should,
        "A receiver should indicate the warnings that the bulletin lists and that it does not hold, and not "
            + "those that it holds."
    );

    public static readonly Rule KeepsCancelled = new(
        "keeps-cancelled",
        Clause.Ps11_1_3,
        Level.Should,
        "A cancelled warning should stay in the list for review, marked as cancelled."
    );
}
