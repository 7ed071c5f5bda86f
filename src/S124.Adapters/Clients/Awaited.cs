namespace S124.Adapters.Clients;

/// <summary>How the wait for a line from an adapter ended.</summary>
internal enum Awaited
{
    /// <summary>A whole line came.</summary>
    Line,

    /// <summary>The request was sent, and no whole line came in time.</summary>
    TimedOut,

    /// <summary>The adapter did not take the whole request from its stdin in time.</summary>
    NotRead,

    /// <summary>The adapter exited, or closed its stdout.</summary>
    Ended,

    /// <summary>The line is longer than a reply may be.</summary>
    TooLong,

    /// <summary>The adapter wrote more to its stderr than it may during one request.</summary>
    ErrorFlood,
}
