using S124.Model;

namespace S124.Catalogue;

/// <summary>The labels of one of S-124's two open code lists (PS 4.3.1).</summary>
public sealed class CodeList
{
    private CodeList(string attribute) => Definition = FeatureCatalogue.BuiltIn.Attributes[attribute];

    /// <summary>The subjects of a whole warning.</summary>
    public static CodeList NavwarnTypeGeneral { get; } = new("navwarnTypeGeneral");

    /// <summary>The kinds of hazard that a part may name.</summary>
    public static CodeList NavwarnTypeDetails { get; } = new("navwarnTypeDetails");

    /// <summary>The listed values, in the order of the feature catalogue.</summary>
    public IEnumerable<CodeListValue> Values => Definition.Values.Select(value => CodeListValue.Listed(value.Code));

    internal AttributeDefinition Definition { get; }

    /// <summary>The listed value with this label, in any letter case, or null.</summary>
    public CodeListValue? Find(string label) =>
        Definition.ValueOf(label.Trim()) is { } value ? CodeListValue.Listed(value.Code) : null;

    /// <summary>The label of a listed value, or the producer's own words.</summary>
    public string LabelOf(CodeListValue value) =>
        value.Code is { } code ? Definition.ValueOf(code)?.Label ?? $"code {code}" : value.OtherText ?? "";
}
