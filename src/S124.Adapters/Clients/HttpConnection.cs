using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>An adapter behind a URL. The suite cannot restart it, so after a failure it opens a new session.</summary>
internal sealed partial class HttpConnection : WireConnection
{
    private readonly HttpEndpoint endpoint;
    private readonly HttpClient client;
    private string session = NewSession();

    public HttpConnection(HttpEndpoint endpoint, TimeSpan timeout)
        : base(timeout)
    {
        this.endpoint = endpoint;
        client = endpoint.CreateClient();
        client.MaxResponseContentBufferSize = WireFormat.MaxReplyBytes;
    }

    protected override string Session => session;

    public override string TakeLog() => "";

    public override void Dispose()
    {
        client.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<byte> Exchange(string op, ReadOnlyMemory<byte> request, TimeSpan limit)
    {
        using var deadline = new CancellationTokenSource(limit);
        var content = new ReadOnlyMemoryContent(request);
        content.Headers.ContentType = new MediaTypeHeaderValue("application/json");
        using var message = DirectHttp.CreateRequest(HttpMethod.Post, endpoint.Url, content);
        try
        {
            using var response = client.Send(message, deadline.Token);
            var body = response.Content.ReadAsByteArrayAsync(deadline.Token).GetAwaiter().GetResult();
            return response.IsSuccessStatusCode
                ? WithoutSecrets(op, body)
                : throw Refused(op, response.StatusCode, body);
        }
        catch (Exception) when (deadline.IsCancellationRequested)
        {
            throw new AdapterException($"{endpoint.PublicUrl} did not answer '{op}' within {Seconds(limit)}.");
        }
        catch (HttpRequestException failure)
            when (failure.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw TooLong();
        }
        catch (Exception failure) when (failure is HttpRequestException or IOException)
        {
            var hint = failure is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError }
                ? " (see --ca and --cert)"
                : "";
            var cause = ProtocolException.Excerpt(failure.GetBaseException().Message);
            throw new AdapterException($"{endpoint.PublicUrl} did not answer '{op}': {cause}{hint}");
        }
    }

    protected override void Abandon() => session = NewSession();

    protected override string Redact(string text) => endpoint.Redact(text);

    private static string NewSession() => Guid.NewGuid().ToString("N");

    [GeneratedRegex("""(?<="(?:reason|message|rejected)"\s*:\s*")(?:[^"\\]|\\.)*""")]
    private static partial Regex RemarkValues();

    [GeneratedRegex("""(?<="(?:name|version)"\s*:\s*")(?:[^"\\]|\\.)*""")]
    private static partial Regex NameValues();

    /// <summary>
    /// Redacts the free text that a report quotes. What is judged stays as it came, even if a header happens to have
    /// the same value.
    /// </summary>
    private byte[] WithoutSecrets(string op, byte[] body)
    {
        if (endpoint.Headers.Count == 0 && endpoint.Url.Query.Length == 0)
        {
            return body;
        }

        var text = Encoding.UTF8.GetString(body);
        var freeText = op == HelloOperation.Instance.Name ? NameValues() : RemarkValues();
        var redacted = freeText.Replace(text, quoted => Redact(quoted.Value));
        return redacted == text ? body : Encoding.UTF8.GetBytes(redacted);
    }

    private AdapterException Refused(string op, HttpStatusCode status, byte[] body)
    {
        var hint = (int)status switch
        {
            >= 300 and < 400 => " (redirects are not followed: give the final URL)",
            401 or 403 => " (see --header and --cert)",
            _ => "",
        };
        var refusal = $"{endpoint.PublicUrl} answered '{op}' with HTTP status {(int)status}{hint}.";
        return new AdapterException($"{refusal} {ProtocolException.Excerpt(body)}".TrimEnd());
    }
}
