using System.Net;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace S124.Reference.Serving;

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
    /// <exception cref="IOException">The address is in use.</exception>
    public WebServer(
        IPEndPoint address,
        Func<WireRequest, Task<WireReply>> answer,
        X509Certificate2Collection? certificates = null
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
                (kestrel.Limits.MaxRequestLineSize, kestrel.Limits.MaxRequestBodySize) = (16 * LongestQuery, null);
                (kestrel.AddServerHeader, kestrel.Limits.MaxConcurrentConnections) = (false, MostConnections);
                kestrel.Listen(address, listener =>
                {
                    if (certificates is not null)
                    {
                        listener.UseHttps(
                            new HttpsConnectionAdapterOptions
                            {
                                ServerCertificate = certificates[0],
                                ServerCertificateChain = certificates,
                            }
                        );
                    }
                });
            });
        var web = builder.Build();
        (application, stop) = (web, () => web.StopAsync(new CancellationToken(canceled: true)));
        var stopping = web.Lifetime.ApplicationStopping;
        web.Run(context => Carry(context, answer, stopping));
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

    private static async Task Carry(
        HttpContext context,
        Func<WireRequest, Task<WireReply>> answer,
        CancellationToken stopping
    )
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        var (query, address) = (context.Request.QueryString.Value ?? "", context.Connection.RemoteIpAddress!);
        var peer = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
        WireReply reply;
        try
        {
            reply =
                query.Length > LongestQuery
                    ? WireReply.Refusal(414, $"The query is longer than the limit of {LongestQuery / 1024} KiB.")
                    : await answer(
                        new WireRequest(
                            context.Request.Method,
                            context.Request.Path.Value ?? "",
                            query,
                            await Start(context.Request.Body),
                            peer,
                            ended.Token
                        )
                    );
        }
        catch (IOException broken)
        {
            reply = WireReply.Refusal(400, $"The body could not be read: {broken.Message}");
        }

        (context.Response.StatusCode, context.Response.ContentType, context.Response.ContentLength) = (
            reply.Status,
            reply.ContentType,
            reply.Body.Length
        );
        context.Response.Headers.Append("Cache-Control", "no-store");
        context.Response.Headers.Append("X-Content-Type-Options", "nosniff");
        await context.Response.Body.WriteAsync(reply.Body, context.RequestAborted);
    }

    /// <summary>The body, or enough of it to show that it passes the limit.</summary>
    private static async Task<byte[]> Start(Stream body)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[2048];
        while (bytes.Length <= ServiceSettings.LargestRequest && await body.ReadAsync(chunk) is > 0 and var count)
        {
            bytes.Write(chunk, 0, count);
        }

        return bytes.ToArray();
    }
}
