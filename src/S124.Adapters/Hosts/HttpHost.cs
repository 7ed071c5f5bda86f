using System.Net;
using System.Net.Sockets;
using S124.Adapters.Protocol;

namespace S124.Adapters.Hosts;

/// <summary>
/// Makes an implementation an HTTP adapter, from its construction until it is disposed. It has no TLS and asks for no
/// password.
/// </summary>
public sealed class HttpHost : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly Sessions sessions;

    /// <summary>Starts to listen.</summary>
    /// <param name="create">
    /// Makes the implementation: once, or once for each session if it declares the capability <c>sessions</c>.
    /// </param>
    /// <param name="url">
    /// An <c>http</c> URL. Port 0 picks a free port, and host 0.0.0.0 listens on every interface.
    /// </param>
    /// <exception cref="IOException">The address cannot be listened on.</exception>
    public HttpHost(Func<IImplementation> create, Uri url)
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(url);
        if (!url.IsAbsoluteUri || url.Scheme != Uri.UriSchemeHttp)
        {
            throw new ArgumentException("The URL must start with http://.", nameof(url));
        }

        var port = url.Port == 0 ? FreePort() : url.Port;
        Url = new UriBuilder(url.Scheme, url.Host, port, url.AbsolutePath).Uri;
        sessions = new Sessions(create);
        try
        {
            var host = Url.Host == "0.0.0.0" ? "+" : Url.Host;
            listener.Prefixes.Add($"http://{host}:{Url.Port}{Url.AbsolutePath.TrimEnd('/')}/");
            listener.Start();
        }
        catch (Exception refusal) when (refusal is HttpListenerException or SocketException)
        {
            sessions.Dispose();
            throw new IOException($"Cannot listen on {Url}: {refusal.Message}", refusal);
        }

        _ = Task.Run(AcceptAsync);
    }

    /// <summary>Where it listens, with the port that was picked.</summary>
    public Uri Url { get; }

    /// <summary>Stops listening, and disposes the implementations that can be.</summary>
    public void Dispose()
    {
        listener.Close();
        sessions.Dispose();
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static bool IsDisconnection(Exception failure) =>
        failure is HttpListenerException or IOException or InvalidOperationException;

    private async Task AcceptAsync()
    {
        while (listener.IsListening)
        {
            try
            {
                var context = await listener.GetContextAsync().ConfigureAwait(false);
                _ = Task.Run(() => ServeAsync(context));
            }
            catch (Exception failure) when (IsDisconnection(failure))
            {
                // The host was disposed, or a client left while it connected.
            }
        }
    }

    private async Task ServeAsync(HttpListenerContext context)
    {
        var response = context.Response;
        try
        {
            if (context.Request.HttpMethod != HttpMethod.Post.Method)
            {
                response.StatusCode = (int)HttpStatusCode.MethodNotAllowed;
                response.AddHeader("Allow", HttpMethod.Post.Method);
                response.Close();
                return;
            }

            using var reply = new MessageWriter();
            await AnswerAsync(context, reply).ConfigureAwait(false);
            response.ContentType = "application/json";
            response.ContentLength64 = reply.Line.Length;
            await response.OutputStream.WriteAsync(reply.Line).ConfigureAwait(false);
            response.Close();
        }
        catch (Exception failure) when (IsDisconnection(failure))
        {
            response.Abort();
        }
    }

    private async Task AnswerAsync(HttpListenerContext context, MessageWriter reply)
    {
        using var content = new StreamContent(context.Request.InputStream);
        content.Headers.ContentLength = context.Request.ContentLength64 < 0 ? null : context.Request.ContentLength64;
        try
        {
            await content.LoadIntoBufferAsync(WireFormat.MaxRequestBytes).ConfigureAwait(false);
            var body = await content.ReadAsByteArrayAsync().ConfigureAwait(false);
            Responder.Respond(body, reply, Console.Error, request => sessions.Answer(request, reply));
        }
        catch (HttpRequestException)
        {
            context.Response.StatusCode = (int)HttpStatusCode.RequestEntityTooLarge;
            Responder.RefuseTooLong(reply);
        }
    }
}
