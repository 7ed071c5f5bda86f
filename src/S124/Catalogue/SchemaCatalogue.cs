using System.Xml.Schema;

namespace S124.Catalogue;

/// <summary>
/// The catalogue that goes with changed XML schemas: the standard's, with the attributes and listed values that the
/// schemas give to its types (S-100 Part 10b).
/// </summary>
internal sealed class SchemaCatalogue
{
    private static readonly FeatureCatalogue Standard = FeatureCatalogue.BuiltIn;

    private readonly List<string[]> rows = [.. Standard.Rows];
    private readonly HashSet<string> visited = [];

    public static FeatureCatalogue Of(XmlSchemaSet schemas)
    {
        var derived = new SchemaCatalogue();
        foreach (var element in schemas.GlobalElements.Values.Cast<XmlSchemaElement>())
        {
            var isOfProduct = element.QualifiedName.Namespace.Contains("S124", StringComparison.OrdinalIgnoreCase);
            if (isOfProduct && Standard.Types.GetValueOrDefault(element.QualifiedName.Name) is { } type)
            {
                derived.Bind("has", element, notAttributes: [.. type.Roles.Select(role => role.Role), "geometry"]);
            }
        }

        return new FeatureCatalogue(derived.rows);
    }

    private static IEnumerable<XmlSchemaElement> ChildrenOf(XmlSchemaElement element) =>
        ElementsIn((element.ElementSchemaType as XmlSchemaComplexType)?.ContentTypeParticle)
            .Where(child => child.QualifiedName.Namespace == element.QualifiedName.Namespace);

    private static IEnumerable<XmlSchemaElement> ElementsIn(XmlSchemaObject? particle) =>
        particle switch
        {
            XmlSchemaElement element => [element],
            XmlSchemaGroupBase group => group.Items.Cast<XmlSchemaObject>().SelectMany(ElementsIn),
            _ => [],
        };

    private static IEnumerable<string> Enumerated(XmlSchemaType? type) =>
        type switch
        {
            XmlSchemaComplexType complex => Enumerated(complex.BaseXmlSchemaType as XmlSchemaSimpleType),
            XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeRestriction restriction } => restriction
                .Facets.OfType<XmlSchemaEnumerationFacet>()
                .Select(facet => facet.Value!),
            _ => [],
        };

    /// <summary>The codes and the labels of a list are two enumerations in the same order.</summary>
    private static IEnumerable<(string Code, string Label)> ValuesOf(XmlSchemaElement element)
    {
        var attributes = (
            element.ElementSchemaType as XmlSchemaComplexType
        )?.AttributeUses.Values.Cast<XmlSchemaAttribute>();
        var code = attributes?.FirstOrDefault(attribute => attribute.QualifiedName.Name == "code");
        return Enumerated(code?.AttributeSchemaType).Zip(Enumerated(element.ElementSchemaType));
    }

    private static string KindOf(XmlSchemaElement element) =>
        element.ElementSchemaType?.TypeCode switch
        {
            _ when element.SchemaTypeName.Name == "S100_TruncatedDate" => "S100_TruncatedDate",
            _ when ChildrenOf(element).Any() => "complex",
            _ when ValuesOf(element).Any() => "enumeration",
            XmlTypeCode.Boolean => "boolean",
            XmlTypeCode.Date => "date",
            XmlTypeCode.Time => "time",
            XmlTypeCode.DateTime => "dateTime",
            XmlTypeCode.AnyUri => "URI",
            XmlTypeCode.Decimal or XmlTypeCode.Double or XmlTypeCode.Float => "real",
            >= XmlTypeCode.Integer and <= XmlTypeCode.PositiveInteger => "integer",
            _ => "text",
        };

    /// <param name="kind">The first cell of the rows that bind attributes to this owner.</param>
    private void Bind(string kind, XmlSchemaElement owner, string[] notAttributes)
    {
        var code = owner.QualifiedName.Name;
        rows.RemoveAll(row => row[0] == kind && row[1] == code);
        foreach (var child in ChildrenOf(owner).Where(child => !notAttributes.Contains(child.QualifiedName.Name)))
        {
            var upper = child.MaxOccurs > int.MaxValue ? "*" : $"{child.MaxOccurs}";
            rows.Add([kind, code, child.QualifiedName.Name, $"{child.MinOccurs}", upper, "-"]);
            Define(child);
        }
    }

    private void Define(XmlSchemaElement element)
    {
        var code = element.QualifiedName.Name;
        if (!visited.Add(code))
        {
            return;
        }

        var known = Standard.Attributes.GetValueOrDefault(code);
        if (known is null)
        {
            rows.Add(["attribute", code, code, KindOf(element)]);
        }

        var knownCodes = known?.Values.Select(value => $"{value.Code}") ?? [];
        var newValues = ValuesOf(element).ExceptBy(knownCodes, value => value.Code);
        rows.AddRange(newValues.Select(value => new[] { "value", code, value.Code, value.Label }));
        if (ChildrenOf(element).Any())
        {
            Bind("sub", element, notAttributes: []);
        }
    }
}
