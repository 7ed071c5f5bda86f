using System.Text.Json;
using S124.Reports;

namespace S124.Workflows.Plugfests;

/// <summary>One object of a file that a person wrote. Each refusal names its place.</summary>
internal sealed class JsonFields
{
    private readonly Dictionary<string, JsonElement> fields;
    private readonly string place;

    /// <param name="known">
    /// Any other field is refused. An entry whose "stdio" is misspelt would otherwise run as the reference, and pass.
    /// </param>
    public JsonFields(JsonElement element, string place, IReadOnlyList<string> known)
    {
        var choices = string.Join(", ", known);
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw new UsageException($"{place} has to be a JSON object, with the fields: {choices}.");
        }

        this.place = place;
        fields = element.EnumerateObject().ToDictionary(field => field.Name, field => field.Value);
        if (fields.Keys.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new UsageException($"{place}: there is no field \"{unknown}\". Choose from: {choices}.");
        }
    }

    /// <summary>The field as it is written. An absent field has the kind Undefined.</summary>
    public JsonElement this[string name] => fields.GetValueOrDefault(name);

    /// <summary>Null if the field is absent.</summary>
    public string? Text(string name) => fields.TryGetValue(name, out var value) ? Text(value, name, "a text") : null;

    /// <summary>The field's one value, or each of its list. None if it is absent.</summary>
    public List<string> Texts(string name)
    {
        List<JsonElement> values = this[name] switch
        {
            { ValueKind: JsonValueKind.Undefined } => [],
            { ValueKind: JsonValueKind.Array } list when list.GetArrayLength() > 0 => [.. list.EnumerateArray()],
            var one => [one],
        };
        return values.ConvertAll(value => Text(value, name, "a text, a number or a list of them"));
    }

    private string Text(JsonElement value, string name, string wanted)
    {
        var text = value.ValueKind is JsonValueKind.String or JsonValueKind.Number ? value.ToString() : "";
        if (text.Length == 0)
        {
            throw new UsageException(
                $"{place}: \"{name}\" needs {wanted}, and has {Visible.Start(value.GetRawText(), 40)}."
            );
        }

        // JSON reads the Windows path "bin\test.exe" as holding a tab.
        return text.Any(char.IsControl)
            ? throw new UsageException(
                $"{place}: \"{name}\" has a control character. In a path, write / or \\\\ for each backslash."
            )
            : text;
    }
}
