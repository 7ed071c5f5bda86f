using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Model;
using S124.Reference.Receiving;
using S124.Workflows.Status;

namespace S124.Cli.Output;

/// <summary>
/// Holdings as the protocol's <c>list</c> reply. A cancelled entry adds <c>ended</c>, and <c>unmatchedCancellations</c>
/// holds the cancellations of warnings that are not among the files.
/// </summary>
internal static class StatusJson
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static string Write(Holdings holdings)
    {
        var navigational = holdings.Entries.Select(held => Warning(held, holdings.Doubts[held.Dataset.Id]));
        var weather = WeatherStore
            .ByNumber(holdings.Weather, holdings.At)
            .Select(entry => Warning(entry.Id, entry.Ending));
        var unmatched = holdings.Unmatched.Select(cancellation => Warning(cancellation.Target, cancellation.Ending));
        var reply = new JsonObject
        {
            ["warnings"] = new JsonArray([.. navigational, .. weather]),
            ["missing"] = new JsonArray([.. holdings.Missing.Select(Id)]),
            ["unmatchedCancellations"] = new JsonArray([.. unmatched]),
        };
        if (holdings.MissingFiles.Count > 0)
        {
            reply["missingFiles"] = new JsonArray([.. holdings.MissingFiles.Select(name => (JsonNode)name)]);
        }

        return reply.ToJsonString(Indented) + "\n";
    }

    private static JsonNode Warning(HeldWarning held, IEnumerable<string> doubts)
    {
        var node = Warning(held.Dataset.Id, held.Ending);
        if (doubts.Any())
        {
            node["doubts"] = new JsonArray([.. doubts.Select(doubt => JsonValue.Create(doubt))]);
        }

        return node;
    }

    private static JsonNode Warning(WarningId id, Ending? ending) => Warning(id.ToMessageId(), ending);

    private static JsonNode Warning(MessageId id, Ending? ending)
    {
        var listed = new ListedWarning(id, Ending.Status(ending));
        var node = JsonSerializer.SerializeToNode(listed, ReceiverJson.Wire.ListedWarning)!;
        if (ending is not null)
        {
            node["ended"] = new JsonObject
            {
                ["how"] = JsonNamingPolicy.KebabCaseLower.ConvertName($"{ending.Kind}"),
                ["at"] = ending.At.UtcDateTime,
            };
            if (ending.By is not null)
            {
                node["ended"]!["by"] = Id(ending.By);
            }
        }

        return node;
    }

    private static JsonNode? Id(WarningId id) =>
        JsonSerializer.SerializeToNode(id.ToMessageId(), ReceiverJson.Wire.MessageId);
}
