using System.Text;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;

namespace S124.Conformance.Roles.Services.Http;

/// <summary>HTTP to the address that an adapter gave, with no proxy and no redirect.</summary>
internal sealed class ServiceClient
{
    private static readonly HttpClient Client = new(DirectHttp.CreateHandler())
    {
        Timeout = Timeout.InfiniteTimeSpan,
        MaxResponseContentBufferSize = WireFormat.MaxReplyBytes,
    };

    private readonly Uri root;

    /// <exception cref="AdapterException">The adapter gave no usable endpoint.</exception>
    public ServiceClient(ServiceEndpoint? endpoint, string protocol)
    {
        if (
            !Uri.TryCreate($"{endpoint?.Url.TrimEnd('/')}/", UriKind.Absolute, out var url)
            || url.Scheme is not ("http" or "https")
        )
        {
            throw new AdapterException(
                $"The adapter declares '{protocol}', "
                    + $"and its reply to 'open' has no http or https URL in '{protocol}.url'."
            );
        }

        root = url;
        Delay = TimeSpan.FromSeconds(Math.Clamp(endpoint!.Delay ?? 5, 0, 600));
    }

    public TimeSpan Delay { get; }

    public Uri Root => root;

    /// <summary>A caller may give its own client, with certificates or headers, and then disposes of it.</summary>
    public HttpClient Http { get; init; } = Client;

    /// <summary>Null for a service under test, which is asked at once.</summary>
    public RequestPace? Pace { get; init; }

    public static string Query(params IEnumerable<(string Name, string? Value)> parameters) =>
        string.Join(
            '&',
            parameters
                .Where(parameter => parameter.Value is not null)
                .Select(parameter => $"{parameter.Name}={Uri.EscapeDataString(parameter.Value!)}")
        );

    public HttpReply Send(HttpMethod method, string path, JsonNode? body = null)
    {
        return Pace is null ? SendOnce() : Pace.Send(SendOnce);

        HttpReply SendOnce()
        {
            var json = body?.ToJsonString();
            var content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
            return Start(method, path, content).GetAwaiter().GetResult();
        }
    }

    /// <param name="held">How long the service may hold the request before it starts to answer.</param>
    /// <exception cref="AdapterException">No reply came.</exception>
    public async Task<HttpReply> Start(
        HttpMethod method,
        string path,
        HttpContent? content,
        TimeSpan held = default,
        CancellationToken abandoned = default
    )
    {
        var name = $"{method} {path.Split('?')[0]}";
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(abandoned);
        deadline.CancelAfter(held + TimeSpan.FromSeconds(60));
        try
        {
            using var request = DirectHttp.CreateRequest(method, new Uri(root, path), content);
            using var reply = await Http.SendAsync(request, deadline.Token);
            var bytes = await reply.Content.ReadAsByteArrayAsync(deadline.Token);
            var retry = reply.Headers.RetryAfter;
            return new HttpReply(name, (int)reply.StatusCode, bytes)
            {
                RetryAfter = retry?.Delta ?? retry?.Date - reply.Headers.Date,
            };
        }
        catch (Exception failure) when (failure is HttpRequestException or OperationCanceledException)
        {
            throw new AdapterException(
                $"The service at {root.Authority} gave no reply to {name}: {failure.Message}",
                failure
            );
        }
    }
}
