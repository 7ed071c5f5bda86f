using System.Globalization;
using System.Text;
using System.Text.Json;
using S124.Broadcasts.Phrases;
using S124.Model;
using S124.Xml;

namespace S124.Broadcasts;

/// <summary>
/// Reads the replies of NGA's service for broadcast warnings. NGA's record of when a warning ended is not read: a ship
/// never received it.
/// </summary>
internal static class NgaRecords
{
    public const string RootName = "broadcast-warn";

    public static BroadcastFile? FromXml(XmlTree tree, string path)
    {
        if (tree.Problem is { } problem)
        {
            return BroadcastFile.Refused(new(path, problem.Line), problem.Message);
        }

        if (tree.Root!.Name != RootName)
        {
            return null;
        }

        var file = new BroadcastFile([], []);
        foreach (var record in tree.Root.Children)
        {
            Add(file, name => record.Child(name)?.Value, new SourcePlace(path, record.Line));
        }

        return file;
    }

    public static BroadcastFile? FromJson(string text, string path)
    {
        var json = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(
            json,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
        );
        var line = 1;
        try
        {
            if (!MoveToRecords(ref reader))
            {
                return null;
            }

            var file = new BroadcastFile([], []);
            var counted = 0;
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                var start = (int)reader.TokenStartIndex;
                line += json.AsSpan(counted..start).Count((byte)'\n');
                counted = start;
                var record = JsonElement.ParseValue(ref reader);
                Add(file, name => FieldOf(record, name), new SourcePlace(path, line));
            }

            return file;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            var faultyLine = (int?)(failure as JsonException)?.LineNumber + 1;
            return BroadcastFile.Refused(new(path, faultyLine ?? line), "The file is not valid JSON, or is cut short.");
        }
    }

    private static bool MoveToRecords(ref Utf8JsonReader reader)
    {
        while (reader.Read())
        {
            if (
                reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }
                && reader.ValueTextEquals(RootName)
            )
            {
                return reader.Read() && reader.TokenType == JsonTokenType.StartArray;
            }
        }

        return false;
    }

    private static string? FieldOf(JsonElement record, string name) =>
        record.ValueKind == JsonValueKind.Object && record.TryGetProperty(name, out var field)
            ? field.ToString().Trim()
            : null;

    private static void Add(BroadcastFile file, Func<string, string?> field, SourcePlace source)
    {
        var series = SeriesOf(field("navArea"));
        var year = NumberOf(field("msgYear"));
        var number = NumberOf(field("msgNumber"));
        var issued = TimeText.Exact(field("issueDate") ?? "");
        var (faulty, wanted) = (series, year, number, issued) switch
        {
            { series: null } => ("navArea", "4, 12, A, P or C"),
            { year: null or > 9999 } => ("msgYear", "a year"),
            { number: null } => ("msgNumber", "a number"),
            { issued: null } => ("issueDate", "a time such as 301948Z DEC 2018"),
            _ => default,
        };
        if (faulty is not null)
        {
            file.Refusals.Add(
                new(source, $"The message's {faulty} is {Quote.Of(field(faulty))}, and must be {wanted}.")
            );
            return;
        }

        var id = new MessageNumber(series!, WarningId.WithCentury(year!.Value), number!.Value);
        file.Messages.Add(new BroadcastMessage(id, issued!.Value, field("text") ?? "", source));
    }

    private static int? NumberOf(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string? SeriesOf(string? navArea) =>
        navArea?.ToUpperInvariant() switch
        {
            "4" or "IV" => "NAVAREA IV",
            "12" or "XII" => "NAVAREA XII",
            "A" => "HYDROLANT",
            "P" => "HYDROPAC",
            "C" => "HYDROARC",
            _ => null,
        };
}
