namespace S124.Catalogue;

/// <summary>A feature type or an information type.</summary>
internal sealed class TypeDefinition(string code, string name, bool isFeature, bool isAbstract) : Definition(code, name)
{
    public bool IsFeature { get; } = isFeature;

    public bool IsAbstract { get; } = isAbstract;

    public TypeDefinition? SuperType { get; internal set; }

    /// <summary>The associations that start here, inherited ones included.</summary>
    public List<RoleBinding> Roles { get; } = [];

    /// <summary>
    /// The permitted geometry: <c>point</c>, <c>curve</c>, <c>surface</c>, <c>noGeometry</c> and so on.
    /// </summary>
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
