using System.Collections.Specialized;
using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using System.Web;
using S124.Xml;

namespace S124.Reference.Serving;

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
    /// <summary>Who asked, where the request shows it. For the log.</summary>
    public string? Client { get; set; }

    /// <summary>What was asked for, less any secret. For the log.</summary>
    public string Subject { get; set; } = "";

    public Parameters Parameters(bool withForm = false) =>
        new(
            HttpUtility.ParseQueryString(
                withForm && Body.Length > 0 ? $"{Query}&{Encoding.UTF8.GetString(Body)}" : Query
            )
        );

    /// <exception cref="RefusalException">The method is another.</exception>
    public WireRequest By(params string[] methods) =>
        methods.Contains(Method)
            ? this
            : throw new RefusalException(405, $"Use {string.Join(" or ", methods)} here, not {Quote.Of(Method)}.");

    /// <exception cref="RefusalException">The body is not a JSON object.</exception>
    public JsonObject Json()
    {
        try
        {
            var body =
                (
                    Utf8.IsValid(Body)
                        ? JsonNode.Parse(Body, documentOptions: new() { AllowDuplicateProperties = false })
                        : null
                ) as JsonObject
                ?? throw new RefusalException(400, "The body has to be a JSON object, in UTF-8.");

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

/// <summary>The named values of a query, a form or an envelope. Each method throws <see cref="RefusalException"/> for one of the wrong form.</summary>
internal sealed class Parameters(NameValueCollection values)
{
    public static Parameters Of(JsonObject envelope)
    {
        var values = new NameValueCollection();
        foreach (var (name, value) in envelope.Where(field => field.Value is not null))
        {
            values.Add(name, value!.ToString());
        }

        return new Parameters(values);
    }

    public string? this[string name] =>
        All(name) switch
        {
            [] or [""] => null,
            [var only] => only,
            _ => throw new RefusalException(400, $"'{name}' is given more than once."),
        };

    public string[] All(string name) => values.GetValues(name) ?? [];

    public string Required(string name) => this[name] ?? throw new RefusalException(400, $"'{name}' is missing.");

    public int? Number(string name, int least) =>
        this[name] is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least
            ? number
        : throw Wrong(name, $"a whole number, {least} or more");

    public DateTimeOffset? Time(string name) =>
        this[name] is not { } text
            ? null
            : Signatures.SecomEnvelope.ReadTime(text) ?? throw Wrong(name, "a time such as 2026-03-01T10:00:00Z");

    public Guid? Uuid(string name) =>
        this[name] is not { } text ? null
        : Guid.TryParse(text, out var id) ? id
        : throw Wrong(name, "a UUID");

    public bool Flag(string name) =>
        this[name] is { } text && (bool.TryParse(text, out var flag) ? flag : throw Wrong(name, "true or false"));

    public string Describe(params string[] names) =>
        string.Join(' ', names.SelectMany(name => All(name).Select(value => $"{name}={Quote.Of(value)}")).Take(10));

    public RefusalException Wrong(string name, string expected) =>
        new(400, $"'{name}' has to be {expected}, not {Quote.Of(values[name])}.");

    /// <summary>A misspelt filter must not pass for no filter.</summary>
    public Parameters Only(params string[] known) =>
        values
            .AllKeys.Select(name => name ?? values[name]!.Trim(','))
            .FirstOrDefault(name => name.Length > 0 && !known.Contains(name, StringComparer.OrdinalIgnoreCase))
            is { } stray
            ? throw new RefusalException(
                400,
                $"{Quote.Of(stray)} is no parameter of this operation. It has: {string.Join(", ", known)}."
            )
            : this;
}

/// <param name="Remark">What it holds, or why it refuses. For the log.</param>
internal sealed record WireReply(int Status, string ContentType, byte[] Body, string Remark = "")
{
    // A reply is never shown as a page, so GML keeps its angle brackets.
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static WireReply Json(JsonNode body, string remark = "", int status = 200) =>
        new(status, "application/json", JsonSerializer.SerializeToUtf8Bytes(body, Readable), remark);

    public static WireReply Text(string text) => new(200, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text));

    public static WireReply Refusal(int status, string why) => Json(new JsonObject { ["message"] = why }, why, status);

    public static string Count(int datasets) => datasets == 1 ? "1 dataset" : $"{datasets} datasets";
}

/// <summary>The client has to change its request. The message says how.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}
