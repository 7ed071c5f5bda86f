using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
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
