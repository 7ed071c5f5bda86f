using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace S124.Reference.Serving.Http;

/// <summary>An HTTP reply, apart from the server that carries it.</summary>
/// <param name="Remark">What the reply holds, or why the request is refused. For the log.</param>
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
