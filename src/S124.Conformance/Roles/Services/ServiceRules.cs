using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Services;

/// <summary>
/// What the sources ask of a service. IALA-A is the annex of the IALA guideline, and a SECOM clause names an interface,
/// since the standard is not public.
/// </summary>
internal static class ServiceRules
{
    public static readonly Rule KeepsUpToDate = new(
        "service/keeps-up-to-date",
        Clause.Ps8_1_3,
        Level.Must,
        "By bulletin or by content verification, a service leaves the ship with each warning that is in "
            + "force, and with none that has ended."
    );

    public static readonly Rule Unchanged = new(
        "service/unchanged",
        Clause.Ps9_4,
        Level.Must,
        "A service passes on the warning that was issued: its text and its cancellationDate are never changed."
    );

    public static readonly Rule SendsUnplaced = new(
        "service/unplaced",
        Clause.Ps8_1_3,
        Level.Should,
        "A warning with no geometry, or one that only affects the area, should be sent to a ship that asks by area."
    );

    public static readonly Rule MetaData = new(
        "iala/metadata",
        Clause.IalaA_3_2,
        Level.Must,
        "A service describes itself and its operations, with or without a session (NWS-RQ2)."
    );

    public static readonly Rule Session = new(
        "iala/session",
        Clause.IalaA_3_5,
        Level.Must,
        "KeepAlive resets a session's time-out, and EndSession ends it. "
            + "A ship whose session is gone is refused or sent everything, "
            + "and is never left to think that nothing changed."
    );

    public static readonly Rule Capability = new(
        "secom/capability",
        Clause.SecomCapability,
        Level.Must,
        "Capability names S-124, and the interfaces that the service implements."
    );

    public static readonly Rule Ping = new(
        "secom/ping",
        Clause.SecomPing,
        Level.Must,
        "A service that is running answers Ping."
    );

    public static readonly Rule Get = new(
        "secom/get",
        Clause.SecomGet,
        Level.Must,
        "Get returns what its filters select. Pages keep to their size, and together hold each of totalItems once. "
            + "In version 2 they start at 1."
    );

    public static readonly Rule Totals = new(
        "secom/totals",
        Clause.SecomGet,
        Level.Should,
        "totalItems counts the items of all pages. Peers of version 1 differ, but a client that believes a lower "
            + "count stops early, and misses warnings."
    );

    public static readonly Rule OffersContainer = new(
        "secom/container",
        Clause.SecomGet,
        Level.Should,
        "A service may offer bare datasets, exchange sets or both. Each that Capability names is tested."
    );

    public static readonly Rule SignsData = new(
        "secom/signs-data",
        Clause.SecomSignature,
        Level.Should,
        "A signature is over the data itself. One over its digest proves as much, but clients that are built on "
            + "SECOMLib cannot verify it."
    );

    public static readonly Rule Summary = new(
        "secom/summary",
        Clause.SecomGetSummary,
        Level.Must,
        "Each item of a summary can be had from Get by its dataReference."
    );

    public static readonly Rule Refuses = new(
        "secom/refuses",
        Clause.SecomGet,
        Level.Should,
        "A request that breaks the OpenAPI file is refused with a 4xx status."
    );

    public static readonly Rule Verifies = new(
        "secom/verifies",
        Clause.SecomSignature,
        Level.Must,
        "An envelope that was changed after it was signed is refused."
    );

    public static readonly Rule SignsEnvelope = new(
        "secom/signs-envelope",
        Clause.SecomSignature,
        Level.Should,
        "A pushed envelope is signed over its values, joined by dots. Public implementations differ on which "
            + "values, so a mismatch is only warned."
    );

    public static readonly Rule TakesAcknowledgement = new(
        "secom/acknowledgement",
        Clause.SecomAcknowledgement,
        Level.Should,
        "A correctly signed acknowledgement is taken. One that names no algorithm, as some clients send, is "
            + "verified with the configured one."
    );

    public static readonly Rule StopsPushing = new(
        "secom/stops-pushing",
        Clause.SecomSubscription,
        Level.Must,
        "Nothing is pushed once a subscription is removed or its period has ended."
    );

    public static readonly Rule OnRequest = new(
        "draft/on-request",
        Clause.DraftTag11_2_2,
        Level.Must,
        "On request, a service gives its series, all that is in force in a series, the series' valid "
            + "bulletin, and the datasets of a list of identifiers."
    );

    public static readonly Rule OnlyRequested = OnRequest with { Id = "draft/only-requested", Level = Level.Should };
}
