using System.Globalization;
using System.Xml.Linq;
using S124.Catalogue;

namespace S124.ExchangeSets;

/// <summary>Writes a small language pack for S-124's feature catalogue (S-100 Part 18), as test data.</summary>
internal static class LanguagePackWriter
{
    /// <summary>The feature catalogue that the pack translates, under the name of IHO's file.</summary>
    public const string FeatureCatalogueUri = "file:/124_FC_2.0.0.xml";

    private const string Root = "/S100FC:S100_FC_FeatureCatalogue";

    private static readonly XNamespace La = "http://www.iho.int/S100/la/5.0";

    /// <summary>The pack has one item, whose text tells the editions apart.</summary>
    /// <param name="name">The file's name. Three letters at its end are the language, or else it is French.</param>
    public static byte[] Write(string name, DateTimeOffset issued, int edition)
    {
        var stem = Path.GetFileNameWithoutExtension(name);
        var endsInLanguage = stem.Length >= 3 && stem[^3..].All(char.IsAsciiLetter);
        var language = endsInLanguage ? stem[^3..].ToLowerInvariant() : "fra";
        var code = new XElement(
            La + "languageCode",
            new XAttribute("codeList", "http://www.loc.gov/standards/iso639-2/"),
            new XAttribute("codeListValue", language),
            language
        );
        var header = new XElement(
            La + "header",
            new XElement(La + "resourceIdentifier", FeatureCatalogueUri),
            Identification("productId", FeatureCatalogue.BuiltIn.ProductId),
            Identification("versionNumber", FeatureCatalogue.BuiltIn.Version)
        );
        var item = new XElement(
            La + "translationItem",
            new XElement(
                La + "path",
                $"{Root}/S100FC:S100_FC_FeatureTypes/S100FC:S100_FC_FeatureType"
                    + "[./S100FC:code/text()='NavwarnPart']/S100FC:name"
            ),
            new XElement(La + "status", "Translated"),
            new XElement(La + "translation", $"TEST {language} {edition}")
        );
        return CatalogueWriter.Encode(
            new XElement(
                La + "translationPackage",
                new XAttribute(XNamespace.Xmlns + "S100FC", "http://www.iho.int/S100FC/5.2"),
                new XElement(La + "language", code),
                new XElement(La + "issueDate", issued.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
                new XElement(La + "sourceFile", header, item)
            )
        );
    }

    private static XElement Identification(string field, string value) =>
        new(
            La + "identification",
            new XElement(La + "path", $"{Root}/S100FC:{field}"),
            new XElement(La + "value", value)
        );
}
