using S124.Signatures;

namespace S124.Reference.Serving;

/// <summary>How a <see cref="ReferenceService"/> is run.</summary>
/// <param name="Clock">The time by which warnings are in force.</param>
/// <param name="LinkClock">
/// The time by which clients time out. This clock stays real while a voyage is accelerated.
/// </param>
internal sealed record ServiceSettings(
    Func<DateTimeOffset> Clock,
    Func<DateTimeOffset> LinkClock,
    TestAuthority Authority
)
{
    /// <summary>How long a session may be silent, and a callback may fail, before it is freed.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromHours(1);

    /// <summary>The most sessions, and the most subscriptions.</summary>
    public int MostClients { get; init; } = 10_000;

    /// <summary>Whether a callback may be at another address than that of the client who registers it.</summary>
    public bool AnyCallback { get; init; }

    /// <summary>
    /// The signers whose SECOM envelopes are accepted. With none, a signature has only to match the certificate that
    /// comes with it.
    /// </summary>
    public IReadOnlyList<Certificate> Clients { get; init; } = [];

    /// <summary>
    /// Where subscribers of SECOM version 1 take their pushes. It stands in for a service registry. Without it, that
    /// version has no subscriptions.
    /// </summary>
    public string? RegisteredCallback { get; init; }

    /// <summary>If given, only a client whose TLS certificate lies under one of these is served.</summary>
    public TrustStore? ClientRoots { get; init; }

    /// <summary>Told of each request and each push, from any thread.</summary>
    public Action<LogEntry>? Log { get; init; }
}

/// <summary>One request to the service, or one push from it.</summary>
/// <param name="Status">The HTTP status, or 0 where none came.</param>
internal sealed record LogEntry(
    DateTimeOffset At,
    string Address,
    string? Client,
    string Request,
    int Status,
    string Remark
);
