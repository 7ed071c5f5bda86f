using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Secom;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Http;

/// <summary>How the suite's ship reaches a service over TLS.</summary>
/// <param name="trust">The roots that the adapter gave. The system's are trusted too.</param>
internal sealed class ShipTls(TestAuthority authority, TrustStore? trust) : IDisposable
{
    private HttpClient? http;

    /// <summary>A client that shows the ship's certificate, if the service asks for one.</summary>
    public ServiceClient Connect(ServiceEndpoint? endpoint, Capability protocol)
    {
        var plain = new ServiceClient(endpoint, protocol.Name);
        return plain.Root.Scheme == Uri.UriSchemeHttps
            ? new ServiceClient(endpoint, protocol.Name) { Http = http ??= CreateClient() }
            : plain;
    }

    public void Dispose() => http?.Dispose();

    private HttpClient CreateClient()
    {
        var handler = DirectHttp.CreateHandler();
        handler.SslOptions = ClientTls.Showing(TestIdentity.Ship(authority), trust);
        return new HttpClient(handler)
        {
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = WireFormat.MaxReplyBytes,
        };
    }
}
