using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using S124.Adapters.Protocol;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>
/// A ship's SECOM callback. All callbacks share one listener on 127.0.0.1. A disposed callback answers 503, like a ship
/// that is out of reach.
/// </summary>
internal sealed class CallbackListener : IDisposable
{
    private static readonly ConcurrentDictionary<string, CallbackListener> Open = new();
    private static readonly Lazy<string> Root = new(Listen);

    private readonly string name;
    private readonly BlockingCollection<byte[]> pushes = [];

    /// <param name="name">From <see cref="NewName"/>. It may be opened again once it is disposed.</param>
    public CallbackListener(string name)
    {
        this.name = name;
        Open[name] = this;
    }

    /// <summary>Tells apart the times for which one name was opened.</summary>
    public Guid Id { get; } = Guid.NewGuid();

    public string Url => UrlOf(name);

    public static string NewName() => $"{Guid.NewGuid():N}";

    public static string UrlOf(string name) => Root.Value + name;

    public byte[]? Take(TimeSpan wait) => pushes.TryTake(out var push, wait) ? push : null;

    public void Dispose() => Open.TryRemove(name, out _);

    /// <summary><see cref="HttpListener"/> cannot pick a port, so it is given one that was free a moment ago.</summary>
    private static string Listen()
    {
        for (var tries = 1; ; tries++)
        {
            using var probe = new TcpListener(IPAddress.Loopback, 0);
            probe.Start();
            var root = $"http://127.0.0.1:{((IPEndPoint)probe.LocalEndpoint).Port}/";
            probe.Stop();
            try
            {
                var listener = new HttpListener { Prefixes = { root } };
                listener.Start();
                _ = Task.Run(async () =>
                {
                    while (true)
                    {
                        _ = Answer(await listener.GetContextAsync());
                    }
                });
                return root;
            }
            catch (HttpListenerException) when (tries < 10)
            {
                // Another program took the port.
            }
        }
    }

    private static async Task Answer(HttpListenerContext context)
    {
        try
        {
            var body = await ReadBody(context.Request);
            var path = context.Request.Url!.AbsolutePath.Trim('/').Split('/');
            var callback = Open.GetValueOrDefault(path[0]);

            // A service may also send notifications about the subscription itself, which hold no data.
            var isUpload = path[^1] == "object" || path.Length == 1;
            if (isUpload)
            {
                callback?.pushes.Add(body);
            }

            context.Response.StatusCode = (int)(
                callback is null ? HttpStatusCode.ServiceUnavailable : HttpStatusCode.OK
            );
            context.Response.ContentType = "application/json";
            context.Response.Close("{}"u8.ToArray(), willBlock: true);
        }
        catch (Exception gone) when (gone is IOException or HttpListenerException or ObjectDisposedException)
        {
            context.Response.Abort();
        }
    }

    /// <summary>Stops reading once the body is past the limit of a reply.</summary>
    private static async Task<byte[]> ReadBody(HttpListenerRequest request)
    {
        using var body = new MemoryStream();
        var chunk = new byte[8192];
        while (body.Length <= WireFormat.MaxReplyBytes)
        {
            var count = await request.InputStream.ReadAsync(chunk);
            if (count == 0)
            {
                break;
            }

            body.Write(chunk, 0, count);
        }

        return body.ToArray();
    }
}
