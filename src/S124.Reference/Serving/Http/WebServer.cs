using System.Net;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Serving.Http;

/// <summary>
/// Kestrel, with no configuration from files or the environment. This is the only code that names ASP.NET Core, and it
/// derives from none of its types, so a command that does not serve never loads it.
/// </summary>
internal sealed class WebServer : IDisposable
{
    private const int LongestQuery = 32 * 1024;
    private const int MostConnections = 20_000;

    private readonly IDisposable application;
    private readonly Func<Task> stop;

    /// <param name="certificates">For TLS: the server's own, with its key, then those above it.</param>
    /// <param name="asksForCertificate">Whether TLS asks each client for a certificate.</param>
    /// <exception cref="IOException">The address is in use.</exception>
    public WebServer(
        IPEndPoint address,
        Func<WireRequest, Task<WireReply>> answer,
        X509Certificate2Collection? certificates = null,
        bool asksForCertificate = false
    )
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                // Kestrel's own refusals have no body, so its limits lie beyond ours.
                kestrel.Limits.MaxRequestLineSize = 16 * LongestQuery;
                kestrel.Limits.MaxRequestBodySize = null;
                kestrel.Limits.MaxConcurrentConnections = MostConnections;
                kestrel.AddServerHeader = false;
                kestrel.Listen(address, listener =>
                {
                    if (certificates is not null)
                    {
                        listener.UseHttps(TlsOptions(certificates, asksForCertificate));
                    }
                });
            });
        var web = builder.Build();
        application = web;
        stop = () => web.StopAsync(new CancellationToken(canceled: true));
        var stopping = web.Lifetime.ApplicationStopping;
        web.Run(context => Serve(context, answer, stopping));
        web.StartAsync().GetAwaiter().GetResult();

        // Ctrl-C belongs to the program that this runs in.
        (web.Services.GetRequiredService<IHostLifetime>() as IDisposable)?.Dispose();
        Url = new Uri(web.Urls.First());
    }

    public Uri Url { get; }

    public void Dispose()
    {
        stop().GetAwaiter().GetResult();
        application.Dispose();
    }

    /// <summary>The handshake takes any client. The service judges it, so that a refusal can give its reason.</summary>
    private static HttpsConnectionAdapterOptions TlsOptions(X509Certificate2Collection own, bool asksForCertificate) =>
        new()
        {
            ServerCertificate = own[0],
            ServerCertificateChain = own,
            ClientCertificateMode = asksForCertificate
                ? ClientCertificateMode.AllowCertificate
                : ClientCertificateMode.NoCertificate,
            ClientCertificateValidation = (_, _, _) => true,
            OnAuthenticate = (_, options) => options.CertificateChainPolicy = ClientTls.Offline(),
        };

    private static async Task Serve(
        HttpContext context,
        Func<WireRequest, Task<WireReply>> answer,
        CancellationToken stopping
    )
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        var reply = await ReplyTo(context, answer, ended.Token);
        context.Response.StatusCode = reply.Status;
        context.Response.ContentType = reply.ContentType;
        context.Response.ContentLength = reply.Body.Length;
        context.Response.Headers.Append("Cache-Control", "no-store");
        context.Response.Headers.Append("X-Content-Type-Options", "nosniff");
        await context.Response.Body.WriteAsync(reply.Body, context.RequestAborted);
    }

    private static async Task<WireReply> ReplyTo(
        HttpContext context,
        Func<WireRequest, Task<WireReply>> answer,
        CancellationToken ended
    )
    {
        var request = context.Request;
        var query = request.QueryString.Value ?? "";
        if (query.Length > LongestQuery)
        {
            return WireReply.Refusal(414, $"The query is longer than the limit of {LongestQuery / 1024} KiB.");
        }

        var address = context.Connection.RemoteIpAddress!;
        var peer = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
        try
        {
            var body = await ReadBody(request.Body);
            var shown = context.Connection.ClientCertificate;
            return await answer(
                new WireRequest(request.Method, request.Path.Value ?? "", query, body, peer, ended)
                {
                    Root = $"{request.Scheme}://{request.Host}",
                    TlsCertificate = shown is null ? null : Certificate.Decode(shown.RawData),
                }
            );
        }
        catch (IOException broken)
        {
            return WireReply.Refusal(400, $"The body could not be read: {broken.Message}");
        }
    }

    /// <summary>The body, or enough of it to show that it passes the limit.</summary>
    private static async Task<byte[]> ReadBody(Stream body)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[2048];
        while (bytes.Length <= WireRequest.LargestBody)
        {
            var count = await body.ReadAsync(chunk);
            if (count == 0)
            {
                break;
            }

            bytes.Write(chunk, 0, count);
        }

        return bytes.ToArray();
    }
}
