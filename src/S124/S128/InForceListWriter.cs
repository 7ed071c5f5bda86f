using System.Globalization;
using System.Xml.Linq;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Xml;

namespace S124.S128;

/// <summary>Writes an S-128 in-force list in the form of IHO's sample for S-164.</summary>
internal static class InForceListWriter
{
    public const string Edition = "2.0.0";

    private const string SectionId = "SECTION1";
    private const string ContainerRole = "http://www.iho.int/S-128/gml/1.0.0/roles/componentOf/elementContainer";

    private static readonly XNamespace S128 = $"{InForceList.NamespaceStart}/2.0";
    private static readonly XNamespace S100 = Namespaces.S100;
    private static readonly XNamespace Gml = Namespaces.Gml;
    private static readonly XNamespace XLink = Namespaces.XLink;

    /// <param name="products">The catalogue entries of the datasets that it lists.</param>
    public static byte[] Write(string name, DateTimeOffset issued, IEnumerable<CatalogueEntry> products) =>
        CatalogueWriter.Encode(
            new XElement(
                S128 + "Dataset",
                new XAttribute(XNamespace.Xmlns + "S128", S128),
                new XAttribute(XNamespace.Xmlns + "S100", S100),
                new XAttribute(XNamespace.Xmlns + "gml", Gml),
                new XAttribute(XNamespace.Xmlns + "xlink", XLink),
                new XAttribute(Gml + "id", "LIST"),
                Identification(name, issued),
                new XElement(S128 + "members", Section(), products.Select(Product))
            )
        );

    private static XElement Identification(string name, DateTimeOffset issued) =>
        new(
            S100 + "DatasetIdentificationInformation",
            new XElement(S100 + "encodingSpecification", "S-100 Part 10b"),
            new XElement(S100 + "encodingSpecificationEdition", "1.0"),
            new XElement(S100 + "productIdentifier", InForceList.Product),
            new XElement(S100 + "productEdition", Edition),
            new XElement(S100 + "applicationProfile", 1),
            new XElement(S100 + "datasetFileIdentifier", name),
            new XElement(S100 + "datasetTitle", "Navigational warnings in force"),
            new XElement(S100 + "datasetReferenceDate", Day(issued)),
            new XElement(S100 + "datasetLanguage", "eng"),
            new XElement(S100 + "datasetTopicCategory", "oceans"),
            new XElement(S100 + "datasetPurpose", "base"),
            new XElement(S100 + "updateNumber", 0)
        );

    private static XElement Section() =>
        new(
            S128 + "CatalogueSectionHeader",
            new XAttribute(Gml + "id", SectionId),
            new XElement(S128 + "catalogueSectionNumber", 1),
            new XElement(S128 + "catalogueSectionTitle", "In force")
        );

    private static XElement Product(CatalogueEntry entry, int index) =>
        new(
            S128 + "ElectronicProduct",
            new XAttribute(Gml + "id", $"PRODUCT{index + 1}"),
            new XElement(S128 + "catalogueElementClassification", new XAttribute("code", 5), "MSI Service"),
            new XElement(S128 + "notForNavigation", false),
            new XElement(
                S128 + "elementContainer",
                new XAttribute(XLink + "arcrole", ContainerRole),
                new XAttribute(XLink + "href", $"#{SectionId}")
            ),
            new XElement(S128 + "editionNumber", 1),
            new XElement(S128 + "datasetName", entry.Name),
            new XElement(S128 + "encodingFormat", new XAttribute("code", 2), "GML"),
            new XElement(S128 + "issueDate", Day(entry.Issued!.Value)),
            new XElement(S128 + "typeOfProductFormat", new XAttribute("code", 1), "GML"),
            new XElement(S128 + "geometry", Surface(entry.BoundingBox!.Value, $"SURFACE{index + 1}"))
        );

    private static XElement Surface(Bounds box, string id)
    {
        double[] corners =
        [
            box.South,
            box.West,
            box.North,
            box.West,
            box.North,
            box.East,
            box.South,
            box.East,
            box.South,
            box.West,
        ];
        var positions = string.Join(
            ' ',
            corners.Select(degrees => degrees.ToString("0.#######", CultureInfo.InvariantCulture))
        );
        var ring = new XElement(Gml + "LinearRing", new XElement(Gml + "posList", positions));
        var patch = new XElement(Gml + "PolygonPatch", new XElement(Gml + "exterior", ring));
        var surface = new XElement(
            S100 + "Surface",
            new XAttribute(Gml + "id", id),
            new XElement(Gml + "patches", patch)
        );
        return new XElement(S100 + "surfaceProperty", surface);
    }

    private static string Day(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
