namespace S124.Catalogue;

/// <summary>The kinds of attribute value (S-100 Part 5), and <see cref="Complex"/> for an attribute made of others.</summary>
internal enum ValueKind
{
    Complex,
    Boolean,
    Enumeration,
    Integer,
    Real,
    Text,
    Date,
    Time,
    DateTime,
    Uri,
    Url,
    Urn,
    CodeList,
    TruncatedDate,
}

/// <summary>How often something may occur. No upper bound is null.</summary>
internal readonly record struct Multiplicity(int Lower, int? Upper)
{
    public bool Allows(int count) => count >= Lower && !(count > Upper);

    public override string ToString() => Lower == Upper ? $"{Lower}" : $"{Lower}..{(Upper is null ? "*" : $"{Upper}")}";
}

/// <summary>Something that holds attributes: a feature type, an information type or a complex attribute.</summary>
internal abstract class Definition(string code, string name)
{
    /// <summary>The camel-case code, which is also the name of the XML element.</summary>
    public string Code { get; } = code;

    public string Name { get; } = name;

    /// <summary>The attributes in the catalogue's order, which is the schema's. Inherited ones come first.</summary>
    public List<AttributeBinding> Bindings { get; } = [];

    public AttributeBinding? Binding(string attributeCode)
    {
        foreach (var binding in Bindings)
        {
            if (binding.Attribute.Code == attributeCode)
            {
                return binding;
            }
        }

        return null;
    }

    public override string ToString() => Code;
}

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

internal sealed record ListedValue(int Code, string Label);

/// <summary>An attribute's place in a type. No <paramref name="PermittedValues"/> means that all are permitted.</summary>
internal sealed record AttributeBinding(
    AttributeDefinition Attribute,
    Multiplicity Multiplicity,
    IReadOnlyList<int> PermittedValues
);

/// <summary>A feature type or an information type.</summary>
internal sealed class TypeDefinition(string code, string name, bool isFeature, bool isAbstract) : Definition(code, name)
{
    public bool IsFeature { get; } = isFeature;

    public bool IsAbstract { get; } = isAbstract;

    public TypeDefinition? SuperType { get; internal set; }

    /// <summary>The associations that start here, inherited ones included.</summary>
    public List<RoleBinding> Roles { get; } = [];

    /// <summary>The permitted geometry: <c>point</c>, <c>curve</c>, <c>surface</c>, <c>noGeometry</c> and so on.</summary>
    public List<string> Primitives { get; } = [];

    public RoleBinding? Role(string role)
    {
        foreach (var binding in Roles)
        {
            if (binding.Role == role)
            {
                return binding;
            }
        }

        return null;
    }

    /// <summary>Whether this is the named type or inherits from it.</summary>
    public bool Is(string typeCode) => Code == typeCode || SuperType?.Is(typeCode) == true;
}

/// <summary>A link from a type. The role names the XML element, and the association is its <c>xlink:title</c> (S-100 Table 10b-3).</summary>
internal sealed record RoleBinding(
    string Role,
    string Association,
    Multiplicity Multiplicity,
    IReadOnlyList<string> Targets
);

internal sealed record AssociationDefinition(string Code, IReadOnlyList<string> Roles);
