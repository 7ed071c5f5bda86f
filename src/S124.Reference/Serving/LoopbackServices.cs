using System.Collections.Concurrent;
using System.Net;
using S124.Reference.Serving.Http;

namespace S124.Reference.Serving;

/// <summary>
/// Gives the services of a run their addresses. A server is slow to start, so they share one, on 127.0.0.1 and a free
/// port.
/// </summary>
internal static class LoopbackServices
{
    private static readonly ConcurrentDictionary<string, WeakReference<ReferenceService>> ByName = new();
    private static readonly Lazy<WebServer> Server = new(() =>
        new WebServer(new IPEndPoint(IPAddress.Loopback, 0), Route)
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
        return new Uri(Server.Value.Url, $"{name}/");
    }

    private static Task<WireReply> Route(WireRequest request)
    {
        if (request.Path.Split('/', 3) is ["", var name, var path] && Named(name) is { } service)
        {
            return service.Answer(request with { Path = $"/{path}" });
        }

        return Task.FromResult(WireReply.Refusal(404, "No service is open at this address."));
    }

    private static ReferenceService? Named(string name) =>
        ByName.TryGetValue(name, out var reference) && reference.TryGetTarget(out var service) ? service : null;
}
