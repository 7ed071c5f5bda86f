namespace S124.Adapters.Clients;

/// <summary>How the suite speaks HTTP: to one address, and on a new connection for each request.</summary>
internal static class DirectHttp
{
    /// <summary>A handler that follows no redirect, and uses no proxy and no cookie.</summary>
    public static SocketsHttpHandler CreateHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,

            // A server may close a connection after any reply without saying so, as Python's http.server does. A
            // request that is lost on such a connection cannot be repeated, since it may have been carried out.
            PooledConnectionLifetime = TimeSpan.Zero,
        };

    /// <summary>A request that is sent once, whatever becomes of its connection.</summary>
    public static HttpRequestMessage CreateRequest(HttpMethod method, Uri url, HttpContent? content)
    {
        // .NET repeats a request without content when the server closes the connection and does not answer.
        var request = new HttpRequestMessage(method, url) { Content = content ?? new ByteArrayContent([]) };
        request.Headers.ConnectionClose = true;
        return request;
    }
}
