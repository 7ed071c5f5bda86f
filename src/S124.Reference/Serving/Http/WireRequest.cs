using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using System.Web;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving.Http;

/// <summary>An HTTP request, apart from the server that carried it.</summary>
/// <param name="Query">Still encoded, with or without its question mark.</param>
internal sealed record WireRequest(
    string Method,
    string Path,
    string Query,
    byte[] Body,
    IPAddress Peer,
    CancellationToken Aborted = default
)
{
    public const int LargestBody = 256 * 1024;

    /// <summary>The URL that stands before <see cref="Path"/>, as the client named it.</summary>
    public string Root { get; init; } = "";

    /// <summary>The certificate that the client showed in TLS. It holds the key, and nothing else is checked.</summary>
    public Certificate? TlsCertificate { get; init; }

    /// <summary>Who asked, where the request shows it. For the log.</summary>
    public string? Client { get; set; }

    /// <summary>What was asked for, less any secret. For the log.</summary>
    public string Subject { get; private set; } = "";

    /// <summary>The doubts about the area that was asked for. For the log.</summary>
    public IReadOnlyList<string> Doubts { get; private set; } = [];

    /// <summary>Records for the log what is asked, by the parameters of these names.</summary>
    public void Asks(Parameters given, params string[] names)
    {
        Subject = given.Describe(names);
        Doubts = given.Doubts;
    }

    public Parameters Parameters(bool withForm = false)
    {
        var encoded = withForm && Body.Length > 0 ? $"{Query}&{Encoding.UTF8.GetString(Body)}" : Query;
        return new Parameters(HttpUtility.ParseQueryString(encoded));
    }

    /// <exception cref="RefusalException">The method is another.</exception>
    public WireRequest RequireMethod(params string[] methods) =>
        methods.Contains(Method)
            ? this
            : throw new RefusalException(405, $"Use {string.Join(" or ", methods)} here, not {Quote.Of(Method)}.");

    /// <exception cref="RefusalException">The body is not a JSON object.</exception>
    public JsonObject Json()
    {
        try
        {
            var options = new JsonDocumentOptions { AllowDuplicateProperties = false };
            if (!Utf8.IsValid(Body) || JsonNode.Parse(Body, documentOptions: options) is not JsonObject body)
            {
                throw new RefusalException(400, "The body has to be a JSON object, in UTF-8.");
            }

            // Text is decoded only when it is used, and half a surrogate pair would fail then.
            _ = body.ToJsonString();
            return body;
        }
        catch (Exception problem) when (problem is JsonException or InvalidOperationException)
        {
            throw new RefusalException(400, $"The body is not JSON: {Quote.Plain(problem.Message, 200)}");
        }
    }
}
