using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Catalogue;
using S124.Weather;
using S124.Xml;

namespace S124.Conformance.Roles.Readers;

/// <summary>One place where a reply departs from what the file says.</summary>
/// <param name="Field">The last name of the path.</param>
internal sealed record Difference(string Path, string Field, JsonNode? Expected, JsonNode? Actual)
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public string ExpectedText => Describe(Expected);

    public string ActualText => Describe(Actual);

    private string Describe(JsonNode? value) =>
        $"{Path} is {(value is null ? "absent" : Quote.Plain(value.ToJsonString(Readable), 200))}";
}

/// <summary>Compares canonical JSON by meaning, with all the latitude that docs/reader.md promises.</summary>
internal static class Comparison
{
    /// <summary>Half of the last of a coordinate's seven decimals (PS 8.2).</summary>
    private const double Tolerance = 5e-8;

    private static readonly string[] Ordered = ["curve", "exterior", "hole", "line", "geodesic", "arc"];

    private static readonly HashSet<string> Known =
    [
        .. FeatureCatalogue.BuiltIn.Attributes.Keys,
        "datasetAbstract",
        "references",
        "parts",
        "geometry",
        "areasAffected",
        "textPlacements",
        "holes",
    ];

    private static readonly HashSet<string> KnownOfWeather =
    [
        .. WeatherProduct.Catalogue.Attributes.Keys,
        "dataProviderInformation",
    ];

    public static IEnumerable<Difference> Differences(
        JsonNode? expected,
        JsonNode? actual,
        string path = "",
        string field = ""
    ) =>
        (expected, actual) switch
        {
            _ when IsNothing(expected) && IsNothing(actual) => [],
            (JsonObject wanted, JsonObject found) => wanted
                .Select(entry => entry.Key)
                .Union(
                    found
                        .Select(entry => entry.Key)
                        .Where(name => Known.Contains(name) || (IsWeather(path) && KnownOfWeather.Contains(name)))
                )
                .SelectMany(name => Differences(wanted[name], found[name], path == "" ? name : $"{path}.{name}", name)),
            (JsonArray wanted, JsonArray found) when Ordered.Contains(field) => InOrder(
                Joined(wanted),
                Joined(found),
                path,
                field
            ),
            (JsonArray wanted, JsonArray found) => InAnyOrder(wanted, found, path, field == "holes" ? "hole" : field),
            (JsonValue wanted, JsonValue found) when Same(wanted, found, field) => [],
            _ => [new(path, field, expected, actual)],
        };

    public static double? Number(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number
            ? double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture)
            : null;

    private static bool IsWeather(string path) => path.StartsWith("warnings", StringComparison.Ordinal);

    private static bool IsNothing(JsonNode? node) =>
        node is null or JsonArray { Count: 0 }
        || (node is JsonObject fields && fields.All(entry => IsNothing(entry.Value)));

    private static IEnumerable<Difference> InOrder(
        List<JsonNode?> expected,
        List<JsonNode?> actual,
        string path,
        string field
    ) =>
        Enumerable
            .Range(0, Math.Max(expected.Count, actual.Count))
            .SelectMany(index =>
                Differences(
                    expected.ElementAtOrDefault(index),
                    actual.ElementAtOrDefault(index),
                    $"{path}[{index}]",
                    field
                )
            );

    /// <summary>Pairs equal items first, so that one wrong item is one difference.</summary>
    private static IEnumerable<Difference> InAnyOrder(JsonArray expected, JsonArray actual, string path, string field)
    {
        var spare = actual.ToList();
        var unmatched = new List<int>();
        for (var index = 0; index < expected.Count; index++)
        {
            if (spare.FindIndex(item => !Differences(expected[index], item, path, field).Any()) is >= 0 and var equal)
            {
                spare.RemoveAt(equal);
            }
            else
            {
                unmatched.Add(index);
            }
        }

        return
        [
            .. unmatched.SelectMany(
                (index, turn) => Differences(expected[index], spare.ElementAtOrDefault(turn), $"{path}[{index}]", field)
            ),
            .. spare
                .Skip(unmatched.Count)
                .Select((item, turn) => new Difference($"{path}[{expected.Count + turn}]", field, null, item)),
        ];
    }

    /// <summary>Lines that meet end to start are one line, wherever the file or the reader cuts it.</summary>
    private static List<JsonNode?> Joined(JsonArray segments)
    {
        var joined = new List<JsonNode?>();
        foreach (var segment in segments)
        {
            if (
                Line(joined.LastOrDefault()) is [.., var end] last
                && Line(segment) is [var start, ..] next
                && !Differences(end, start).Any()
            )
            {
                joined[^1] = new JsonObject
                {
                    ["line"] = new JsonArray([.. last.Concat(next.Skip(1)).Select(position => position?.DeepClone())]),
                };
            }
            else
            {
                joined.Add(segment);
            }
        }

        return joined;

        static JsonArray? Line(JsonNode? segment) => (segment as JsonObject)?["line"] as JsonArray;
    }

    private static bool Same(JsonValue expected, JsonValue actual, string field)
    {
        if (Number(expected) is { } wanted && Number(actual) is { } found)
        {
            return Math.Abs(wanted - found) <= (field == "radius" ? 0.01 : Tolerance);
        }

        if (!expected.TryGetValue<string>(out var text) || !actual.TryGetValue<string>(out var other))
        {
            return JsonNode.DeepEquals(expected, actual);
        }

        return (
            FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(field)
            ?? WeatherProduct.Catalogue.Attributes.GetValueOrDefault(field)
        )?.Kind switch
        {
            ValueKind.DateTime when S124.Gml.Temporal.Instant(text, out _) is not null => S124.Gml.Temporal.Instant(
                other,
                out var form
            ) == S124.Gml.Temporal.Instant(text, out _)
                && (form & ~S124.Gml.TimeForm.Offset) == 0,
            ValueKind.Time when S124.Gml.Temporal.Time(text, out _) is not null => S124.Gml.Temporal.Time(
                other,
                out var form
            ) == S124.Gml.Temporal.Time(text, out _)
                && (form & ~S124.Gml.TimeForm.Offset) == 0,
            _ => text.Trim() == other.Trim(),
        };
    }
}
