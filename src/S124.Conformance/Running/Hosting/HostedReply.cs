using System.Net;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace S124.Conformance.Running.Hosting;

/// <summary>What a hosted service answers.</summary>
internal sealed record HostedReply(int Status, string ContentType, byte[] Body)
{
    /// <summary>Deployed services do not escape the <c>+</c> of base 64, and a client may rely on that.</summary>
    private static readonly JsonWriterOptions AsDeployed = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>How many bytes of the body are sent before the connection is closed, if not all.</summary>
    public int? CutAfter { get; init; }

    public static HostedReply Json(JsonNode body, int status = 200)
    {
        using var bytes = new MemoryStream();
        using (var writer = new Utf8JsonWriter(bytes, AsDeployed))
        {
            body.WriteTo(writer);
        }

        return new HostedReply(status, "application/json", bytes.ToArray());
    }

    public static HostedReply Refusal(int status, string why) => Json(new JsonObject { ["message"] = why }, status);

    /// <summary>The reply as HTTP/1.1. A reply that is cut still states its whole length.</summary>
    public byte[] ToBytes()
    {
        var head =
            $"HTTP/1.1 {Status} {(HttpStatusCode)Status}\r\n"
            + $"Content-Type: {ContentType}\r\n"
            + $"Content-Length: {Body.Length}\r\n"
            + "Cache-Control: no-store\r\n"
            + "Connection: close\r\n\r\n";
        return [.. Encoding.ASCII.GetBytes(head), .. Body.AsSpan(0, CutAfter ?? Body.Length)];
    }
}
