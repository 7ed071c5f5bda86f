namespace S124.Catalogue;

/// <summary>A simple or complex attribute.</summary>
internal sealed class AttributeDefinition(string code, string name, ValueKind kind) : Definition(code, name)
{
    private readonly Dictionary<int, ListedValue> byCode = [];
    private readonly Dictionary<string, ListedValue> byLabel = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<ListedValue> values = [];

    public ValueKind Kind { get; } = kind;

    /// <summary>The values of an enumeration or a code list.</summary>
    public IReadOnlyList<ListedValue> Values => values;

    public ListedValue? ValueOf(int valueCode) => byCode.GetValueOrDefault(valueCode);

    /// <summary>The value with this label, in any letter case.</summary>
    public ListedValue? ValueOf(string label) => byLabel.GetValueOrDefault(label);

    internal void Add(ListedValue value)
    {
        values.Add(value);
        byCode.TryAdd(value.Code, value);
        byLabel.TryAdd(value.Label, value);
    }
}
