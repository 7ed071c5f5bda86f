using System.Text.Json;
using System.Text.Json.Nodes;

namespace S124.Conformance.Roles.Services.Http;

internal static class ReplyFields
{
    public static JsonNode Field(this JsonNode parent, string name) =>
        parent[name] ?? throw new JsonException($"'{name}' is missing.");

    /// <summary>A list that is left out is empty.</summary>
    public static List<JsonNode> Items(this JsonNode parent, string name) =>
        [.. (parent[name]?.AsArray() ?? []).Select(item => item ?? throw new JsonException($"'{name}' holds null."))];

    public static List<string> Texts(this JsonNode parent, string name) =>
        parent[name] is JsonValue one ? [(string)one!] : parent.Items(name).ConvertAll(item => (string)item!);
}
