namespace S124.Conformance.Voyages.Channels.Secom;

/// <summary>What goes wrong in one fetch. It lasts for the whole fetch, however often the ship tries.</summary>
/// <param name="SparesFirstPage">Whether only the pages after the first are struck.</param>
/// <param name="Status">The HTTP status of a refusal.</param>
internal sealed record LinkFault(LinkFaultKind Kind, bool SparesFirstPage = false, int Status = 503);

internal enum LinkFaultKind
{
    /// <summary>The connection is closed with no reply.</summary>
    Unanswered,

    Refused,

    /// <summary>The connection is closed within the first item of the reply.</summary>
    Cut,

    /// <summary>The link's provider answers in place of the service, with status 200.</summary>
    LoginPage,
}
