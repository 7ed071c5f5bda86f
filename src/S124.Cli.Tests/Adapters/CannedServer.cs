using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Text;

namespace S124.Cli.Tests.Adapters;

/// <summary>
/// A server on the loopback interface that gives every request the same bytes, HTTP or not, and then keeps the
/// connection open.
/// </summary>
internal sealed class CannedServer : IDisposable
{
    public const string Hello = """{"name":"canned","version":"1","roles":["receiver"]}""";

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public CannedServer(string response, SslServerAuthenticationOptions? tls = null)
    {
        listener.Start();
        Url = $"{(tls is null ? "http" : "https")}://{listener.LocalEndpoint}/s124";
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync(), response, tls);
            }
        });
    }

    public string Url { get; }

    public ConcurrentQueue<string> Requests { get; } = [];

    public static string Response(string body, string status = "200 OK") =>
        $"HTTP/1.1 {status}\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync(TcpClient client, string response, SslServerAuthenticationOptions? tls)
    {
        using var owned = client;
        using Stream stream = tls is null ? client.GetStream() : new SslStream(client.GetStream());
        try
        {
            await (stream is SslStream secure ? secure.AuthenticateAsServerAsync(tls!) : Task.CompletedTask);
            using var reader = new StreamReader(stream, Encoding.Latin1);
            List<string> head = [];
            while (await reader.ReadLineAsync() is { } line)
            {
                head.Add(line);
                if (line.Length == 0)
                {
                    var length = head.Find(field => field.StartsWith("Content-Length:", StringComparison.Ordinal))
                        ?.Split(':')[1]
                        ?? "0";
                    var body = new char[int.Parse(length, CultureInfo.InvariantCulture)];

                    // A read of nothing would wait for the next request.
                    _ = body.Length > 0 ? await reader.ReadBlockAsync(body) : 0;
                    Requests.Enqueue(string.Join('\n', head) + new string(body));
                    head.Clear();
                    await stream.WriteAsync(Encoding.UTF8.GetBytes(response));
                }
            }
        }
        catch (Exception left) when (left is IOException or AuthenticationException)
        {
            // The client gave up, which is what several tests expect of it.
        }
    }
}
