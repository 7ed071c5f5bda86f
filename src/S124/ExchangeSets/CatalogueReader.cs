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

/// <summary>Reads <c>CATALOG.XML</c> and <c>CATALOG.SIGN</c> by local names, whatever their edition. What is wrong with them is for the checks to say.</summary>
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

    public static ExchangeCatalogue? Catalogue(Element? root) =>
        root?.Name != CatalogueElement
            ? null
            : new(
                root,
                Time(root.Child("identifier")?.Child("dateTime")?.Value),
                Certificates(root),
                [
                    .. Entries(root, "datasetDiscoveryMetadata", EntryKind.Dataset),
                    .. Entries(root, "supportFileDiscoveryMetadata", EntryKind.SupportFile),
                    .. Entries(root, "catalogueDiscoveryMetadata", EntryKind.Catalogue),
                ]
            );

    public static StandaloneSignature? Signature(Element? root) =>
        root?.Name != SignatureElement
            ? null
            : new(
                root.Child("filename")?.Value ?? "",
                Certificates(root),
                [.. root.All("digitalSignature").SelectMany(Signatures)]
            );

    /// <summary>The text of an element, which ISO 19115 wraps in elements such as <c>gco:CharacterString</c>; null if there is none.</summary>
    public static string? Text(Element? element) =>
        element is null ? null
        : element.Children.Length > 0 ? Text(element.Children[0])
        : element.Value is { Length: > 0 } value ? value
        : null;

    /// <summary>A time with no zone is UTC, never the machine's.</summary>
    public static DateTimeOffset? Time(string? text)
    {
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

    private static IEnumerable<CatalogueEntry> Entries(Element root, string container, EntryKind kind) =>
        root.All(container)
            .SelectMany(list => list.Child("fileName") is null ? list.Children : [list])
            .Select(entry => Entry(entry, kind));

    private static CatalogueEntry Entry(Element entry, EntryKind kind)
    {
        string? Field(string name) => Text(entry.Child(name));
        var (extent, product) = (entry.Child("temporalExtent"), entry.Child("productSpecification"));

        // S-100 Edition 4 states the folder apart.
        return new CatalogueEntry(
            kind,
            Field("filePath") is { } folder ? $"{folder}/{Field("fileName")}" : Field("fileName") ?? ""
        )
        {
            Source = entry,
            Purpose = Field(kind == EntryKind.SupportFile ? "revisionStatus" : "purpose"),
            DatasetId = Field("datasetID"),
            Algorithm = Field("digitalSignatureReference"),
            Signatures = [.. entry.All("digitalSignatureValue").SelectMany(Signatures)],
            IsCompressed = Field("compressionFlag") is "true" or "1",
            IsEncrypted = Field("dataProtection") is "true" or "1",
            EditionNumber = int.TryParse(
                Field("editionNumber"),
                NumberStyles.Integer,
                CultureInfo.InvariantCulture,
                out var edition
            )
                ? edition
                : null,
            Issued = Issued(Field("issueDate"), Field("issueTime")),
            BoundingBox = Box(entry.Child("boundingBox")),
            Begins = Time(Text(extent?.Child("timeInstantBegin"))),
            Ends = Time(Text(extent?.Child("timeInstantEnd"))),
            Product = Text(product?.Child("productIdentifier")),
            ProductVersion = Text(product?.Child("version")),
            ProducingAgency = Text(
                entry.Child("producingAgency")?.Descendants().Find(element => element.Name == "name")
            ),
        };
    }

    /// <summary>The date may carry a zone of its own, as the IHO's <c>2026-06-03Z</c> does.</summary>
    private static DateTimeOffset? Issued(string? date, string? time)
    {
        var length = Math.Min(date?.Length ?? 0, date is [_, _, _, _, '-', ..] ? 10 : 8);
        return date is null
            ? null
            : Time($"{date[..length]}T{time}{date[length..]}") ?? Time($"{date[..length]}T{time}") ?? Time(date);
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
        var (lower, upper) = (
            (Side("southBoundLatitude"), Side("westBoundLongitude")),
            (Side("northBoundLatitude"), Side("eastBoundLongitude"))
        );
        return lower is ({ } south, { } west) && upper is ({ } north, { } east)
            ? new Bounds(south, west, north, east)
            : null;
    }

    private static IEnumerable<Signature> Signatures(Element holder) =>
        from element in holder.Children.Length > 0 ? holder.Children : [holder]
        where element.Value.Length > 0
        let over = element.Name == "S100_SE_SignatureOnSignature" ? element.Attribute("signatureRef") ?? "" : null
        select new Signature(
            element.Attribute("id") ?? "",
            element.Attribute("certificateRef") ?? "",
            element.Value,
            over
        )
        {
            Line = element.Line,
        };

    private static ValueList<ListedCertificate> Certificates(Element root) =>
        [
            .. root.All("certificates")
                .SelectMany(list => list.All("certificate"))
                .Select(element => new ListedCertificate(
                    element.Attribute("id") ?? "",
                    element.Attribute("issuer") ?? "",
                    Certificate.Decode(S124.Signatures.Signature.FromBase64(element.Value))
                )),
        ];
}
