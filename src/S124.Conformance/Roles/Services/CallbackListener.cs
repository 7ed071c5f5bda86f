using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using S124.Adapters.Protocol;

namespace S124.Conformance.Roles.Services;

/// <summary>A ship's SECOM callback. All of them share one listener on 127.0.0.1, and one that is disposed answers 503, as a ship out of reach.</summary>
internal sealed class CallbackListener : IDisposable
{
    private static readonly ConcurrentDictionary<string, CallbackListener> Open = new();
    private static readonly Lazy<string> Root = new(Listen);

    private readonly string name = $"{Guid.NewGuid():N}";
    private readonly BlockingCollection<byte[]> pushes = [];

    public CallbackListener() => Open[name] = this;

    public string Url => Root.Value + name;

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
            using var body = new MemoryStream();
            var chunk = new byte[8192];
            while (
                body.Length <= WireFormat.MaxReplyBytes
                && await context.Request.InputStream.ReadAsync(chunk) is > 0 and var count
            )
            {
                body.Write(chunk, 0, count);
            }

            var path = context.Request.Url!.AbsolutePath.Trim('/').Split('/');
            var mailbox = Open.GetValueOrDefault(path[0]);

            // A service may also send notices of the subscription itself, which hold no data.
            if (path[^1] == "object" || path.Length == 1)
            {
                mailbox?.pushes.Add(body.ToArray());
            }

            (context.Response.StatusCode, context.Response.ContentType) = (
                mailbox is null ? 503 : 200,
                "application/json"
            );
            context.Response.Close("{}"u8.ToArray(), willBlock: true);
        }
        catch (Exception gone) when (gone is IOException or HttpListenerException or ObjectDisposedException)
        {
            context.Response.Abort();
        }
    }
}
