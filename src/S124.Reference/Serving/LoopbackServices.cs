using System.Collections.Concurrent;
using System.Net;

namespace S124.Reference.Serving;

/// <summary>Gives the stations of a run their addresses. A server is slow to start, so they share one, on 127.0.0.1 and a free port.</summary>
internal static class LoopbackServices
{
    private static readonly ConcurrentDictionary<string, WeakReference<ReferenceService>> ByName = new();
    private static readonly Lazy<WebServer> Server = new(() =>
        new WebServer(new IPEndPoint(IPAddress.Loopback, 0), Route)
    );

    /// <summary>The URL that leads to the station for as long as its owner holds it.</summary>
    public static Uri Add(ReferenceService station)
    {
        foreach (var (gone, _) in ByName.Where(entry => !entry.Value.TryGetTarget(out _)))
        {
            ByName.TryRemove(gone, out _);
        }

        var name = $"{Guid.NewGuid():N}";
        ByName[name] = new(station);
        return new Uri(Server.Value.Url, $"{name}/");
    }

    private static Task<WireReply> Route(WireRequest request) =>
        request.Path.Split('/', 3) is ["", var name, var path]
        && ByName.TryGetValue(name, out var held)
        && held.TryGetTarget(out var station)
            ? station.Answer(request with { Path = $"/{path}" })
            : Task.FromResult(WireReply.Refusal(404, "No service is open at this address."));
}
