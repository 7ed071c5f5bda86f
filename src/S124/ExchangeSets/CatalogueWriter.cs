using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Geometry;
using S124.Signatures;
using S124.Weather;

namespace S124.ExchangeSets;

/// <summary>
/// Writes <c>CATALOG.XML</c> and <c>CATALOG.SIGN</c> in the order and namespaces of the S-100 5.2 schemas.
/// </summary>
internal static class CatalogueWriter
{
    public static readonly XNamespace Xc = "http://www.iho.int/s100/xc/5.2";
    public static readonly XNamespace Se = "http://www.iho.int/s100/se/5.2";
    public static readonly XNamespace Cit = "http://standards.iso.org/iso/19115/-3/cit/2.0";
    public static readonly XNamespace Gco = "http://standards.iso.org/iso/19115/-3/gco/1.0";
    public static readonly XNamespace Gex = "http://standards.iso.org/iso/19115/-3/gex/1.0";
    public static readonly XNamespace Mri = "http://standards.iso.org/iso/19115/-3/mri/1.0";

    /// <summary>
    /// S-124's number in the IHO's register of product specifications, as the IHO's own sets give it.
    /// </summary>
    private const int RegisterNumber = 181;

    public static XElement Catalogue(string identifier, DateTimeOffset created, IReadOnlyList<Publication> contents)
    {
        var signatures = 0;
        IEnumerable<XElement> Signed(CatalogueEntry entry)
        {
            var values = SignatureValues(entry, firstNumber: signatures + 1);
            signatures += entry.Signatures.Count;
            return [Optional("digitalSignatureReference", entry.Algorithm)!, .. values];
        }

        IEnumerable<CatalogueEntry> Entries(EntryKind kind) =>
            contents.Select(content => content.Entry).Where(entry => entry.Kind == kind);

        return new XElement(
            Xc + CatalogueReader.CatalogueElement,
            Prefix("S100XC", Xc),
            Prefix("S100SE", Se),
            Prefix("cit", Cit),
            Prefix("gco", Gco),
            Prefix("gex", Gex),
            Prefix("mri", Mri),
            new XElement(
                Xc + "identifier",
                new XElement(Xc + "identifier", identifier),
                new XElement(Xc + "dateTime", Time(created, "yyyy-MM-dd'T'HH:mm:ss'Z'"))
            ),
            Certificates(Xc + "certificates", [.. contents.SelectMany(content => content.Certificates)]),
            new XElement(
                Xc + "datasetDiscoveryMetadata",
                Entries(EntryKind.Dataset).Select(entry => Dataset(entry, Signed(entry)))
            ),
            new XElement(
                Xc + "supportFileDiscoveryMetadata",
                Entries(EntryKind.SupportFile).Select(entry => SupportFile(entry, Signed(entry)))
            ),
            new XElement(Xc + "catalogueDiscoveryMetadata")
        );
    }

    public static byte[] SignatureOf(byte[] catalogue, Signer signer) =>
        Encode(
            new XElement(
                Se + CatalogueReader.SignatureElement,
                Prefix("S100SE", Se),
                new XElement(Se + "filename", SetPath.Catalogue),
                Certificates(Se + "certificates", signer.Chain),
                Signature("digitalSignature", "catalog", signer.Sign(catalogue))
            )
        );

    public static byte[] Encode(XElement root)
    {
        using var stream = new MemoryStream();
        using (
            var writer = XmlWriter.Create(
                stream,
                new XmlWriterSettings
                {
                    Encoding = new UTF8Encoding(false),
                    Indent = true,
                    NewLineChars = "\n",
                }
            )
        )
        {
            root.Save(writer);
        }

        return stream.ToArray();
    }

    /// <summary>A value of the ISO 19115 code list that the element is named after.</summary>
    public static XElement Code(XName name, string value) =>
        new(
            name,
            new XAttribute(
                "codeList",
                $"http://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#{name.LocalName}"
            ),
            new XAttribute("codeListValue", value),
            value
        );

    private static XElement Dataset(CatalogueEntry entry, IEnumerable<XElement> signed) =>
        new(
            Xc + "S100_DatasetDiscoveryMetadata",
            Optional("fileName", entry.FileName),
            Optional("datasetID", entry.DatasetId),
            Optional("compressionFlag", entry.IsCompressed),
            Optional("dataProtection", entry.IsEncrypted),
            signed,
            Optional("copyright", false),
            Optional("purpose", entry.Purpose),
            Optional("notForNavigation", false),
            new XElement(
                Xc + "specificUsage",
                new XElement(Mri + "MD_Usage", Words(Mri + "specificUsage", "Navigational Warning Service"))
            ),
            Optional("editionNumber", entry.EditionNumber),
            Optional("issueDate", Time(entry.Issued, "yyyy-MM-dd")),
            Optional("issueTime", Time(entry.Issued, "HH:mm:ss.FFFFFFF'Z'")),
            Box(entry.BoundingBox),
            TemporalExtent(entry),
            ProductSpecification(entry),
            entry.ProducingAgency is { } agency ? Agency(agency) : null,
            Optional("producerCode", entry.ProducerCode),
            Optional("encodingFormat", "GML")
        );

