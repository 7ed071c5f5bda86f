using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using S124.Adapters;

namespace S124.Reference.Faults;

/// <summary>
/// Mistakes of parsers. Each either overlooks something in the file's text, or spoils what was read from it.
/// </summary>
internal static class ReaderFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Spoils("swaps-axes", "6.2", "Takes the first coordinate for the longitude.", "lat", SwapAxes),
            Spoils("single-precision", "8.2", "Holds coordinates in 32-bit floats.", "lon", node =>
                node["lon"] = (double)(float)(double)node["lon"]!
            ),
            Spoils("drops-holes", "8.8", "Reads only the exterior of a surface.", "holes", node =>
                node.Remove("holes")
            ),
            Spoils("first-part-only", "4.3", "Expects one NavwarnPart.", "parts", node => KeepFirst(node, "parts")),
            Spoils("first-language-only", "4.3", "Expects a part's text in one language.", "information", node =>
                KeepFirst(node, "information")
            ),
            Spoils("drops-areas-affected", "4.3", "Does not know NavwarnAreaAffected.", "areasAffected", node =>
                node.Remove("areasAffected")
            ),
            Spoils(
                "restriction-by-position",
                "4.3.1",
                "Numbers the restrictions from 1, and not by their codes.",
                "restriction",
                node => node["restriction"] = Array.IndexOf([7, 8, 14, 25, 27], (int)node["restriction"]!) + 1
            ),
            Spoils(
                "local-time",
                "6.2.2",
                "Converts times to the machine's zone and calls them UTC.",
                "publicationTime",
                node =>
                    node["publicationTime"] = DateTimeOffset
                        .Parse((string)node["publicationTime"]!, CultureInfo.InvariantCulture)
                        .AddHours(1)
                        .ToString("O")
            ),
            Overlooks("radius-always-metres", "8.8", "Ignores the unit of a radius.", "uom=\"[^\"]*\"", "uom=\"m\""),
            Overlooks("ignores-orientation", "8.8", "Ignores the orientation of a curve.", " orientation=\"-\"", ""),
            Overlooks(
                "inline-geometry-only",
                "8.8",
                "Does not follow a reference to shared geometry.",
                "(?<=Property) xlink:href=\"[^\"]*\"",
                ""
            ),
            Overlooks(
                "drops-cdata",
                "8.4",
                "Takes only the plain text nodes of an element.",
                @"(?s)<!\[CDATA\[.*?\]\]>",
                "?"
            ),
            Overlooks("true-only", "5.4.1", "Does not know that 1 means true.", "(?<=intService>)1", "false"),
            Overlooks("whole-dates-only", "5.4.1", "Does not know partial dates.", @"<S100:g\w+>[^<]*</S100:g\w+>", ""),
            Fault("latin-1", "8.4", "Decodes files as ISO-8859-1.", () =>
                new FaultyReader(text => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text.TrimStart('\uFEFF'))))
            ),
            Refuses("refuses-byte-order-mark", "8.1.1", "Fails on a UTF-8 byte-order mark.", "^\uFEFF"),
            Refuses("fixed-prefixes", "8.1.1", "Looks for elements by prefix, and not by namespace.", "xmlns:ns1="),
            Refuses(
                    "refuses-basic-format",
                    "5.4.1",
                    "Fails on the times of IHO's test data and the encoding guide.",
                    @"publicationTime>\d{8}T"
                )
                .Warned(),
        ];

    private static SeededFault Fault(string id, string clause, string mistake, Func<IImplementation> create) =>
        new($"reader-{id}", Role.Reader, clause, mistake, create);

    public static SeededFault Overlooks(string id, string clause, string mistake, string pattern, string replacement) =>
        Fault(id, clause, mistake, () => new FaultyReader(text => Regex.Replace(text, pattern, replacement)));

    public static SeededFault Refuses(string id, string clause, string mistake, string pattern) =>
        Fault(id, clause, mistake, () => new FaultyReader(text => Regex.IsMatch(text, pattern) ? "" : text));

    public static SeededFault Spoils(
        string id,
        string clause,
        string mistake,
        string field,
        Action<JsonObject> spoil
    ) =>
        Fault(id, clause, mistake, () =>
            new FaultyReader(
                text => text,
                dataset => Objects(dataset).Where(node => node.ContainsKey(field)).ToList().ForEach(spoil)
            )
        );

    private static void SwapAxes(JsonObject position)
    {
        var latitude = position["lat"]!.DeepClone();
        position["lat"] = position["lon"]!.DeepClone();
        position["lon"] = latitude;
    }

    private static void KeepFirst(JsonObject node, string list) =>
        node[list] = new JsonArray(node[list]![0]!.DeepClone());

    private static IEnumerable<JsonObject> Objects(JsonNode? node) =>
        node switch
        {
            JsonObject fields => fields.SelectMany(field => Objects(field.Value)).Prepend(fields),
            JsonArray items => items.SelectMany(Objects),
            _ => [],
        };

    private sealed class FaultyReader(Func<string, string> before, Action<JsonObject>? after = null)
        : ReferenceImplementation
    {
        public override ReadReply Read(ReadRequest request)
        {
            var bytes = request.File.Bytes;
            bytes = Utf8.IsValid(bytes) ? Encoding.UTF8.GetBytes(before(Encoding.UTF8.GetString(bytes))) : bytes;
            var reply = base.Read(new(request.File with { Bytes = bytes }));
            if (reply.Dataset is { } dataset)
            {
                after?.Invoke(dataset);
            }

            return reply;
        }
    }
}
