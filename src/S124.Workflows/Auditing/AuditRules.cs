using S124.Conformance.Core;
using S124.Results;

namespace S124.Workflows.Auditing;

/// <summary>What an audit asks of an issuer, beyond the validator's checks and the rules of a producer.</summary>
internal static class AuditRules
{
    public const string NoTrust = "No --trust was given, so it is not known who signed.";

    public static readonly Rule Trusted = new(
        "signer-is-trusted",
        Clause.S100_15_8_3,
        Level.Must,
        "A signer's certificate leads to the scheme administrator's root."
    );

    public static readonly Rule Consistent = new(
        "series-is-consistent",
        Clause.Ps8_7,
        Level.Must,
        "The datasets of a series agree with one another."
    );

    public static readonly Rule InOrder = new(
        "numbered-in-order",
        Clause.Ps1_4_2,
        Level.Should,
        "A series is a numbered sequence, so a later warning should not have a lower number."
    );

    public static readonly Rule Weekly = new(
        "weekly-bulletin",
        Clause.Ps8_1_3,
        Level.Should,
        "A series that publishes bulletins should do so at least weekly, as S-53 prescribes."
    );

    public static readonly Rule ReachesHazard = new(
        "in-force-when-hazard-begins",
        Clause.Ps11_1_2,
        Level.Must,
        "A warning must be visible during its fixedDateRange, so it must not expire before that begins."
    );

    public static readonly Rule CoversHazard = new(
        "in-force-until-hazard-ends",
        Clause.Ps11_1_2,
        Level.Should,
        "A warning should not expire before the end of the period that it states."
    );

    public static readonly Rule EndsWithHazard = new(
        "ends-after-its-period",
        Clause.Ps9_3,
        Level.Should,
        "The end of a period ends no warning, so a warning whose period is over should expire or be cancelled."
    );

    public static readonly Rule CancelsAsText = new(
        "cancels-what-the-text-does",
        Clause.Ps9_3,
        Level.Should,
        "A dataset should cancel the warnings that its text cancels, and not others in their place."
    );

    public static readonly Rule Readable = new(
        "broadcast-is-readable",
        Clause.Ps8_7,
        Level.Must,
        "A broadcast warning can be read, and has a time of issue, a text and a number of its own."
    );

    public static readonly Rule ClearCancellation = new(
        "broadcast-cancels-clearly",
        Clause.Ps9_3,
        Level.Should,
        "A broadcast that cancels should name an earlier warning by its series, number and year."
    );

    public static readonly Rule ClearEnd = new(
        "broadcast-ends-clearly",
        Clause.Ps9_3,
        Level.Should,
        "A broadcast that ends itself should state a whole date-time group."
    );

    public static readonly Rule ClearPlace = new(
        "broadcast-places-clearly",
        Clause.Ps8_8,
        Level.Should,
        "A broadcast should give whole positions, and an outline that does not cross itself."
    );
}
