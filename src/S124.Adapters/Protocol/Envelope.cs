using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace S124.Adapters.Protocol;

/// <summary>The fields that any message may have, whatever its operation.</summary>
/// <param name="Json">The whole message, without a byte-order mark or surrounding white space.</param>
internal readonly record struct Envelope(
    ReadOnlyMemory<byte> Json,
    string? Op,
    long? Seq,
    string? Session,
    string? Error
)
{
    /// <exception cref="ProtocolException">
    /// The bytes are not one JSON object, or one of these fields has the wrong type.
    /// </exception>
    public static Envelope OfRequest(ReadOnlyMemory<byte> message) => Read(message, isRequest: true);

    /// <inheritdoc cref="OfRequest"/>
    public static Envelope OfReply(ReadOnlyMemory<byte> message) => Read(message, isRequest: false);

    private static Envelope Read(ReadOnlyMemory<byte> message, bool isRequest)
    {
        var json = message.Span.StartsWith(Encoding.UTF8.Preamble) ? message[Encoding.UTF8.Preamble.Length..] : message;
        json = json[Ascii.Trim(json.Span)];
        if (json.IsEmpty)
        {
            throw new ProtocolException("is empty; the shortest message is {}");
        }

        if (!Utf8.IsValid(json.Span))
        {
            throw new ProtocolException($"is not UTF-8: {ProtocolException.Excerpt(json.Span)}");
        }

        if (json.Span[0] != '{')
        {
            throw new ProtocolException($"is not a JSON object: {ProtocolException.Excerpt(json.Span)}");
        }

        try
        {
            return ReadFields(json, isRequest);
        }
        catch (JsonException invalid)
        {
            throw new ProtocolException(
                $"is not valid JSON at byte {invalid.BytePositionInLine + 1}: {ProtocolException.Excerpt(json.Span)}"
            );
        }
        catch (InvalidOperationException)
        {
            throw new ProtocolException(
                $"has half of a surrogate pair in a text: {ProtocolException.Excerpt(json.Span)}"
            );
        }
    }

    private static Envelope ReadFields(ReadOnlyMemory<byte> json, bool isRequest)
    {
        var envelope = new Envelope { Json = json };
        var reader = new Utf8JsonReader(json.Span);
        reader.Read();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (reader.ValueTextEquals("seq"u8))
            {
                envelope = envelope with { Seq = ReadSeq(ref reader) };
            }
            else if (isRequest && reader.ValueTextEquals("op"u8))
            {
                envelope = envelope with { Op = ReadText(ref reader, "op") };
            }
            else if (isRequest && reader.ValueTextEquals("session"u8))
            {
                envelope = envelope with { Session = ReadText(ref reader, "session") };
            }
            else if (!isRequest && reader.ValueTextEquals("error"u8))
            {
                envelope = envelope with { Error = ReadText(ref reader, "error") };
            }
            else
            {
                reader.Skip();
            }
        }

        // This read throws if anything follows the object.
        reader.Read();
        return envelope;
    }

    private static long? ReadSeq(ref Utf8JsonReader reader)
    {
        reader.Read();
        if (reader.TokenType == JsonTokenType.Null)
        {
            return null;
        }

        // A library that holds every number as a double echoes 7 as 7.0.
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var seq) && double.IsInteger(seq))
        {
            return (long)seq;
        }

        throw new ProtocolException("has a 'seq' that is not a whole number");
    }

    private static string? ReadText(ref Utf8JsonReader reader, string field)
    {
        reader.Read();
        return reader.TokenType is JsonTokenType.String or JsonTokenType.Null
            ? reader.GetString()
            : throw new ProtocolException($"has a field '{field}' that is not text");
    }
}
