using System.Xml.Linq;
using S124.ExchangeSets;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>Other ways to write the same catalogue, which the schema and PS 12.2 allow.</summary>
internal static class CatalogueForms
{
    private const int LineOfBase64 = 64;

    private static readonly XNamespace Xc = CatalogueWriter.Xc;

    /// <summary>Each changes a catalogue before it is signed.</summary>
    public static IReadOnlyDictionary<string, Action<XElement>> All { get; } =
        new Dictionary<string, Action<XElement>>
        {
            ["signatures and certificates in several lines"] = WrapBase64,
            ["no optional elements in its entries"] = RemoveOptional,
            ["descriptions and comments in its catalogue"] = Annotate,
            ["generated prefixes in its catalogue"] = GeneratePrefixes,
            ["the identifier that each such set has"] = catalogue =>
                catalogue.Element(Xc + "identifier")!.Element(Xc + "identifier")!.Value = "S124CONFORMANCE_WEEKLY",
            ["a catalogue as old as its newest dataset"] = Backdate,
        };

    private static List<XElement> Entries(XElement catalogue) =>
        [.. catalogue.Descendants(Xc + "S100_DatasetDiscoveryMetadata")];

    private static void WrapBase64(XElement catalogue)
    {
        var encoded = catalogue
            .Descendants()
            .Where(element => element.Name.Namespace == CatalogueWriter.Se && element.Value.Length > 0);
        foreach (var element in encoded.ToList())
        {
            var lines = element.Value.Chunk(LineOfBase64).Select(line => new string(line));
            element.Value = $"\n{string.Join('\n', lines)}\n";
        }
    }

    /// <summary>A cancellation keeps its purpose, which is all that marks it.</summary>
    private static void RemoveOptional(XElement catalogue)
    {
        string[] optional = ["datasetID", "purpose", "specificUsage", "issueTime"];
        var bringing = Entries(catalogue).Where(entry => entry.Element(Xc + "purpose")?.Value != Purposes.Cancellation);
        bringing.Elements().Where(element => optional.Contains(element.Name.LocalName)).Remove();
    }

    private static void Annotate(XElement catalogue)
    {
        foreach (var name in Entries(catalogue).Elements(Xc + "fileName").ToList())
        {
            var words = new XElement(CatalogueWriter.Gco + "CharacterString", "No cancellation & no <update>.");
            name.AddAfterSelf(new XElement(Xc + "description", words));
            name.AddBeforeSelf(new XComment(" <S100XC:fileName>file:/S-124/DATASET_FILES/NONE.GML</S100XC:fileName> "));
        }
    }

    private static void GeneratePrefixes(XElement catalogue)
    {
        var declared = catalogue.Attributes().Where(attribute => attribute.IsNamespaceDeclaration).ToList();
        declared.Remove();
        catalogue.Add(declared.Select((old, index) => new XAttribute(XNamespace.Xmlns + $"ns{index + 1}", old.Value)));
    }

    /// <summary>A stick that was written long ago is imported after a newer one.</summary>
    private static void Backdate(XElement catalogue)
    {
        var issued = Entries(catalogue)
            .Select(entry => $"{entry.Element(Xc + "issueDate")!.Value}T{entry.Element(Xc + "issueTime")!.Value}");
        catalogue.Element(Xc + "identifier")!.Element(Xc + "dateTime")!.Value = issued
            .Order(StringComparer.Ordinal)
            .Last();
    }
}
