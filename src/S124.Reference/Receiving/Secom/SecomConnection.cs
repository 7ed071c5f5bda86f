using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters.Clients;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Receiving.Secom;

/// <summary>A ship's requests to one SECOM service. Each that fails throws a <see cref="FetchException"/>.</summary>
internal sealed class SecomConnection : IDisposable
{
    private const int PageSize = 40;
    private const int LargestReply = 16 * 1024 * 1024;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly string url;
    private readonly HttpClient client;

    public SecomConnection(string url, TrustStore? trust)
    {
        this.url = url.TrimEnd('/');
        var handler = DirectHttp.CreateHandler();
        if (url.StartsWith(Uri.UriSchemeHttps, StringComparison.OrdinalIgnoreCase))
        {
            handler.SslOptions = ClientTls.Showing(TestIdentity.Ship(TestAuthority.Ephemeral), trust);
        }

        client = new HttpClient(handler) { Timeout = Patience, MaxResponseContentBufferSize = LargestReply };
    }

    /// <summary>The latest version that the service speaks, with the first container in which it has Get.</summary>
    public ServiceTerms AskCapability()
    {
        foreach (var version in SecomVersion.All)
        {
            try
            {
                if (Get($"{version.Path}/capability", ContainerIn) is { } container)
                {
                    return new ServiceTerms(version, container);
                }
            }
            catch (FetchException refusal) when (refusal.Status is not null)
            {
                // The service may speak an earlier version.
            }
        }

        throw new FetchException("The service offers no S-124 by Get.");
    }

    public FetchedPage Page(ServiceTerms terms, int number) =>
        Get($"{terms.Version.Path}/object?{terms.Query}&page={number}&pageSize={PageSize}", PageIn);

    /// <param name="read">Takes what is needed from the body of the reply.</param>
    public T Get<T>(string path, Func<JsonNode, T> read)
    {
        try
        {
            using var request = DirectHttp.CreateRequest(HttpMethod.Get, new Uri($"{url}/{path}"), content: null);
            using var reply = client.Send(request);
            if (!reply.IsSuccessStatusCode)
            {
                throw new FetchException($"The service refused {path}.", (int)reply.StatusCode);
            }

            return read(JsonNode.Parse(reply.Content.ReadAsStream()) ?? new JsonObject());
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException or OperationCanceledException)
        {
            throw new FetchException($"No whole reply to {path} came: {failure.Message}");
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new FetchException($"The reply to {path} is not SECOM: {failure.Message}");
        }
    }

    public void Dispose() => client.Dispose();

    /// <summary>A reply without its list is empty only if it also says that there are no items.</summary>
    public static FetchedPage PageIn(JsonNode body)
    {
        int? total = int.TryParse($"{body["pagination"]?["totalItems"]}", out var number) ? number : null;
        return body["dataResponseObject"] switch
        {
            JsonArray items => new FetchedPage([.. items.Select(FetchedItem.Read)], total),
            null when total == 0 => new FetchedPage([], total),
            _ => throw new FetchException("The reply to Get has no list."),
        };
    }

    private static SecomContainer? ContainerIn(JsonNode capability) =>
        (capability["capability"] as JsonArray ?? [])
            .Where(entry => SecomVersion.NamesS124($"{entry?["dataProductType"]}"))
            .Where(entry => (bool?)entry!["implementedInterfaces"]?["get"] == true)
            .Select(entry => $"{entry!["containerType"]}" is "1" or "S100_ExchangeSet")
            .Min(isSet => (SecomContainer?)(isSet ? SecomContainer.ExchangeSet : SecomContainer.Dataset));
}

/// <summary>How S-124 is asked of one service.</summary>
internal sealed record ServiceTerms(SecomVersion Version, SecomContainer Container)
{
    public string Query => $"containerType={(int)Container}&dataProductType={Version.Product}";
}
