namespace S124.Catalogue;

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

internal sealed record ListedValue(int Code, string Label);

/// <summary>
/// An attribute's place in a type. No <paramref name="PermittedValues"/> means that all are permitted.
/// </summary>
internal sealed record AttributeBinding(
    AttributeDefinition Attribute,
    Multiplicity Multiplicity,
    IReadOnlyList<int> PermittedValues
);

/// <summary>
/// A link from a type. The role names the XML element, and the association is its <c>xlink:title</c> (S-100 Table
/// 10b-3).
/// </summary>
internal sealed record RoleBinding(
    string Role,
    string Association,
    Multiplicity Multiplicity,
    IReadOnlyList<string> Targets
);

internal sealed record AssociationDefinition(string Code, IReadOnlyList<string> Roles);
