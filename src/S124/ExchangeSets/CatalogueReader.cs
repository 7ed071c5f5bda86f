using System.Globalization;
using S124.Geometry;
using S124.Model;
using S124.Signatures;
using S124.Xml;

namespace S124.ExchangeSets;

/// <summary>The content of <c>CATALOG.XML</c> (PS 12.2.1).</summary>
internal sealed record ExchangeCatalogue(
    Element Source,
    DateTimeOffset? Created,
    ValueList<ListedCertificate> Certificates,
    ValueList<CatalogueEntry> Entries
);

/// <summary>
/// Reads <c>CATALOG.XML</c> and <c>CATALOG.SIGN</c> by local names, whatever their edition. It does not report faults;
/// the checks do.
/// </summary>
internal static class CatalogueReader
{
    public const string CatalogueElement = "S100_ExchangeCatalogue";
    public const string SignatureElement = "StandaloneDigitalSignature";

    private static readonly string[] TimeForms =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
        "yyyyMMdd'T'HHmmss.FFFFFFFK",
        "yyyy-MM-ddK",
        "yyyyMMddK",
    ];

    public static ExchangeCatalogue? Catalogue(Element? root)
    {
        if (root?.Name != CatalogueElement)
        {
            return null;
        }

        var administrators = Administrators(root);
        IEnumerable<CatalogueEntry> Entries(string container, EntryKind kind) =>
            root.All(container)
                .SelectMany(list => list.Child("fileName") is null ? list.Children : [list])
                .Select(entry => Entry(entry, kind, administrators));

        return new(
            root,
            Time(root.Child("identifier")?.Child("dateTime")?.Value),
            Certificates(root),
            [
                .. Entries("datasetDiscoveryMetadata", EntryKind.Dataset),
                .. Entries("supportFileDiscoveryMetadata", EntryKind.SupportFile),
                .. Entries("catalogueDiscoveryMetadata", EntryKind.Catalogue),
            ]
        );
    }

    public static StandaloneSignature? Signature(Element? root) =>
        root?.Name != SignatureElement
            ? null
            : new(
                root.Child("filename")?.Value ?? "",
                Certificates(root),
                Signatures(root.All("digitalSignature"), Administrators(root))
            );

    /// <summary>The ids by which a file names the scheme administrator, and no certificate (15-8.6).</summary>
    public static HashSet<string> Administrators(Element root)
    {
        IEnumerable<string> Ids(string name) =>
            root.All("certificates").SelectMany(list => list.All(name)).Select(each => each.Attribute("id") ?? "");

        return [.. Ids("schemeAdministrator").Except(Ids("certificate"))];
    }

    /// <summary>
    /// The text of an element, which ISO 19115 wraps in elements such as <c>gco:CharacterString</c>; null if there is
    /// none.
    /// </summary>
    public static string? Text(Element? element) =>
        element switch
        {
            { Children: [var inner, ..] } => Text(inner),
            { Value: { Length: > 0 } value } => value,
            _ => null,
        };

    /// <summary>A time with no zone is UTC, never the machine's.</summary>
    public static DateTimeOffset? Time(string? text)
    {
        // XML Schema lets a day end at 24:00:00, which the runtime does not read.
        if (text?.Split("T24:00:00") is [var day, var zone])
        {
            return Time($"{day}T00:00:00{zone}")?.AddDays(1);
        }

        // The runtime keeps seven decimals of a second, and Java writes nine.
        var point = text?.IndexOf('.', StringComparison.Ordinal) ?? -1;
        var decimals = point < 0 ? 0 : text!.Skip(point + 1).TakeWhile(char.IsAsciiDigit).Count();
        text = decimals > 7 ? text!.Remove(point + 8, decimals - 7) : text;
        return
            DateTimeOffset.TryParseExact(
                text,
                TimeForms,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var time
            ) && time.Year is > 1 and < 9999
            ? time.ToUniversalTime()
            : null;
    }

    private static CatalogueEntry Entry(Element entry, EntryKind kind, HashSet<string> administrators)
    {
        string? Field(string name) => Text(entry.Child(name));
        var extent = entry.Child("temporalExtent");
        var product = entry.Child("productSpecification");

        // S-100 Edition 4 states the folder apart.
        var fileName = Field("filePath") is { } folder ? $"{folder}/{Field("fileName")}" : Field("fileName") ?? "";
        var purposeField = kind == EntryKind.SupportFile ? "revisionStatus" : "purpose";
        return new CatalogueEntry(kind, fileName)
        {
            Source = entry,
            Purpose = Field(purposeField),
            DatasetId = Field("datasetID"),
            Algorithm = Field("digitalSignatureReference"),
            Signatures = Signatures(entry.All("digitalSignatureValue"), administrators),
            IsCompressed = Field("compressionFlag") is "true" or "1",
            IsEncrypted = Field("dataProtection") is "true" or "1",
            EditionNumber = Whole(Field("editionNumber")),
            Issued = Issued(Field("issueDate"), Field("issueTime")),
            BoundingBox = Box(entry.Child("boundingBox")),
            Begins = Time(Text(extent?.Child("timeInstantBegin"))),
            Ends = Time(Text(extent?.Child("timeInstantEnd"))),
            Product = Text(product?.Child("productIdentifier")),
            ProductVersion = Text(product?.Child("version")),
            ProducerCode = Field("producerCode"),
            SupportedResource = Field("supportedResource"),
            ProducingAgency = Text(
                entry.Child("producingAgency")?.Descendants().Find(element => element.Name == "name")
            ),
        };
    }

    private static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The date may carry a zone of its own, as the IHO's <c>2026-06-03Z</c> does.</summary>
    private static DateTimeOffset? Issued(string? date, string? time)
    {
        if (date is null)
        {
            return null;
        }

        var hasHyphens = date is [_, _, _, _, '-', ..];
        var length = Math.Min(date.Length, hasHyphens ? 10 : 8);
        var day = date[..length];
        var zone = date[length..];
        return Time($"{day}T{time}{zone}") ?? Time($"{day}T{time}") ?? Time(date);
    }

    private static Bounds? Box(Element? box)
    {
        var sides = box?.Descendants();
        double? Side(string name) =>
            double.TryParse(
                Text(sides?.Find(side => side.Name == name)),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var degrees
            ) && double.IsFinite(degrees)
                ? degrees
                : null;
        if (Side("southBoundLatitude") is not { } south || Side("westBoundLongitude") is not { } west)
        {
            return null;
        }

        if (Side("northBoundLatitude") is not { } north || Side("eastBoundLongitude") is not { } east)
        {
            return null;
        }

        return new Bounds(south, west, north, east);
    }

    private static ValueList<Signature> Signatures(IEnumerable<Element> holders, HashSet<string> administrators) =>
        [
            .. holders
                .SelectMany(holder => holder.Children.Length > 0 ? holder.Children : [holder])
                .Where(element => element.Value.Length > 0)
                .Select(element => SignatureIn(element, administrators)),
        ];

    private static Signature SignatureIn(Element element, HashSet<string> administrators)
    {
        var kind = element.Attribute("type", Namespaces.Xsi) ?? element.Name;
        var isCountersignature = kind.EndsWith("S100_SE_SignatureOnSignature", StringComparison.Ordinal);
        var over = isCountersignature ? element.Attribute("signatureRef") ?? "" : null;
        var id = element.Attribute("id") ?? "";
        var certificate = element.Attribute("certificateRef") ?? "";
        return new Signature(id, certificate, element.Value, over)
        {
            Line = element.Line,
            IsOverPackedFile = element.Attribute("dataStatus") is "compressed" or "encrypted",
            IsByAdministrator = administrators.Contains(certificate),
        };
    }

    private static ValueList<ListedCertificate> Certificates(Element root) =>
        [.. root.All("certificates").SelectMany(list => list.All("certificate")).Select(Listed)];

    private static ListedCertificate Listed(Element element)
    {
        var certificate = Certificate.Decode(S124.Signatures.Signature.FromBase64(element.Value));
        return new ListedCertificate(element.Attribute("id") ?? "", element.Attribute("issuer") ?? "", certificate)
        {
            Line = element.Line,
            Mistake = certificate is null ? CertificateText.Mistake(element.Value) : null,
        };
    }
}
