using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Services;

/// <summary>The clauses under which one protocol is judged on what all of them do.</summary>
/// <param name="Signature">Null where the suite does not see the signatures.</param>
/// <param name="Resending">Under which clause it should send nothing twice.</param>
internal sealed record ProtocolClauses(
    string Protocol,
    Clause Query,
    Clause Subscription,
    Clause? Signature,
    Clause Resending
)
{
    public Rule Answers =>
        new(
            $"{Protocol}/answers",
            Query,
            Level.Must,
            "A well-formed request gets a well-formed reply, which holds S-124 datasets."
        );

    public Rule Intersects =>
        new(
            $"{Protocol}/intersects",
            Query,
            Level.Must,
            "A query by area returns every warning in force that intersects the area."
        );

    public Rule NoExtras =>
        new(
            $"{Protocol}/no-extras",
            Query,
            Level.Should,
            "A query should return no warning that lies clear of what was asked for."
        );

    public Rule Notifies =>
        new(
            $"{Protocol}/notifies",
            Subscription,
            Level.Must,
            "A subscriber is sent each new warning that it has subscribed to."
        );

    public Rule SendsOnce =>
        new(
            $"{Protocol}/sends-once",
            Resending,
            Level.Should,
            "Within a session or a subscription, a service sends only what the ship has not yet been sent."
        );

    public Rule? Signs =>
        Signature is null
            ? null
            : new(
                $"{Protocol}/signs",
                Signature,
                Level.Must,
                "Each dataset comes with a signature that matches it, by a signer under the service's root. "
                    + "In the IALA web service it spans the timestamp too."
            );
}
