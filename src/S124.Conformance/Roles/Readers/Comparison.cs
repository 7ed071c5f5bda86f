using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Catalogue;
using S124.Gml;
using S124.Weather;

namespace S124.Conformance.Roles.Readers;

/// <summary>Compares canonical JSON by meaning, with all the latitude that docs/reader.md promises.</summary>
internal static class Comparison
{
    /// <summary>Half of the last of a coordinate's seven decimals (PS 8.2).</summary>
    private const double Tolerance = 5e-8;

    private const double RadiusToleranceMetres = 0.01;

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
    )
    {
        if (IsNothing(expected) && IsNothing(actual))
        {
            return [];
        }

        var itemField = field == "holes" ? "hole" : field;
        return (expected, actual) switch
        {
            (JsonObject wanted, JsonObject found) => ByField(wanted, found, path),
            (JsonArray wanted, JsonArray found) when Ordered.Contains(field) => InOrder(
                Joined(wanted),
                Joined(found),
                path,
                field
            ),
            (JsonArray wanted, JsonArray found) => InAnyOrder(wanted, found, path, itemField),
            (JsonValue wanted, JsonValue found) when Same(wanted, found, field) => [],
            _ => [new(path, field, expected, actual)],
        };
    }

    public static double? Number(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number
            ? double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture)
            : null;

    private static bool IsWeather(string path) => path.StartsWith("warnings", StringComparison.Ordinal);

    private static bool IsNothing(JsonNode? node) =>
        node is null or JsonArray { Count: 0 }
        || (node is JsonObject fields && fields.All(entry => IsNothing(entry.Value)));

    /// <summary>A reader may add fields of its own, so an added field counts only if the product defines it.</summary>
    private static IEnumerable<Difference> ByField(JsonObject expected, JsonObject actual, string path)
    {
        var defined = actual
            .Select(entry => entry.Key)
            .Where(name => Known.Contains(name) || (IsWeather(path) && KnownOfWeather.Contains(name)));
        var names = expected.Select(entry => entry.Key).Union(defined);
        var prefix = path == "" ? "" : $"{path}.";
        return names.SelectMany(name => Differences(expected[name], actual[name], prefix + name, name));
    }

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
            var equal = spare.FindIndex(item => !Differences(expected[index], item, path, field).Any());
            if (equal >= 0)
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
            var addsCentury = field == "year" && wanted < 100 && found == wanted + 2000;
            return addsCentury || Math.Abs(wanted - found) <= (field == "radius" ? RadiusToleranceMetres : Tolerance);
        }

        if (!expected.TryGetValue<string>(out var text) || !actual.TryGetValue<string>(out var other))
        {
            return JsonNode.DeepEquals(expected, actual);
        }

        var attribute = FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(field)
            ?? WeatherProduct.Catalogue.Attributes.GetValueOrDefault(field);
        if (attribute?.Kind == ValueKind.DateTime && Temporal.Instant(text, out _) is { } instant)
        {
            return Temporal.Instant(other, out var form) == instant && IsStandard(form);
        }

        if (attribute?.Kind == ValueKind.Time && Temporal.Time(text, out _) is { } time)
        {
            return Temporal.Time(other, out var form) == time && IsStandard(form);
        }

        // XML Schema lets a date carry a zone, and a reader may keep it.
        var isDate = attribute?.Kind is ValueKind.Date or ValueKind.TruncatedDate;
        return text.Trim() == (isDate ? other.Trim().TrimEnd('Z') : other.Trim());
    }

    /// <summary>A reader may give a time with an offset, but in no other unusual form.</summary>
    private static bool IsStandard(TimeForm form) => (form & ~TimeForm.Offset) == 0;
}
