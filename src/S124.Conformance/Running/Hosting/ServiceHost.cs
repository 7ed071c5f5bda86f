using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;

namespace S124.Conformance.Running.Hosting;

/// <summary>
/// Listens for a receiver that fetches from the suite's services. It works on sockets, because a scenario has to cut a
/// reply or send none.
/// </summary>
internal sealed class ServiceHost : IDisposable
{
    private static readonly TimeSpan LongestConnection = TimeSpan.FromMinutes(1);
    private static readonly Lazy<ServiceHost> OnLoopback = new(() => new(new IPEndPoint(IPAddress.Loopback, 0)));

    private readonly ConcurrentDictionary<string, Func<HostedRequest, HostedReply?>> services = new();
    private readonly TcpListener listener;
    private readonly SslStreamCertificateContext? tls;
    private volatile bool isStopped;

    /// <exception cref="SocketException">The address is in use, or is not of this machine.</exception>
    public ServiceHost(IPEndPoint address, SslStreamCertificateContext? tls = null)
    {
        this.tls = tls;
        listener = new TcpListener(address);
        listener.Start();
        _ = Task.Run(Accept);
    }

    /// <summary>The host that all runs of this process share, unless one is given its own.</summary>
    public static ServiceHost Loopback => OnLoopback.Value;

    /// <summary>Serves under a new random name, until <see cref="Close"/>.</summary>
    /// <param name="answer">Gives null to close the connection with no reply.</param>
    /// <returns>The service's URL.</returns>
    public string Open(Func<HostedRequest, HostedReply?> answer)
    {
        var name = $"{Guid.NewGuid():N}";
        services[name] = answer;
        var scheme = tls is null ? Uri.UriSchemeHttp : Uri.UriSchemeHttps;
        return $"{scheme}://{listener.LocalEndpoint}/{name}";
    }

    public void Close(string url) => services.TryRemove(url[(url.LastIndexOf('/') + 1)..], out _);

    public void Dispose()
    {
        isStopped = true;
        listener.Dispose();
    }

    private async Task Accept()
    {
        while (!isStopped)
        {
            try
            {
                var socket = await listener.AcceptSocketAsync();
                _ = Task.Run(() => Serve(socket));
            }
            catch (Exception failure) when (failure is SocketException or InvalidOperationException)
            {
                // A client gave up before it was accepted, or the host is stopped.
            }
        }
    }

    private async Task Serve(Socket socket)
    {
        using var deadline = new CancellationTokenSource(LongestConnection);
        using var owned = socket;
        try
        {
            socket.NoDelay = true;
            await using var plain = new NetworkStream(socket);
            if (tls is null)
            {
                await Exchange(plain, deadline.Token);
                return;
            }

            await using var secure = new SslStream(plain);
            var options = new SslServerAuthenticationOptions { ServerCertificateContext = tls };
            await secure.AuthenticateAsServerAsync(options, deadline.Token);
            await Exchange(secure, deadline.Token);
        }
        catch (Exception gone)
            when (gone is IOException or SocketException or AuthenticationException or OperationCanceledException)
        {
            // The client has gone, or does not trust the certificate. Its list will show what it missed.
        }
    }

    private async Task Exchange(Stream stream, CancellationToken cancellation)
    {
        if (await HostedRequest.Read(stream, cancellation) is not { } request)
        {
            return;
        }

        var reply = services.TryGetValue(request.Service, out var answer)
            ? answer(request)
            : HostedReply.Refusal(404, "There is no service at this address. Each lasts for one scenario.");
        if (reply is not null)
        {
            await stream.WriteAsync(reply.ToBytes(), cancellation);
        }
    }
}
