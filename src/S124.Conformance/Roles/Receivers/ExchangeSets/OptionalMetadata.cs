using System.Xml.Linq;
using S124.ExchangeSets;
using static S124.ExchangeSets.CatalogueWriter;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>Takes out of a catalogue, or puts into it, what PS 12.2.1 and 12.2.2 leave to the producer.</summary>
internal static class OptionalMetadata
{
    private static readonly XNamespace Lan = "http://standards.iso.org/iso/19115/-3/lan/1.0";
    private static readonly XNamespace Mco = "http://standards.iso.org/iso/19115/-3/mco/1.0";

    /// <summary>A cancellation keeps its purpose, which is all that marks it.</summary>
    public static void Remove(XElement catalogue)
    {
        string[] optional = ["datasetID", "purpose", "specificUsage", "issueTime"];
        var bringing = SetForm
            .Entries(catalogue)
            .Where(entry => entry.Element(Xc + "purpose")?.Value != Purposes.Cancellation);
        bringing.Elements().Where(element => optional.Contains(element.Name.LocalName)).Remove();
    }

    public static void Add(XElement catalogue)
    {
        var entries = SetForm.Entries(catalogue);
        catalogue
            .Element(Xc + "identifier")!
            .AddAfterSelf(
                new XElement(Xc + "contact", Words(Xc + "organization", "Test distributor")),
                new XElement(entries[0].Element(Xc + "productSpecification")!),
                EnglishLocale(),
                Words(Xc + "exchangeCatalogueComment", "For testing.")
            );
        foreach (var entry in entries)
        {
            var classification = Code(Mco + "MD_ClassificationCode", "unclassified");
            entry.Element(Xc + "copyright")!.AddAfterSelf(new XElement(Xc + "classification", classification));
            entry.Add(
                EnglishLocale(),
                new XElement(Xc + "metadataPointOfContact", entry.Element(Xc + "producingAgency")!.Elements()),
                new XElement(Xc + "metadataDateStamp", entry.Element(Xc + "issueDate")!.Value)
            );
        }
    }

    private static XElement EnglishLocale() =>
        new(
            Xc + "defaultLocale",
            new XElement(
                Lan + "PT_Locale",
                new XElement(Lan + "language", Code(Lan + "LanguageCode", "eng")),
                new XElement(Lan + "characterEncoding", Code(Lan + "MD_CharacterSetCode", "UTF-8"))
            )
        );
}
