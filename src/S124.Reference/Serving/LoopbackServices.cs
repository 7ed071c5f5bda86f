using System.Collections.Concurrent;
using System.Net;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Serving;

/// <summary>
/// Gives the services of a run their addresses. A server is slow to start, so they share one, on 127.0.0.1 and a free
/// port. Those that demand a client certificate share another, with TLS.
/// </summary>
internal static class LoopbackServices
{
    private static readonly ConcurrentDictionary<string, WeakReference<ReferenceService>> ByName = new();
    private static readonly Lazy<WebServer> Server = new(() =>
        new WebServer(new IPEndPoint(IPAddress.Loopback, 0), Route)
    );

    private static readonly Lazy<WebServer> TlsServer = new(() =>
        new WebServer(
            new IPEndPoint(IPAddress.Loopback, 0),
            Route,
            [TestIdentity.Server(TestAuthority.Ephemeral).Tls.TargetCertificate],
            asksForCertificate: true
        )
    );

    /// <summary>The URL that leads to the service for as long as the caller keeps the service alive.</summary>
    public static Uri Add(ReferenceService service)
    {
        foreach (var (gone, _) in ByName.Where(entry => !entry.Value.TryGetTarget(out _)))
        {
            ByName.TryRemove(gone, out _);
        }

        var name = $"{Guid.NewGuid():N}";
        ByName[name] = new(service);
        var server = service.Settings.ClientRoots is null ? Server : TlsServer;
        return new Uri(server.Value.Url, $"{name}/");
    }

    private static Task<WireReply> Route(WireRequest request)
    {
        if (request.Path.Split('/', 3) is ["", var name, var path] && Named(name) is { } service)
        {
            return service.Answer(request with { Path = $"/{path}", Root = $"{request.Root}/{name}" });
        }

        return Task.FromResult(WireReply.Refusal(404, "No service is open at this address."));
    }

    private static ReferenceService? Named(string name) =>
        ByName.TryGetValue(name, out var reference) && reference.TryGetTarget(out var service) ? service : null;
}
