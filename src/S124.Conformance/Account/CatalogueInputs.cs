using S124.Catalogue;
using S124.Xml;

namespace S124.Conformance.Account;

/// <summary>
/// The rows that follow from a feature catalogue: each type, primitive, attribute, link and listed value; each optional
/// one absent; and each repeatable one many times.
/// </summary>
internal sealed class CatalogueInputs
{
    /// <summary>With three, an item can be first, in the middle and last.</summary>
    private const int Many = 3;

    private const string OwnWords = "other:";

    private readonly FeatureCatalogue catalogue;
    private readonly List<Input> all = [];
    private readonly Dictionary<Definition, List<InputTest<Element>>> tests = [];

    public CatalogueInputs(FeatureCatalogue catalogue)
    {
        this.catalogue = catalogue;
        foreach (var type in catalogue.Types.Values.Where(type => !type.IsAbstract))
        {
            Define(type);
        }
    }

    public IReadOnlyList<Input> All => all;

    /// <summary>The rows that a file shows.</summary>
    public HashSet<Input> In(XmlTree file)
    {
        var found = new HashSet<Input>();
        foreach (var element in file.Elements)
        {
            var definition = (Definition?)catalogue.Types.GetValueOrDefault(element.Name)
                ?? catalogue.Attributes.GetValueOrDefault(element.Name);
            if (definition is not null && tests.TryGetValue(definition, out var ownTests))
            {
                found.UnionWith(ownTests.Where(test => test.IsIn(element)).Select(test => test.Input));
            }
        }

        return found;
    }

    private static bool HasPrimitive(Element feature, string property) =>
        feature.All("geometry").Any(geometry => geometry.Child(property) is not null);

    private void Define(Definition definition)
    {
        if (!tests.TryAdd(definition, []))
        {
            return;
        }

        if (definition is TypeDefinition type)
        {
            DefineType(type);
        }
        else if (definition is AttributeDefinition attribute)
        {
            DefineValues(attribute);
        }

        foreach (var binding in definition.Bindings)
        {
            DefineChild(definition, binding.Attribute.Code, binding.Multiplicity);
            Define(binding.Attribute);
        }
    }

    private void DefineType(TypeDefinition type)
    {
        Add(type, type.Code, _ => true);
        foreach (var role in type.Roles)
        {
            DefineChild(type, role.Role, role.Multiplicity);
        }

        foreach (var primitive in type.Primitives.Where(primitive => primitive != "noGeometry"))
        {
            var property = $"{primitive}Property";
            Add(type, $"{type.Code} as a {primitive}", feature => HasPrimitive(feature, property), Input.Geometry);
        }
    }

    private void DefineValues(AttributeDefinition attribute)
    {
        foreach (var value in attribute.Values)
        {
            Add(attribute, $"{attribute.Code} = {value.Label}", element =>
                element.Value.Equals(value.Label, StringComparison.OrdinalIgnoreCase)
            );
        }

        if (attribute.Kind == ValueKind.CodeList)
        {
            Add(attribute, $"{attribute.Code} in the producer's own words", element =>
                element.Descendants().Append(element).Any(IsOwnWords)
            );
        }

        if (attribute.Kind == ValueKind.Boolean)
        {
            Add(attribute, $"{attribute.Code} = true", element => element.Value is "true" or "1");
            Add(attribute, $"{attribute.Code} = false", element => element.Value is "false" or "0");
        }

        static bool IsOwnWords(Element element) =>
            element.Value.StartsWith(OwnWords, StringComparison.Ordinal)
            || element.Attributes.Any(each => each.Value.StartsWith(OwnWords, StringComparison.Ordinal));
    }

    private void DefineChild(Definition owner, string child, Multiplicity multiplicity)
    {
        Add(owner, $"{owner.Code} with {child}", element => element.Child(child) is not null);
        if (multiplicity.Lower == 0)
        {
            Add(owner, $"{owner.Code} without {child}", element => element.Child(child) is null);
        }

        if (multiplicity.Allows(Many))
        {
            Add(owner, $"{owner.Code} with many {child}", element => element.All(child).Count() >= Many);
        }
    }

    private void Add(Definition owner, string name, Func<Element, bool> isIn, string dimension = Input.Content)
    {
        var test = new InputTest<Element>(dimension, name, isIn);
        tests[owner].Add(test);
        all.Add(test.Input);
    }
}