    private static XElement? TemporalExtent(CatalogueEntry entry) =>
        (entry.Begins ?? entry.Ends) is null
            ? null
            : new XElement(
                Xc + "temporalExtent",
                Optional("timeInstantBegin", Time(entry.Begins)),
                Optional("timeInstantEnd", Time(entry.Ends))
            );

    private static XElement ProductSpecification(CatalogueEntry entry)
    {
        var (name, number) = entry.Product switch
        {
            _ when entry.Product == WeatherProduct.Id => ("Marine Weather Warnings", 0),
            S128.InForceList.Product => ("Catalogue of Nautical Products", 0),
            "S-127" => ("Marine Traffic Management", 0),
            _ => ("Navigational Warnings", RegisterNumber),
        };
        return new XElement(
            Xc + "productSpecification",
            Optional("name", name),
            Optional("version", entry.ProductVersion),
            Optional("productIdentifier", entry.Product),
            Optional("number", number),
            Optional("compliancyCategory", "category3")
        );
    }

    private static XElement SupportFile(CatalogueEntry entry, IEnumerable<XElement> signed) =>
        new(
            Xc + "S100_SupportFileDiscoveryMetadata",
            Optional("fileName", entry.FileName),
            Optional("revisionStatus", entry.Purpose),
            Optional("editionNumber", entry.EditionNumber),
            Optional("issueDate", Time(entry.Issued, "yyyy-MM-dd")),
            Optional("dataType", "XML"),
            Optional("compressionFlag", entry.IsCompressed),
            signed,
            Optional("supportedResource", entry.SupportedResource),
            Optional("resourcePurpose", "languagePack")
        );

    private static XElement? Box(Bounds? bounds)
    {
        if (bounds is not { } box)
        {
            return null;
        }
        static XElement Side(string name, double degrees) =>
            new(Gex + name, new XElement(Gco + "Decimal", degrees.ToString("0.#######", CultureInfo.InvariantCulture)));
        return new XElement(
            Xc + "boundingBox",
            Side("westBoundLongitude", box.West),
            Side("eastBoundLongitude", box.East),
            Side("southBoundLatitude", box.South),
            Side("northBoundLatitude", box.North)
        );
    }

    /// <summary>S-100 17-4.5 wants a way to reach the agency, which a dataset does not give.</summary>
    private static XElement Agency(string name) =>
        new(
            Xc + "producingAgency",
            new XElement(
                Cit + "CI_Responsibility",
                new XElement(Cit + "role", Code(Cit + "CI_RoleCode", "originator")),
                new XElement(
                    Cit + "party",
                    new XElement(
                        Cit + "CI_Organisation",
                        Words(Cit + "name", name),
                        new XElement(
                            Cit + "contactInfo",
                            new XElement(
                                Cit + "CI_Contact",
                                Words(Cit + "contactInstructions", "Contact the coordinator of the series.")
                            )
                        )
                    )
                )
            )
        );

    private static XElement? Certificates(XName name, IReadOnlyList<ListedCertificate> certificates) =>
        certificates.Count == 0
            ? null
            : new(
                name,
                new XElement(Se + "schemeAdministrator", new XAttribute("id", certificates[^1].Issuer)),
                certificates
                    .DistinctBy(listed => listed.Id)
                    .Select(listed => new XElement(
                        Se + "certificate",
                        new XAttribute("id", listed.Id),
                        new XAttribute("issuer", listed.Issuer),
                        listed.Certificate?.Base64
                    ))
            );

    /// <summary>Numbers an entry's signatures, so that each has an id of its own in the catalogue (15-8.8).</summary>
    private static IEnumerable<XElement> SignatureValues(CatalogueEntry entry, int firstNumber)
    {
        var ownIds = entry.Signatures.Select(signature => signature.Id).ToList();
        foreach (var (index, signature) in entry.Signatures.Index())
        {
            var (name, attribute) = signature switch
            {
                { Over: { } over } => (
                    "S100_SE_SignatureOnSignature",
                    new XAttribute("signatureRef", $"SIG{firstNumber + ownIds.IndexOf(over)}")
                ),
                { IsOverPackedFile: true } => ("S100_SE_SignatureOnData", new XAttribute("dataStatus", "compressed")),
                _ => ("S100_SE_DigitalSignature", null),
            };
            var element = Signature(name, $"SIG{firstNumber + index}", signature);
            element.Add(attribute);
            yield return new XElement(Xc + "digitalSignatureValue", element);
        }
    }

    private static XElement Signature(string name, string id, Signature signature) =>
        new(
            Se + name,
            new XAttribute("id", id),
            new XAttribute("certificateRef", signature.CertificateRef),
            signature.Value
        );

    private static XElement? Optional(string name, object? value) =>
        value is null ? null : new XElement(Xc + name, value);

    public static XElement Words(XName name, string text) => new(name, new XElement(Gco + "CharacterString", text));

    private static XAttribute Prefix(string prefix, XNamespace space) => new(XNamespace.Xmlns + prefix, space);

    private static string? Time(DateTimeOffset? time, string form = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'") =>
        time?.UtcDateTime.ToString(form, CultureInfo.InvariantCulture);
}
