using System.Net;
using System.Net.Http.Headers;
using System.Net.Sockets;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Xml;

namespace S124.Reference.Serving.Secom;

/// <summary>
/// The one place to which a subscription pushes. No redirect is followed and no proxy is used. Unless the operator
/// allows more, the place is on the subscriber's own address, so that a client cannot turn the service on a third
/// machine.
/// </summary>
internal sealed class Callback : IDisposable
{
    private static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(30);

    private readonly Uri url;
    private readonly HttpClient client;

    /// <param name="pinned">Where to connect, whatever the URL's name resolves to.</param>
    private Callback(Uri url, IPAddress? pinned, ServiceSettings settings)
    {
        this.url = url;
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
        };
        if (url.Scheme == Uri.UriSchemeHttps)
        {
            var authority = settings.Authority;
            handler.SslOptions = ClientTls.Showing(
                TestIdentity.Service(authority),
                authority.Trust,
                settings.ClientRoots
            );
        }

        if (pinned is not null)
        {
            handler.ConnectCallback = (context, cancellation) =>
                Connect(new IPEndPoint(pinned, context.DnsEndPoint.Port), cancellation);
        }

        client = new HttpClient(handler) { Timeout = ReplyTimeout };
    }

    public string Address => url.Authority;

    /// <summary>Null unless the text is an http or https URL with no user and no query.</summary>
    public static Uri? UrlOf(string endpoint) =>
        Uri.TryCreate(endpoint, UriKind.Absolute, out var url)
        && url is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            ? url
            : null;

    /// <exception cref="RefusalException">The endpoint is not an HTTP URL, or is on another machine.</exception>
    public static Callback Register(
        string endpoint,
        IPAddress subscriber,
        SecomVersion version,
        ServiceSettings settings
    )
    {
        var anywhere = settings.AnyCallback;
        if (UrlOf(endpoint) is not { } url)
        {
            throw new RefusalException(
                400,
                "'callbackEndpoint' has to be an http or https URL with no user and no query, "
                    + $"not {Quote.Of(endpoint)}."
            );
        }

        var stated = IPAddress.TryParse(url.IdnHost, out var address) ? address : null;
        var isElsewhere = stated is not null && !IsSameMachine(stated, subscriber);
        if (isElsewhere && !anywhere)
        {
            throw new RefusalException(
                403,
                $"'callbackEndpoint' has to be on the address that subscribes, {subscriber}."
            );
        }

        return new Callback(
            new Uri($"{url.AbsoluteUri.TrimEnd('/')}/{version.Path}/object"),
            pinned: anywhere ? null : (stated ?? subscriber),
            settings
        );
    }

    /// <summary>The status of the reply, or 0 and the reason for which none came.</summary>
    public async Task<(int Status, string Problem)> Post(byte[] json)
    {
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, url)
            {
                Content = new ByteArrayContent(json)
                {
                    Headers = { ContentType = new MediaTypeHeaderValue("application/json") },
                },
            };
            using var reply = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
            return ((int)reply.StatusCode, "");
        }
        catch (Exception failure)
            when (failure is HttpRequestException or OperationCanceledException or ObjectDisposedException)
        {
            return (0, failure.Message);
        }
    }

    public void Dispose() => client.Dispose();

    private static bool IsSameMachine(IPAddress one, IPAddress other) =>
        one.Equals(other) || (IPAddress.IsLoopback(one) && IPAddress.IsLoopback(other));

    private static async ValueTask<Stream> Connect(IPEndPoint to, CancellationToken cancellation)
    {
        var socket = new Socket(to.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(to, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
