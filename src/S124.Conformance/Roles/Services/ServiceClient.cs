using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Xml;

namespace S124.Conformance.Roles.Services;

/// <summary>HTTP to the address that an adapter gave, with no proxy and no redirect.</summary>
internal sealed class ServiceClient
{
    private static readonly HttpClient Client = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
        }
    )
    {
        Timeout = Timeout.InfiniteTimeSpan,
        MaxResponseContentBufferSize = WireFormat.MaxReplyBytes,
    };

    private readonly Uri root;

    /// <exception cref="AdapterException">The adapter gave no usable endpoint.</exception>
    public ServiceClient(ServiceEndpoint? endpoint, string protocol)
    {
        root =
            Uri.TryCreate($"{endpoint?.Url.TrimEnd('/')}/", UriKind.Absolute, out var url)
            && url.Scheme is "http" or "https"
                ? url
                : throw new AdapterException(
                    $"The adapter declares '{protocol}', and its reply to 'open' has no http or https URL in '{protocol}.url'."
                );
        Delay = TimeSpan.FromSeconds(Math.Clamp(endpoint!.Delay ?? 5, 0, 600));
    }

    public TimeSpan Delay { get; }

    public static string Query(params IEnumerable<(string Name, string? Value)> parameters) =>
        string.Join(
            '&',
            parameters
                .Where(parameter => parameter.Value is not null)
                .Select(parameter => $"{parameter.Name}={Uri.EscapeDataString(parameter.Value!)}")
        );

    public HttpReply Send(HttpMethod method, string path, JsonNode? body = null) =>
        Start(
                method,
                path,
                body is null ? null : new StringContent(body.ToJsonString(), Encoding.UTF8, "application/json")
            )
            .GetAwaiter()
            .GetResult();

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
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(abandoned);
        patience.CancelAfter(held + TimeSpan.FromSeconds(60));
        try
        {
            using var request = new HttpRequestMessage(method, new Uri(root, path)) { Content = content };
            using var reply = await Client.SendAsync(request, patience.Token);
            return new HttpReply(name, (int)reply.StatusCode, await reply.Content.ReadAsByteArrayAsync(patience.Token));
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

/// <param name="Request">Its method and path, for messages.</param>
internal sealed record HttpReply(string Request, int Status, byte[] Body)
{
    public bool IsSuccess => Status is >= 200 and < 300;

    public bool IsRefusal => Status is >= 400 and < 500;

    /// <exception cref="ServiceException">The request did not succeed.</exception>
    public string Text => IsSuccess ? Encoding.UTF8.GetString(Body).Trim() : throw new ServiceException($"{this}");

    /// <exception cref="ServiceException">The request did not succeed, or the reply is not of the form that the function reads.</exception>
    public T Read<T>(Func<JsonNode, T> read)
    {
        try
        {
            return read(JsonNode.Parse(Text) ?? throw new JsonException("It is null."));
        }
        catch (Exception wrong)
            when (wrong is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new ServiceException(
                $"the reply to {Request} is not of its protocol's form: {Quote.Plain(wrong.Message, 200)}"
            );
        }
    }

    public override string ToString() =>
        $"{Request} was answered {Status} {Quote.Plain(Encoding.UTF8.GetString(Body.AsSpan(0, Math.Min(Body.Length, 1000))), 200)}";
}

internal static class ReplyFields
{
    public static JsonNode Field(this JsonNode parent, string name) =>
        parent[name] ?? throw new JsonException($"'{name}' is missing.");

    /// <summary>A list that is left out is empty.</summary>
    public static List<JsonNode> Items(this JsonNode parent, string name) =>
        [.. (parent[name]?.AsArray() ?? []).Select(item => item ?? throw new JsonException($"'{name}' holds null."))];

    public static List<string> Texts(this JsonNode parent, string name) =>
        parent[name] is JsonValue one ? [(string)one!] : parent.Items(name).ConvertAll(item => (string)item!);
}
