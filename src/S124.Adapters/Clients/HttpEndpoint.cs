using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json;

namespace S124.Adapters.Clients;

/// <summary>A URL with the headers and certificates that reach it. It hides their secrets in any text.</summary>
/// <param name="authorities">The only roots to trust, in place of the system's.</param>
internal sealed class HttpEndpoint(
    Uri url,
    IReadOnlyList<KeyValuePair<string, string>>? headers = null,
    X509Certificate2Collection? authorities = null,
    SslStreamCertificateContext? clientCertificate = null
)
{
    private const string Hidden = "[secret]";

    // Hiding anything shorter would garble a message, and protect nothing.
    private const int ShortestSecret = 4;

    /// <summary>The URL for a report: without user, password, query, or a part of the path that could be a token.</summary>
    public string PublicUrl { get; } =
        url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped)
        + string.Join('/', url.AbsolutePath.Split('/').Select(PublicSegment));

    /// <summary>The URL with its whole path, and still without user, password or query.</summary>
    public string UrlWithPath { get; } =
        url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    /// <summary>The URL to ask. A user and password travel as a header.</summary>
    public Uri Url { get; } = new(url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped));

    public IReadOnlyList<KeyValuePair<string, string>> Headers { get; } = WithCredentials(headers ?? [], url);

    private string[] Secrets =>
        field ??= [
            .. Headers
                .Select(header => header.Value)
                .Append(url.UserInfo)
                .Append(url.Query.TrimStart('?'))
                .Concat(url.AbsolutePath.Split('/').Where(ReportedCommand.LooksLikeAToken))
                .SelectMany(WithParts)
                .SelectMany(Spellings)
                .Where(secret => secret.Length >= ShortestSecret)
                .Distinct()
                .OrderByDescending(secret => secret.Length),
        ];

    /// <summary>A client that talks to this endpoint and no other: it follows no redirect and uses no proxy.</summary>
    public HttpClient CreateClient()
    {
        var handler = DirectHttp.CreateHandler();
        handler.SslOptions.ClientCertificateContext = clientCertificate;
        var policy = new X509ChainPolicy
        {
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        handler.SslOptions.CertificateChainPolicy = policy;
        if (authorities is not null)
        {
            policy.TrustMode = X509ChainTrustMode.CustomRootTrust;
            policy.CustomTrustStore.AddRange(authorities);
        }

        var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        foreach (var (name, value) in Headers)
        {
            client.DefaultRequestHeaders.TryAddWithoutValidation(name, value);
        }

        return client;
    }

    /// <summary>Hides each secret that a server has echoed, also where an excerpt ends in the middle of one.</summary>
    public string Redact(string text)
    {
        foreach (var secret in Secrets)
        {
            text = text.Replace(secret, Hidden, StringComparison.Ordinal);
            for (var length = secret.Length - 1; length >= ShortestSecret && text.Contains('…'); length--)
            {
                text = text.Replace($"{secret[..length]}…", Hidden, StringComparison.Ordinal);
            }
        }

        return text;
    }

    private static string PublicSegment(string segment) =>
        segment.Length < ShortestSecret || segment is "s124" or "adapter" ? segment : ReportedCommand.Placeholder;

    /// <summary>A server may echo only the token of "Bearer TOKEN", or only the value of "key=VALUE".</summary>
    private static IEnumerable<string> WithParts(string whole) =>
        whole
            .Split([' ', ':', '&', ';'])
            .SelectMany(part => new[] { part, part[(part.IndexOf('=') + 1)..] })
            .Append(whole);

    /// <summary>The forms that a text takes in a URL and in JSON.</summary>
    private static string[] Spellings(string secret) =>
        [
            secret,
            Uri.UnescapeDataString(secret),
            Uri.EscapeDataString(secret),
            JsonEncodedText.Encode(secret).Value,
            secret.Replace("/", "\\/"),
        ];

    /// <summary>Adds the URL's user and password as basic authentication, unless a header already authorizes.</summary>
    private static IReadOnlyList<KeyValuePair<string, string>> WithCredentials(
        IReadOnlyList<KeyValuePair<string, string>> headers,
        Uri url
    )
    {
        var isAuthorized = headers.Any(header =>
            header.Key.Equals("Authorization", StringComparison.OrdinalIgnoreCase)
        );
        if (isAuthorized || url.UserInfo.Length == 0)
        {
            return headers;
        }

        var emptyPassword = url.UserInfo.Contains(':') ? "" : ":";
        var credentials = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo) + emptyPassword);
        return [.. headers, new("Authorization", $"Basic {Convert.ToBase64String(credentials)}")];
    }
}
