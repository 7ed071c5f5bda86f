using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace S124.Adapters.Protocol;

/// <summary>Writes one message at a time, as a line: the envelope's fields, then the body's, in one object.</summary>
internal sealed class MessageWriter : IDisposable
{
    private readonly ArrayBufferWriter<byte> line = new();
    private readonly ArrayBufferWriter<byte> body = new();
    private readonly Utf8JsonWriter json;
    private bool hasFields;

    public MessageWriter() => json = new Utf8JsonWriter(line);

    /// <summary>The finished message and its line feed, valid until the next <see cref="Start"/>.</summary>
    public ReadOnlyMemory<byte> Line => line.WrittenMemory;

    public void Start(long? seq, string? op = null, string? session = null, string? error = null)
    {
        line.ResetWrittenCount();
        json.Reset(line);
        json.WriteStartObject();
        WriteIfPresent("op"u8, op);
        if (seq is { } number)
        {
            json.WriteNumber("seq"u8, number);
        }

        WriteIfPresent("session"u8, session);
        WriteIfPresent("error"u8, error);
        json.Flush();
        hasFields = line.WrittenCount > 1;
    }

    public void End<T>(T value, JsonTypeInfo<T> type)
    {
        body.ResetWrittenCount();
        json.Reset(body);
        JsonSerializer.Serialize(json, value, type);
        var fields = body.WrittenSpan[1..^1];
        if (hasFields && !fields.IsEmpty)
        {
            line.Write(","u8);
        }

        line.Write(fields);
        End();
    }

    public void End() => line.Write("}\n"u8);

    public void Dispose() => json.Dispose();

    private void WriteIfPresent(ReadOnlySpan<byte> name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }
}
