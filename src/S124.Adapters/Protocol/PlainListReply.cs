using System.Text.Json;
using System.Text.Unicode;

namespace S124.Adapters.Protocol;

/// <summary>
/// Reads the usual <c>list</c> reply, the most frequent message of a run, in one pass and much faster than the serializer does.
/// It gives up on anything unusual or wrong, which <see cref="Envelope"/> and <see cref="MessageBody"/> then read or explain.
/// </summary>
internal static class PlainListReply
{
    private delegate T? ItemReader<T>(ref Utf8JsonReader json);

    public static ListReply? TryRead(ReadOnlySpan<byte> reply, long seq)
    {
        try
        {
            return reply is [(byte)'{', ..] && !reply.Contains((byte)'\\') && Utf8.IsValid(reply)
                ? Read(reply, seq)
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static ListReply? Read(ReadOnlySpan<byte> reply, long seq)
    {
        var json = new Utf8JsonReader(reply);
        List<ListedWarning>? warnings = null;
        List<MessageId>? missing = null;
        json.Read();
        while (NextField(ref json, out var name))
        {
            var isPlain =
                name.SequenceEqual("warnings"u8) ? warnings is null && (warnings = Items(ref json, Warning)) is not null
                : name.SequenceEqual("missing"u8) ? missing is null && (missing = Items(ref json, Id)) is not null
                : name.SequenceEqual("seq"u8)
                    && json.TokenType == JsonTokenType.Number
                    && json.TryGetInt64(out var echoed)
                    && echoed == seq;
            if (!isPlain)
            {
                return null;
            }
        }

        return warnings is null || json.Read() ? null : new ListReply(warnings, missing);
    }

    private static List<T>? Items<T>(ref Utf8JsonReader json, ItemReader<T> read)
    {
        if (json.TokenType != JsonTokenType.StartArray)
        {
            return null;
        }

        List<T> items = [];
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            if (json.TokenType != JsonTokenType.StartObject || read(ref json) is not { } item)
            {
                return null;
            }

            items.Add(item);
        }

        return items;
    }

    private static ListedWarning? Warning(ref Utf8JsonReader json)
    {
        MessageId? id = null;
        WarningStatus? status = null;
        while (NextField(ref json, out var name))
        {
            var isPlain = name.SequenceEqual("id"u8)
                ? id is null && json.TokenType == JsonTokenType.StartObject && (id = Id(ref json)) is not null
                : name.SequenceEqual("status"u8) && status is null && (status = Status(json.ValueSpan)) is not null;
            if (!isPlain)
            {
                return null;
            }
        }

        return id is null || status is null ? null : new ListedWarning(id, status.Value);
    }

    private static MessageId? Id(ref Utf8JsonReader json)
    {
        string? agency = null,
            series = null,
            scope = null,
            mrn = null;
        int? year = null,
            number = null;
        while (NextField(ref json, out var name))
        {
            var isPlain =
                name.SequenceEqual("agency"u8) ? Take(ref json, ref agency)
                : name.SequenceEqual("series"u8) ? Take(ref json, ref series)
                : name.SequenceEqual("year"u8) ? Take(ref json, ref year)
                : name.SequenceEqual("number"u8) ? Take(ref json, ref number)
                : name.SequenceEqual("scope"u8) ? Take(ref json, ref scope)
                : name.SequenceEqual("mrn"u8) && Take(ref json, ref mrn);
            if (!isPlain)
            {
                return null;
            }
        }

        return agency is null || series is null || year is null || number is null
            ? null
            : new MessageId(agency, series, year.Value, number.Value, scope, mrn);
    }

    private static WarningStatus? Status(ReadOnlySpan<byte> text) =>
        text.SequenceEqual("in-force"u8) ? WarningStatus.InForce
        : text.SequenceEqual("cancelled"u8) ? WarningStatus.Cancelled
        : null;

    /// <summary>Moves to the value of the object's next field.</summary>
    private static bool NextField(scoped ref Utf8JsonReader json, out ReadOnlySpan<byte> name)
    {
        json.Read();
        name = json.ValueSpan;
        return json.TokenType == JsonTokenType.PropertyName && json.Read();
    }

    private static bool Take(ref Utf8JsonReader json, ref string? field) =>
        field is null && json.TokenType == JsonTokenType.String && (field = json.GetString()) is not null;

    private static bool Take(ref Utf8JsonReader json, ref int? field) =>
        field is null
        && json.TokenType == JsonTokenType.Number
        && (field = json.TryGetInt32(out var number) ? number : null) is not null;
}
