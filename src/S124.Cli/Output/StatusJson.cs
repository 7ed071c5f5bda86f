using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Cli.Status;
using S124.Model;
using S124.Reference;
using S124.Reference.Receiving;

namespace S124.Cli.Output;

/// <summary>
/// Holdings as the protocol's <c>list</c> reply. A cancelled entry adds <c>ended</c>, and <c>unmatchedCancellations</c>
/// holds the cancellations of warnings that are not among the files.
/// </summary>
internal static class StatusJson
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public static string Write(Holdings holdings) =>
        new JsonObject
        {
            ["warnings"] = new JsonArray([
                .. holdings.Entries.Select(entry => Warning(entry.Dataset.Id, entry.Ending)),
                .. Weather(holdings),
            ]),
            ["missing"] = new JsonArray([.. holdings.Missing.Select(Id)]),
            ["unmatchedCancellations"] = new JsonArray([
                .. holdings.Unmatched.Select(cancellation => Warning(cancellation.Target, cancellation.Ending)),
            ]),
        }.ToJsonString(Indented) + "\n";

    private static IEnumerable<JsonNode> Weather(Holdings holdings) =>
        WeatherStore.ByNumber(holdings.Weather, holdings.At).Select(entry => Warning(entry.Id, entry.Ending));

    private static JsonNode Warning(WarningId id, Ending? ending) => Warning(id.ToMessageId(), ending);

    private static JsonNode Warning(MessageId id, Ending? ending)
    {
        var listed = new ListedWarning(id, ending is null ? WarningStatus.InForce : WarningStatus.Cancelled);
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
