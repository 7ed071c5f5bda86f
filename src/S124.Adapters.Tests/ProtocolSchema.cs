using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

/// <summary>
/// Writes the protocol's JSON Schema from the operations' types, so that a new operation needs no edit here.
/// </summary>
internal sealed class ProtocolSchema
{
    public const string Path = "docs/adapter-protocol.schema.json";

    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly SortedDictionary<string, JsonNode?> definitions = new(StringComparer.Ordinal);

    public static string Text() => $"{new ProtocolSchema().Root().ToJsonString(Layout)}\n";

    private static JsonObject Of(string type) => new() { ["type"] = type };

    private static JsonObject Ref(string name) => new() { ["$ref"] = $"#/$defs/{name}" };

    private static JsonObject OrNull(JsonObject schema)
    {
        if (schema["type"] is not { } type)
        {
            return new JsonObject { ["anyOf"] = new JsonArray(schema, Of("null")) };
        }

        schema["type"] = new JsonArray(type.DeepClone(), "null");
        return schema;
    }

    private static JsonObject With(JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    private static JsonTypeInfo TypeOf(Operation operation, string property) =>
        (JsonTypeInfo)operation.GetType().GetProperty(property)!.GetValue(operation)!;

    private JsonObject Root()
    {
        var operations = Operation.All.Values.OrderBy(operation => operation.Name, StringComparer.Ordinal).ToList();
        definitions["error-reply"] = Record([("seq", OrNull(Of("integer")), false), ("error", Of("string"), true)]);
        foreach (var operation in operations)
        {
            definitions[$"{operation.Name}-request"] = Record([
                ("op", new JsonObject { ["const"] = operation.Name }, true),
                ("seq", Of("integer"), true),
                ("session", Of("string"), false),
                .. Fields(TypeOf(operation, nameof(HelloOperation.RequestType))),
            ]);
            definitions[$"{operation.Name}-reply"] = Record([
                ("seq", OrNull(Of("integer")), false),
                ("error", Of("null"), false),
                .. Fields(TypeOf(operation, nameof(HelloOperation.ReplyType))),
            ]);
        }

        return new JsonObject
        {
            ["$schema"] = "https://json-schema.org/draft/2020-12/schema",
            ["title"] = $"S124Conformance adapter protocol {WireFormat.Version}",
            ["description"] =
                "The root is any request. The reply to OP is #/$defs/OP-reply or #/$defs/error-reply. Unknown fields are ignored. See adapters.md.",
            ["oneOf"] = new JsonArray([.. operations.Select(operation => Ref($"{operation.Name}-request"))]),
            ["$defs"] = new JsonObject(definitions),
        };
    }

    private static JsonObject Record(List<(string Name, JsonObject Schema, bool Required)> fields) =>
        new()
        {
            ["type"] = "object",
            ["required"] = new JsonArray([
                .. fields.Where(field => field.Required).Select(field => (JsonNode)field.Name),
            ]),
            ["properties"] = new JsonObject(
                fields
                    .DistinctBy(field => field.Name)
                    .Select(field => KeyValuePair.Create(field.Name, (JsonNode?)field.Schema))
            ),
        };

    private List<(string Name, JsonObject Schema, bool Required)> Fields(JsonTypeInfo type) =>
        [
            .. from field in type.Properties
            where field.Get is not null
            let schema = field.CustomConverter is null ? Describe(type.Options, field.PropertyType) : []
            select (
                field.Name,
                (field.AssociatedParameter?.IsNullable ?? field.IsGetNullable) ? OrNull(schema) : schema,
                field.IsRequired
            ),
        ];

    /// <summary>The product says which of its two forms an id has.</summary>
    private JsonObject Identifier()
    {
        definitions[nameof(MessageId)] = new JsonObject
        {
            ["if"] = Record([("product", new JsonObject { ["const"] = MessageId.WeatherProduct }, true)]),
            ["then"] = Describe(IdJson.Wire.Options, typeof(WeatherId)),
            ["else"] = Describe(IdJson.Wire.Options, typeof(NavigationalId)),
        };
        return Ref(nameof(MessageId));
    }

    private JsonObject Describe(JsonSerializerOptions options, Type declared)
    {
        var type = options.GetTypeInfo(Nullable.GetUnderlyingType(declared) ?? declared);
        if (type.Kind == JsonTypeInfoKind.Object && definitions.TryAdd(type.Type.Name, null))
        {
            definitions[type.Type.Name] = Record(Fields(type));
        }

        return type.Type switch
        {
            var id when id == typeof(MessageId) => Identifier(),
            _ when type.Kind == JsonTypeInfoKind.Object => Ref(type.Type.Name),
            _ when type.Kind == JsonTypeInfoKind.Enumerable => With(
                Of("array"),
                "items",
                Describe(options, type.ElementType!)
            ),
            _ when type.Kind == JsonTypeInfoKind.Dictionary => With(
                Of("object"),
                "additionalProperties",
                Describe(options, type.ElementType!)
            ),
            { IsEnum: true } names => With(
                [],
                "enum",
                new JsonArray([
                    .. Enum.GetValues(names).Cast<object>().Select(name => JsonSerializer.SerializeToNode(name, type)),
                ])
            ),
            var leaf when leaf == typeof(string) => Of("string"),
            var leaf when leaf == typeof(bool) => Of("boolean"),
            var leaf when leaf == typeof(int) || leaf == typeof(long) => Of("integer"),
            var leaf when leaf == typeof(double) || leaf == typeof(decimal) => Of("number"),
            var leaf when leaf == typeof(byte[]) => With(Of("string"), "contentEncoding", "base64"),
            var leaf when leaf == typeof(DateTimeOffset) => With(Of("string"), "format", "date-time"),
            var leaf when leaf == typeof(DateOnly) => With(Of("string"), "format", "date"),
            var leaf when leaf == typeof(JsonObject) => Of("object"),

            // A type with a converter of its own needs a case above to be described.
            _ => [],
        };
    }
}
