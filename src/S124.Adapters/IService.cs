namespace S124.Adapters;

/// <summary>
/// The <c>service</c> role: a server that distributes warnings. The suite publishes through this interface, and plays
/// the ship over HTTP.
/// </summary>
public interface IService : IImplementation
{
    /// <summary>Forgets every dataset, session and subscription, and says where the service listens.</summary>
    OpenReply Open(OpenRequest request);

    /// <summary>
    /// Sets the service's clock and hands it the coordinator's datasets. It returns once a ship that asks would get
    /// them.
    /// </summary>
    void Publish(PublishRequest request);
}

/// <summary>
/// A service with the capability <c>fetch</c> or <c>series-requests</c>: its adapter plays the ship's end of the
/// service's own wire form.
/// </summary>
public interface IFetchService : IService
{
    /// <summary>Asks the service, as a client would, and gives what came.</summary>
    FetchReply Fetch(FetchRequest request);
}

/// <summary>Starts a scenario.</summary>
/// <param name="Now">The simulated clock, which never runs backwards until the next <c>open</c>.</param>
/// <param name="Certificates">
/// In PEM form: the certificate with which the ship signs SECOM envelopes and which it shows in TLS, then its root.
/// </param>
public sealed record OpenRequest(DateTimeOffset Now, IReadOnlyList<string> Certificates)
{
    /// <summary>
    /// Where the ship takes pushes in SECOM version 1, whose subscriptions name no callback. It stands in for the
    /// ship's entry in a service registry.
    /// </summary>
    public string? Callback { get; init; }
}

/// <summary>Where the service listens, for each protocol that it declares.</summary>
/// <param name="Trust">
/// The roots, in PEM form, under which it signs, and serves TLS. Without them a signature is checked, but not its
/// signer.
/// </param>
public sealed record OpenReply(
    ServiceEndpoint? Iala = null,
    ServiceEndpoint? Secom = null,
    IReadOnlyList<string>? Trust = null
);

/// <summary>One protocol's address.</summary>
/// <param name="Url">What stands before <c>StartSession</c>, or before <c>v1/ping</c> or <c>v2/ping</c>.</param>
/// <param name="Delay">
/// How many real seconds an update may take to reach a subscriber after <c>publish</c> is answered; by default 5.
/// </param>
public sealed record ServiceEndpoint(string Url, double? Delay = null);

/// <summary>Bare datasets that the coordinator issues at this time. With none, only the clock moves.</summary>
public sealed record PublishRequest(DateTimeOffset Now, IReadOnlyList<FileContent> Files);

/// <summary>A client's request.</summary>
/// <param name="Want"><c>warnings</c>, or with <c>series-requests</c> also <c>bulletin</c> and <c>series</c>.</param>
/// <param name="Ship">Names a client. One that has asked before may be given only what is new to it.</param>
/// <param name="Area">WKT, in which x is the longitude.</param>
/// <param name="Series">Only this series.</param>
/// <param name="Ids">Only these warnings.</param>
public sealed record FetchRequest(
    DateTimeOffset Now,
    string Want,
    string? Ship = null,
    string? Area = null,
    SeriesName? Series = null,
    IReadOnlyList<MessageId>? Ids = null
);

/// <summary>What the service gave.</summary>
/// <param name="Complete">
/// Whether the files hold all that is in force of what was asked for, so that a ship may drop the rest (PS 8.1.3).
/// </param>
/// <param name="Series">The answer where <c>series</c> was wanted.</param>
public sealed record FetchReply(
    IReadOnlyList<FileContent>? Files = null,
    bool? Complete = null,
    IReadOnlyList<SeriesName>? Series = null
);

/// <summary>A series, by its <c>agencyResponsibleForProduction</c> and its <c>nameOfSeries</c>.</summary>
public sealed record SeriesName(string Agency, string Series);
