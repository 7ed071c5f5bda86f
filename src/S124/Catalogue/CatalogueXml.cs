using S124.Xml;

namespace S124.Catalogue;

/// <summary>
/// Turns a feature catalogue's XML (S-100 Part 5) into the rows of the table. Names are matched in any namespace, which
/// changes with each edition of S-100.
/// </summary>
internal static class CatalogueXml
{
    public static List<string[]> Rows(XmlTree tree)
    {
        var root = tree.Root ?? throw new InvalidDataException($"Line {tree.Problem!.Line}: {tree.Problem.Message}");
        if (root.Name != "S100_FC_FeatureCatalogue")
        {
            throw new InvalidDataException(
                $"Line {root.Line}: this is not an S-100 feature catalogue: its root element is {Quote.Of(root.Name)}."
            );
        }

        List<string[]> rows =
        [
            ["product", root.Child("productId")?.Value ?? "-", root.Child("versionNumber")?.Value ?? "-"],
        ];
        foreach (var item in root.Children.SelectMany(section => section.Children))
        {
            rows.AddRange(RowsOf(item));
        }

        return rows;
    }

    private static IEnumerable<string[]> RowsOf(Element item) =>
        item.Name switch
        {
            "S100_FC_SimpleAttribute" => SimpleAttribute(item),
            "S100_FC_ComplexAttribute" => ComplexAttribute(item),
            "S100_FC_InformationAssociation" or "S100_FC_FeatureAssociation" => [Association(item)],
            "S100_FC_InformationType" => Type("information", item),
            "S100_FC_FeatureType" => Type("feature", item),
            _ => [],
        };

    private static IEnumerable<string[]> ComplexAttribute(Element item) =>
        [
            ["attribute", Code(item), Text(item, "name"), "complex"],
            .. item.All("subAttributeBinding").Select(binding => Binding("sub", binding)),
        ];

    private static string[] Association(Element item) =>
        ["association", Code(item), List(item.All("role").Select(Reference))];

    private static IEnumerable<string[]> SimpleAttribute(Element item) =>
        [
            ["attribute", Code(item), Text(item, "name"), Text(item, "valueType")],
            .. item.All("listedValues")
                .SelectMany(list => list.Children)
                .Select(value => new[] { "value", Code(item), Code(value), Text(value, "label") }),
        ];

    private static IEnumerable<string[]> Type(string kind, Element item) =>
        [
            [
                kind,
                Code(item),
                Text(item, "name"),
                item.Attribute("isAbstract") is "true" or "1" ? "abstract" : "concrete",
                List(item.All("superType").Take(1).Select(Reference)),
                List(item.All("permittedPrimitives").Select(primitive => primitive.Value)),
            ],
            .. item.All("attributeBinding").Select(binding => Binding("has", binding)),
            .. item.Children.Where(child => child.Name is "informationBinding" or "featureBinding").Select(Link),
        ];

    private static string[] Binding(string kind, Element binding) =>
        [
            kind,
            Code(binding.Parent!),
            Reference(Required(binding, "attribute")),
            .. MultiplicityCells(binding),
            List(binding.All("permittedValues").SelectMany(list => list.Children).Select(value => value.Value)),
        ];

    private static string[] Link(Element binding) =>
        [
            "link",
            Code(binding.Parent!),
            List(binding.All("role").Select(Reference)),
            List(binding.All("association").Select(Reference)),
            .. MultiplicityCells(binding),
            List(binding.Children.Where(child => child.Name is "informationType" or "featureType").Select(Reference)),
        ];

    private static string[] MultiplicityCells(Element binding)
    {
        var multiplicity = Required(binding, "multiplicity");
        var upper = Required(multiplicity, "upper");
        var isUnbounded = upper.Attribute("infinite") is "true" or "1" || upper.Value == "";
        return [Text(multiplicity, "lower"), isUnbounded ? "*" : upper.Value];
    }

    private static string List(IEnumerable<string> items) => string.Join(',', items.DefaultIfEmpty("-"));

    private static string Reference(Element element) => element.Attribute("ref") ?? element.Value;

    private static string Code(Element item) => Text(item, "code");

    private static string Text(Element item, string name) => Required(item, name).Value;

    private static Element Required(Element item, string name) =>
        item.Child(name) ?? throw new InvalidDataException($"Line {item.Line}: {item.Name} has no {name}.");
}
