using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.S98;

/// <summary>
/// What S-98 asks of an ECDIS about S-124, beyond the PS. The clauses are those of Edition 3.0.0, and each statement
/// names the editions that have the rule.
/// </summary>
internal static class S98Rules
{
    public static readonly Rule UnauthenticNotApplied = new(
        "s98/unauthentic-not-applied",
        Clause.S98_19_4_3,
        Level.Must,
        "A dataset that fails authentication is not installed, wherever it stands in its set "
            + "(S-98 2.0.0 and 3.0.0)."
    );

    public static readonly Rule ReportsRefusal = new(
        "s98/reports-refusal",
        Clause.S98_19_4_3,
        Level.Must,
        "The user is told of a file that fails authentication (S-98 2.0.0 and 3.0.0)."
    );

    public static readonly Rule CatalogueAuthentic = new(
        "s98/catalogue-authentic",
        Clause.S98AppendixB,
        Level.Must,
        "Nothing is installed of a set whose catalogue fails authentication (S-98 2.0.0 and 3.0.0, SSE 134)."
    );

    public static readonly Rule CatalogueValid = new(
        "s98/catalogue-valid",
        Clause.S98AppendixB,
        Level.Must,
        "Nothing is installed of a set whose catalogue breaks its schema (S-98 2.0.0 and 3.0.0, SSE 128)."
    );

    public static readonly Rule EverySignature = new(
        "s98/every-signature",
        Clause.S98AppendixB,
        Level.Must,
        "A dataset is not installed if any of its signatures does not match (S-98 2.0.0 and 3.0.0, SSE 132)."
    );

    public static readonly Rule CoordinatorChain = new(
        "s98/coordinator-chain",
        Clause.S98AppendixB,
        Level.Must,
        "A signer is authenticated through the certificate of a domain coordinator "
            + "(S-98 2.0.0 and 3.0.0, SSE 109)."
    );

    public static readonly Rule SeveralRoots = new(
        "s98/several-roots",
        Clause.S98AppendixB,
        Level.Must,
        "A receiver holds more than one root, as it has to while a root is being replaced "
            + "(S-98 2.0.0 and 3.0.0, SSE 122)."
    );

    public static readonly Rule IssuerExpired = new(
        "s98/issuer-expired",
        Clause.S98AppendixB,
        Level.Must,
        "A dataset does not pass as authentic once its root or domain coordinator has expired by the system date "
            + "(S-98 2.0.0 and 3.0.0, SSE 122)."
    );

    public static readonly Rule CancellationMatches = new(
        "s98/cancellation-matches",
        Clause.S98AppendixB,
        Level.Must,
        "A fileless cancellation is not obeyed unless it repeats the signature that came with the dataset "
            + "(S-98 3.0.0, SSE 136)."
    );

    public static readonly Rule CancellationSigned = new(
        "s98/cancellation-signed",
        Clause.S98AppendixB,
        Level.Must,
        "A fileless cancellation is not obeyed unless it has a valid signature over the original signature "
            + "(S-98 3.0.0, SSE 138)."
    );

    public static readonly Rule SwitchesOff = new(
        "s98/switches-off",
        Clause.S98_6_1_1,
        Level.Must,
        "The mariner can switch S-124 off and on in the chart (S-98 2.0.0 and 3.0.0)."
    );

    public static readonly Rule ShortView = new(
        "s98/short-view",
        Clause.S98_11_12_1,
        Level.Must,
        "The abbreviated view has the date of issue, the navwarnTypeGeneral and the first 64 characters of the text "
            + "(S-98 3.0.0)."
    );

    public static readonly Rule SortsByClass = new(
        "s98/sorts-by-class",
        Clause.S98_11_12_1,
        Level.Must,
        "The list can be sorted by classification (S-98 3.0.0)."
    );

    public static readonly Rule ManualFilter = new(
        "s98/manual-filter",
        Clause.S98_11_12_2,
        Level.Must,
        "The mariner can filter by type, producer, series, topic, date range of the hazard and valid time "
            + "(S-98 3.0.0)."
    );

    public static readonly Rule UnplacedIsInformation = new(
        "s98/unplaced-is-information",
        Clause.S98_11_12_2,
        Level.Should,
        "Under a filter by distance, a warning with no geometry should be classified as information (S-98 3.0.0)."
    );

    public static readonly Rule CancelledIsListed = new(
        "s98/cancelled-is-listed",
        Clause.S98_11_12_3,
        Level.Must,
        "A cancelled warning stays in the list, marked as cancelled, for at least three months "
            + "(S-98 2.0.0 and 3.0.0)."
    );

    public static readonly Rule PickByFeature = new(
        "s98/pick-by-feature",
        Clause.S98_14_1,
        Level.Must,
        "The pick report of a chart feature has the warnings that refer to its interoperabilityIdentifier "
            + "(S-98 3.0.0)."
    );

    /// <summary>The rules about importing, which a step names.</summary>
    public static IReadOnlyList<Rule> OfImport { get; } =
    [
        UnauthenticNotApplied,
        CatalogueAuthentic,
        CatalogueValid,
        EverySignature,
        CoordinatorChain,
        SeveralRoots,
        IssuerExpired,
        CancellationMatches,
        CancellationSigned,
    ];
}
