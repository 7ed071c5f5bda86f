using System.Text.Json;
using System.Text.Unicode;

namespace S124.Adapters.Protocol;

/// <summary>
/// Reads the usual <c>list</c> reply, the most frequent message of a run, in one pass and much faster than the
/// serializer does. It gives up on anything unusual or wrong, which <see cref="Envelope"/> and
/// <see cref="MessageBody"/> then read or explain.
/// </summary>
/// <remarks>
/// The <c>protocol</c> benchmark misses its bound without this class. Each method returns null or false to give up.
/// </remarks>
internal static class PlainListReply
{
    private delegate T? ItemReader<T>(ref Utf8JsonReader json);

    public static ListReply? TryRead(ReadOnlySpan<byte> reply, long seq)
    {
        try
        {
            var hasEscapes = reply.Contains((byte)'\\');
            return reply is [(byte)'{', ..] && !hasEscapes && Utf8.IsValid(reply) ? Read(reply, seq) : null;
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
            var isPlain = name switch
            {
                _ when name.SequenceEqual("warnings"u8) => Fill(ref warnings, Items(ref json, Warning)),
                _ when name.SequenceEqual("missing"u8) => Fill(ref missing, Items(ref json, Id)),
                _ when name.SequenceEqual("seq"u8) => IsNumber(ref json, seq),
                _ => false,
            };
            if (!isPlain)
            {
                return null;
            }
        }

        var hasTrailingText = json.Read();
        return warnings is null || hasTrailingText ? null : new ListReply(warnings, missing);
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
            var isPlain = name switch
            {
                _ when name.SequenceEqual("id"u8) => Fill(ref id, Id(ref json)),
                _ when name.SequenceEqual("status"u8) => Fill(ref status, Status(json.ValueSpan)),
                _ => false,
            };
            if (!isPlain)
            {
                return null;
            }
        }

        return id is null || status is null ? null : new ListedWarning(id, status.Value);
    }

    private static MessageId? Id(ref Utf8JsonReader json)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            return null;
        }

        string? agency = null;
        string? series = null;
        int? year = null;
        int? number = null;
        string? scope = null;
        string? mrn = null;
        while (NextField(ref json, out var name))
        {
            var isPlain = name switch
            {
                _ when name.SequenceEqual("agency"u8) => Fill(ref agency, Text(ref json)),
                _ when name.SequenceEqual("series"u8) => Fill(ref series, Text(ref json)),
                _ when name.SequenceEqual("year"u8) => Fill(ref year, Number(ref json)),
                _ when name.SequenceEqual("number"u8) => Fill(ref number, Number(ref json)),
                _ when name.SequenceEqual("scope"u8) => Fill(ref scope, Text(ref json)),
                _ when name.SequenceEqual("mrn"u8) => Fill(ref mrn, Text(ref json)),
                _ => false,
            };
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
        text switch
        {
            _ when text.SequenceEqual("in-force"u8) => WarningStatus.InForce,
            _ when text.SequenceEqual("cancelled"u8) => WarningStatus.Cancelled,
            _ => null,
        };

    /// <summary>Moves to the value of the object's next field.</summary>
    private static bool NextField(scoped ref Utf8JsonReader json, out ReadOnlySpan<byte> name)
    {
        json.Read();
        name = json.ValueSpan;
        return json.TokenType == JsonTokenType.PropertyName && json.Read();
    }

    /// <summary>
    /// Stores the value of a field. Returns false if the field is repeated, or if its value was not read.
    /// </summary>
    private static bool Fill<T>(ref T? field, T? value)
    {
        var isFirst = field is null;
        field = value;
        return isFirst && value is not null;
    }

    private static string? Text(ref Utf8JsonReader json) =>
        json.TokenType == JsonTokenType.String ? json.GetString() : null;

    private static int? Number(ref Utf8JsonReader json) =>
        json.TokenType == JsonTokenType.Number && json.TryGetInt32(out var number) ? number : null;

    private static bool IsNumber(ref Utf8JsonReader json, long expected) =>
        json.TokenType == JsonTokenType.Number && json.TryGetInt64(out var number) && number == expected;
}
