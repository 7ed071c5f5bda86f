using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>What holds a receiver to its own word, and to what it has authenticated.</summary>
internal static class IntegrityRules
{
    public static readonly Rule Consistent = new(
        "reply-is-consistent",
        Clause.Ps8_7,
        Level.Must,
        "One identifier is one warning, with one status. A receiver does not give a warning as in force and also as "
            + "cancelled or missing."
    );

    public static readonly Rule AuthenticStays = new(
        "authentic-warning-stays",
        Clause.Ps9_5,
        Level.Must,
        "What fails authentication (S-100 Part 15) never ends or displaces a warning that is authentic."
    );

    public static readonly Rule RejectedHasNoEffect = new(
        "rejected-has-no-effect",
        Clause.Ps9_2_1,
        Level.Must,
        "A file that the receiver says it has rejected has no effect: it is not in force, and it ends nothing."
    );
}
