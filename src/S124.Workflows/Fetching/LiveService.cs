using System.Security.Authentication;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Secom;
using S124.Secom;

namespace S124.Workflows.Fetching;

/// <summary>A SECOM service that is not under test. It is sent only GET requests, one at a time.</summary>
internal sealed class LiveService : IDisposable
{
    private readonly HttpClient http;
    private readonly HttpEndpoint endpoint;
    private readonly RequestPace pace;

    public LiveService(HttpEndpoint endpoint, RequestPace pace)
    {
        this.endpoint = endpoint;
        this.pace = pace;
        http = endpoint.CreateClient();
        http.MaxResponseContentBufferSize = WireFormat.MaxReplyBytes;
        Client = new SecomClient(
            new ServiceClient(new ServiceEndpoint(endpoint.UrlWithPath.TrimEnd('/')), Capability.Secom.Name)
            {
                Http = http,
                Pace = pace,
            }
        );
    }

    public SecomClient Client { get; }

    /// <summary>For a report, and so without anything that could be a secret.</summary>
    public string Url => endpoint.PublicUrl.TrimEnd('/');

    public int LastStatus => pace.LastStatus;

    /// <summary>Exchange sets where they are offered, since they carry the producer's own signature.</summary>
    public SecomContainer? BestContainer => Client.Offer.Containers(SecomOffer.Get) is [.., var last] ? last : null;

    /// <summary>All that Get offers with no filter.</summary>
    /// <exception cref="UsageException">It cannot be had, which says nothing about what is in force.</exception>
    public Listing<Payload> ReadAll()
    {
        try
        {
            return Listing.Read(() => Client.Get(new SecomFilter(Container: BestContainer)));
        }
        catch (Exception failure) when (failure is ServiceException or AdapterException)
        {
            var advice = LastStatus is 401 or 403 ? " It may need --cert or --header." : "";
            throw new UsageException($"{Url} cannot be read: {Explain(failure)}.{advice}");
        }
    }

    /// <summary>The message of a failure, without the secrets that a service may echo.</summary>
    public string Explain(Exception failure)
    {
        var isOfTls = failure.GetBaseException() is AuthenticationException;
        var message = isOfTls
            ? $"TLS failed, so it may need --ca or --cert: {failure.GetBaseException().Message}"
            : failure.Message;
        return endpoint.Redact(message).TrimEnd('.', ' ');
    }

    public void Dispose() => http.Dispose();
}
