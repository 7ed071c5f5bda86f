namespace S124.Conformance.Roles.Services;

/// <summary>
/// The ship's end of one protocol. An area is WKT, or null for everywhere. Each method may throw
/// <see cref="ServiceException"/>.
/// </summary>
internal interface IServiceLink
{
    ProtocolClauses Clauses { get; }

    /// <summary>How long an update may take to reach a subscriber.</summary>
    TimeSpan Delay { get; }

    ServiceReply Ask(string? area);

    /// <summary>Subscribes, and gives what is in force now.</summary>
    ServiceReply Subscribe(string? area);

    /// <summary>The next thing that the subscription brings, or null if nothing comes in that time.</summary>
    ServiceReply? Collect(TimeSpan wait);

    /// <summary>
    /// The link fails: the service is told nothing, and what it sends is lost. The next request starts afresh.
    /// </summary>
    void Cut();

    /// <summary>Ends the session, or removes the subscription.</summary>
    void Leave();
}
