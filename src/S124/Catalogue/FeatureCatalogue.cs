using System.Globalization;
using S124.Xml;

namespace S124.Catalogue;

/// <summary>
/// The table of a product's model: its types, attributes, listed values and associations. It is built from rows of
/// text, which come from an embedded <c>.tsv</c> or from any S-100 feature catalogue (<see cref="CatalogueXml"/>).
/// </summary>
internal sealed class FeatureCatalogue
{
    private static readonly Lazy<FeatureCatalogue> Official = new(() => Embedded("s124-2.0.0.tsv"));

    private readonly Dictionary<string, AttributeDefinition> attributes = [];
    private readonly Dictionary<string, TypeDefinition> types = [];
    private readonly Dictionary<string, AssociationDefinition> associations = [];

    public FeatureCatalogue(List<string[]> rows)
    {
        Rows = rows;
        rows.ForEach(Define);
        rows.ForEach(Connect);
        var done = new HashSet<TypeDefinition>();
        foreach (var type in types.Values)
        {
            Inherit(type, done, depth: 0);
        }
    }

    /// <summary>S-124 Edition 2.0.0.</summary>
    public static FeatureCatalogue BuiltIn => Official.Value;

    public string ProductId { get; private set; } = "";

    public string Version { get; private set; } = "";

    public IReadOnlyDictionary<string, AttributeDefinition> Attributes => attributes;

    public IReadOnlyDictionary<string, TypeDefinition> Types => types;

    public IReadOnlyDictionary<string, AssociationDefinition> Associations => associations;

    /// <summary>Attributes that the catalogue binds and does not define. They are taken as text.</summary>
    public List<string> UndefinedAttributes { get; } = [];

    /// <summary>The facts, in the form of the embedded table.</summary>
    public IReadOnlyList<string[]> Rows { get; }

    /// <summary>A table that is embedded in this assembly, by file name.</summary>
    public static FeatureCatalogue Embedded(string fileName) => new(EmbeddedTable.Rows(fileName));

    /// <summary>Reads an S-100 feature catalogue (S-100 Part 5).</summary>
    /// <exception cref="InvalidDataException">
    /// The bytes are not a valid catalogue. The caller adds the file's name to the message.
    /// </exception>
    public static FeatureCatalogue Load(ReadOnlySpan<byte> xml) => new(CatalogueXml.Rows(XmlTree.Parse(xml)));

    /// <summary>The same table with some rows changed.</summary>
    public FeatureCatalogue With(Func<string[], string[]> change) => new([.. Rows.Select(change)]);

    private static string[] List(string cell) => cell == "-" ? [] : cell.Split(',');

    private static int Number(string cell) =>
        int.TryParse(cell, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidDataException(
                $"The feature catalogue has {Quote.Of(cell)} where a whole number belongs."
            );

    private static Multiplicity MultiplicityOf(string lower, string upper) =>
        new(Number(lower), upper == "*" ? null : Number(upper));

    private static T Find<T>(Dictionary<string, T> defined, string code) =>
        defined.TryGetValue(code, out var found)
            ? found
            : throw new InvalidDataException($"The feature catalogue uses {Quote.Of(code)} and does not define it.");

    private static ValueKind KindOf(string valueType) =>
        valueType.ToLowerInvariant() switch
        {
            "complex" => ValueKind.Complex,
            "boolean" => ValueKind.Boolean,
            "enumeration" => ValueKind.Enumeration,
            "integer" => ValueKind.Integer,
            "real" => ValueKind.Real,
            "text" => ValueKind.Text,
            "date" => ValueKind.Date,
            "time" => ValueKind.Time,
            "datetime" => ValueKind.DateTime,
            "uri" => ValueKind.Uri,
            "url" => ValueKind.Url,
            "urn" => ValueKind.Urn,
            "s100_codelist" => ValueKind.CodeList,
            "s100_truncateddate" => ValueKind.TruncatedDate,
            _ => throw new InvalidDataException(
                $"The feature catalogue has the value type {Quote.Of(valueType)}, which S-100 Part 5 does not list."
            ),
        };

    private static void Inherit(TypeDefinition type, HashSet<TypeDefinition> done, int depth)
    {
        if (type.SuperType is not { } parent || done.Contains(type))
        {
            return;
        }

        if (depth > XmlTree.MaximumDepth)
        {
            throw new InvalidDataException($"In the feature catalogue, {Quote.Of(type.Code)} inherits from itself.");
        }

        Inherit(parent, done, depth + 1);
        type.Bindings.InsertRange(0, parent.Bindings.FindAll(binding => type.Binding(binding.Attribute.Code) is null));
        type.Roles.InsertRange(0, parent.Roles);
        done.Add(type);
    }

    // Published catalogues have slips: S-124 1.0.0 binds some attributes by name, and S-412 0.1.0 misspells one.
    private AttributeDefinition BoundAttribute(string code)
    {
        var found = attributes.GetValueOrDefault(code)
            ?? attributes.Values.FirstOrDefault(item => item.Name.Equals(code, StringComparison.OrdinalIgnoreCase));
        if (found is not null)
        {
            return found;
        }

        UndefinedAttributes.Add(code);
        var standIn = new AttributeDefinition(code, name: code, ValueKind.Text);
        attributes[code] = standIn;
        return standIn;
    }

    private void Define(string[] row)
    {
        switch (row)
        {
            case ["product", var id, var version]:
                ProductId = id;
                Version = version;
                break;
            case ["attribute", var code, var name, var valueType]:
                attributes[code] = new(code, name, KindOf(valueType));
                break;
            case ["feature" or "information", var code, var name, var use, _, var primitives]:
                types[code] = new(code, name, isFeature: row[0] == "feature", isAbstract: use == "abstract");
                types[code].Primitives.AddRange(List(primitives));
                break;
            case ["association", var code, var roles]:
                associations[code] = new(code, List(roles));
                break;
        }
    }

    private void Connect(string[] row)
    {
        switch (row)
        {
            case ["value", var attribute, var code, var label]:
                Find(attributes, attribute).Add(new(Number(code), label));
                break;
            case ["feature" or "information", var code, _, _, not "-" and var superType, _]:
                types[code].SuperType = Find(types, superType);
                break;
            case ["has" or "sub", var owner, var attribute, var lower, var upper, var permitted]:
                Definition holder = row[0] == "has" ? Find(types, owner) : Find(attributes, owner);
                var binding = new AttributeBinding(
                    BoundAttribute(attribute),
                    MultiplicityOf(lower, upper),
                    Array.ConvertAll(List(permitted), Number)
                );
                holder.Bindings.Add(binding);
                break;
            case ["link", var owner, var role, var association, var lower, var upper, var targets]:
                Find(types, owner).Roles.Add(new(role, association, MultiplicityOf(lower, upper), List(targets)));
                break;
        }
    }
}
