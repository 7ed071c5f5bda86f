using System.Security.Cryptography;
using System.Xml.Linq;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Signatures;
using static S124.ExchangeSets.CatalogueWriter;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

/// <summary>
/// For each check of exchange sets, a set that breaks it and one that nearly does. Signed files cannot be edited, so
/// they are made from this table.
/// </summary>
internal static class SetCases
{
    private const string Dataset = "124XX00A41.GML";
    private const string NoEntry = "The check needs two sets, and a validator may take one at a time.";
    private const string Iso = "http://standards.iso.org/iso/19115/-3/lan/1.0";

    private static readonly Lazy<TestAuthority> Lapsed = new(() => TestAuthority.Generate(until: Noon.AddDays(-1)));

    public static IEnumerable<SetCase> All =>
        [.. Layout, .. Signatures, .. Catalogue, .. Profile, .. Agreement, .. Cancellations];

    private static IEnumerable<SetCase> Layout =>
        [
            new(
                "set-refused",
                "The ZIP file is cut short.",
                () => [new("media/set.zip", Zip.Write(Set(Warning()))[..900])],
                () => [new("media/set.zip", Zip.Write(Set(Warning())))]
            )
            {
                Level = "should",
                Doubt = "The PS does not ask a validator to open ZIP files.",
            },
            new("100_0268", "CATALOG.SIGN is missing.", () => Set(Warning()).Without("CATALOG.SIGN")),
            new("100_0268.catalogue", "CATALOG.XML is missing.", () => Set(Warning()).Without("CATALOG.XML")),
            new("100_0269", "The set's folder is named EXCHANGE.", () => Set(Warning()).Moved("S100_ROOT", "EXCHANGE")),
            new("100_0270", "The dataset lies in the folder of S-164.", () =>
                Named($"file:/S-164/DATASET_FILES/{Dataset}")
            ),
            new("100_0271", "The dataset is not in DATASET_FILES.", () => Named($"file:/S-124/{Dataset}")),
            new("100_0274", "The catalogue is named CATALOGUE.XML.", () =>
                Set(Warning()).Moved("CATALOG.XML", "CATALOGUE.XML")
            ),
            new(
                "100_0280",
                "A language pack lies among the datasets.",
                () =>
                    Set(
                        Warning(),
                        LanguagePack()
                            .With(entry => entry with { FileName = entry.FileName.Swap("SUPPORT", "DATASET") })
                    ),
                () => Set(Warning(), LanguagePack())
            ),
            new(
                "100_0301",
                "A new support file is listed and absent.",
                () => Set(Warning(), LanguagePack() with { Bytes = null }),
                () => Set(Warning(), LanguagePack().Withdrawn(Noon))
            ),
            new(
                "listed-file-absent",
                "A listed dataset is absent.",
                () => Set(Warning(), Warning(42)).Without(Dataset),
                () => Set(Cancelling(), Warning().Withdrawn(Noon))
            ),
            new(
                "file-not-listed",
                "A dataset has no entry.",
                () => [.. Set(Warning(42)), new(First, Warning().Bytes!)],
                () => Set(Warning(), Warning(42))
            ),
            new("file-name-not-uri.backslashes", "The fileName is a Windows path.", () =>
                Named($@"S-124\DATASET_FILES\{Dataset}")
            ),
            new("file-name-not-uri.scheme", "The fileName has no scheme.", () =>
                Named($"S-124/DATASET_FILES/{Dataset}")
            ),
            new("file-outside-set", "An entry points above S100_ROOT.", () =>
                Set(
                    Warning(),
                    Warning(42).With(entry => entry with { FileName = "file:/../124XX00A42.GML" }) with
                    {
                        Bytes = null,
                    }
                )
            ),
            new("file-name-case", "The folder is in lower case on the medium.", () =>
                Set(Warning()).Moved("DATASET_FILES", "dataset_files")
            )
            {
                Level = "should",
            },
        ];

    private static IEnumerable<SetCase> Signatures =>
        [
            new("100_0277", "One byte of the dataset was changed after signing.", () =>
                Set(Warning()).Edited(Dataset, "UNLIT.", "UNLIT!")
            ),
            new("100_0277.catalogue", "The catalogue was changed after signing.", () =>
                Set(Warning()).Edited("CATALOG.XML", ">TEST<", ">BEST<")
            ),
            new(
                "100_0277.countersignature",
                "A cancellation's countersignature is of other bytes.",
                () => Set(Cancelling(), Warning().Withdrawn(Noon).With(WithWrongCountersignature)),
                () => Set(Cancelling(), Warning().Withdrawn(Noon))
            ),
            new(
                "100_0277.second",
                "The second of a dataset's signatures is of other bytes.",
                () => Set(Warning().With(entry => entry with { Signatures = [.. entry.Signatures, Server.Sign([0])] })),
                () => Set(Warning().SignedBy(Authority.DataServerOf("XX01")))
            ),
            new("signature-file-form", "The certificate in CATALOG.SIGN has no issuer.", () =>
                Set(Warning()).Edited("CATALOG.SIGN", $" issuer=\"{TestAuthority.Id}\"", "")
            ),
            new("signature-file-names-another", "CATALOG.SIGN says that it signs PERMIT.XML.", () =>
                Set(Warning()).Edited("CATALOG.SIGN", ">CATALOG.XML<", ">PERMIT.XML<")
            ),
            new("certificate-issuer", "A certificate names an issuer that is not listed.", () =>
                Amended(root => root.The("certificate").SetAttributeValue("issuer", "nobody"))
            )
            {
                Level = "should",
            },
            new(
                "signer-not-producer",
                "A dataset of XX00 is signed only by XX01.",
                () => Set(Warning(signer: Authority.DataServerOf("XX01"))),
                () => Set(Warning(signer: Authority.DataServerOf("XX01")).SignedBy(Server))
            )
            {
                Level = "should",
            },
            new("signer-not-official", "The signer has the role OTHER_DATA_PRODUCER.", () =>
                Set(Warning(signer: SelfSigned("CN=urn:mrn:iho:XX00:99999, O=Test, S=OTHER_DATA_PRODUCER, C=XX")))
            )
            {
                Level = "should",
            },
            new("100_0276", "An entry has no signature.", () =>
                Set(Warning().With(entry => entry with { Signatures = [] }))
            ),
            new("100_0258", "The signer is certified by another root of the same name.", () =>
                Set(Warning(signer: TestAuthority.Generate().DataServer))
            )
            {
                Trust = () => Authority.Root.Pem,
            },
            new("100_0257", "The root expired the day before.", () => Set(Warning(signer: Lapsed.Value.DataServer)))
            {
                Trust = () => Authority.Root.Pem + Lapsed.Value.Root.Pem,
            },
            new(
                "100_0259",
                "The signer's certificate expired the day before the dataset was issued.",
                () => SignedUntil(Noon.AddDays(-1)),
                () => SignedUntil(TestAuthority.Dusk)
            ),
            new("100_0260", "The catalogue lacks the signer's certificate.", () =>
                Set(
                    Warning(
                        signer: Authority.Certify("urn:mrn:iho:XX00:other", TestAuthority.Dawn, TestAuthority.Dusk)
                    ) with
                    {
                        Certificates = [],
                    }
                )
            ),
            new("100_0261", "The dataset is correctly signed with DSA, as in S-100 5.1.", () =>
                Set(Warning(signer: DsaServer()).With(entry => entry with { Algorithm = "DSA" }))
            ),
            new("100_0262", "A dataset that is marked as compressed is not.", () =>
                Set(Warning().With(entry => entry with { IsCompressed = true }))
            )
            {
                Also = "entry-compressed",
            },
            new(
                "100_0266",
                "Two signatures have one id.",
                () =>
                    Amended(
                        root => root.The("S100_SE_DigitalSignature").SetAttributeValue("id", "SIG2"),
                        Warning(),
                        Warning(42)
                    ),
                () => Set(Warning(), Warning(42))
            ),
            new("100_0267", "The datasetID is the hash of another file.", () =>
                Set(
                    Warning()
                        .With(entry =>
                            entry with
                            {
                                DatasetId = $"urn:mrn:iho:hash:sha256:{Convert.ToHexStringLower(SHA256.HashData([]))}",
                            }
                        )
                )
            )
            {
                Also = "entry-dataset-id",
            },
        ];

    private static IEnumerable<SetCase> Catalogue =>
        [
            new("100_0300", "An entry has no producingAgency.", () =>
                Amended(root => root.The("producingAgency").Remove())
            ),
            new("100_0300.value", "A flag is written as 0.", () => Amended(root => root.The("copyright").Value = "0")),
            new("100_0300.iso", "The producing agency has no role.", () => Amended(root => root.The("role").Remove())),
            new("100_0300.attribute", "A certificate has no issuer.", () =>
                Amended(root => root.The("certificate").SetAttributeValue("issuer", null))
            ),
            new("100_0300.order", "The issueDate comes before the purpose.", () => Amended(root =>
                {
                    var date = root.The("issueDate");
                    date.Remove();
                    root.The("purpose").AddBeforeSelf(date);
                })),
            new(
                "100_0278",
                "A support file's dataType is DOCX.",
                () => Amended(root => root.The("dataType").Value = "DOCX", Warning(), LanguagePack()),
                () => Set(Warning(), LanguagePack())
            ),
            new(
                "100_0295",
                "The point of contact is a person with no name.",
                () => Person(named: false),
                () => Person(named: true)
            ),
            new("100_0296", "The producing agency has no name.", () =>
                Amended(root => root.The("CI_Organisation").The("name").Remove())
            ),
            new("100_0298", "The producing agency cannot be reached.", () =>
                Amended(root => root.The("contactInfo").Remove())
            ),
            new("100_0299", "The producerCode is a name.", () =>
                Amended(root => root.The("producerCode").Value = "Nowhere")
            ),
            new("100_0305", "A locale's language is 'en'.", () => Locales(("a", "en")), () => Locales(("a", "eng"))),
            new(
                "100_0306",
                "Two locales have one id.",
                () => Locales(("a", "eng"), ("a", "fra")),
                () => Locales(("a", "eng"), ("b", "fra"))
            ),
            new(
                "100_0316",
                "The temporalExtent runs backwards.",
                () => Set(Expiring().With(entry => entry with { Begins = entry.Ends, Ends = entry.Begins })),
                () => Set(Expiring())
            )
            {
                Also = "100_0315",
            },
            new("catalogue-time-form", "The catalogue's time has milliseconds.", () =>
                Amended(root => root.The("dateTime").Value = "2026-03-01T12:00:00.563Z")
            )
            {
                Level = "should",
            },
        ];

    private static IEnumerable<SetCase> Profile =>
        [
            new("entry-bounding-box", "An entry has no boundingBox.", () =>
                Set(Warning().With(entry => entry with { BoundingBox = null }))
            ),
            new("entry-box-without-area", "The boundingBox of a point is that point.", () =>
                Boxed(new(55.5, 2.5, 55.5, 2.5))
            )
            {
                Level = "should",
            },
            new("entry-fixed-value", "The purpose is update.", () =>
                Set(Warning().With(entry => entry with { Purpose = "update" }))
            ),
            new("entry-fixed-value.usage", "The specificUsage is not the one that the PS fixes.", () =>
                Amended(root => root.The("MD_Usage").The("CharacterString").Value = "Coastal")
            ),
            new("entry-fixed-value.protected", "The dataProtection is true.", () =>
                Amended(root => root.The("dataProtection").Value = "true")
            ),
            new("entry-fixed-value.format", "The encodingFormat is HDF5.", () =>
                Amended(root => root.The("encodingFormat").Value = "HDF5")
            ),
            new("entry-fixed-value.product", "The product has another name.", () =>
                Amended(root => Product(root).The("name").Value = "Notices to Mariners")
            ),
            new("entry-fixed-value.identifier", "The productIdentifier is S-125.", () =>
                Amended(root => Product(root).The("productIdentifier").Value = "S-125")
            ),
            new("entry-fixed-value.category", "The compliancyCategory is 1.", () =>
                Amended(root => Product(root).The("compliancyCategory").Value = "category1")
            ),
            new(
                "entry-fixed-value.catalogue",
                "A feature catalogue has the purpose update.",
                () => WithCatalogue("update"),
                () => WithCatalogue("newEdition")
            ),
            new(
                "file-not-listed.catalogue",
                "A feature catalogue has no entry.",
                () => WithCatalogue(purpose: null),
                () => WithCatalogue("newEdition")
            ),
            new("entry-attribute-not-used", "An entry has an updateNumber.", () =>
                After("specificUsage", new XElement(Xc + "updateNumber", 0))
            )
            {
                Level = "should",
            },
            new("entry-compressed", "The dataset is compressed.", () => Set(Compressed())) { Level = "should" },
            new(
                "support-file-not-language-pack",
                "A support file is ISO metadata.",
                () => Amended(root => root.The("resourcePurpose").Value = "ISOMetadata", Warning(), LanguagePack()),
                () => Set(Warning(), LanguagePack())
            ),
        ];

    private static IEnumerable<SetCase> Agreement =>
        [
            new("S124_Dev0100", "The boundingBox has latitude and longitude swapped.", () =>
                Boxed(new(2.499, 55.499, 2.501, 55.501))
            ),
            new("100_0314", "The boundingBox is a degree wider than the dataset's envelope.", () =>
                Boxed(new(54.5, 1.5, 56.5, 3.5))
            ),
            new(
                "100_0315",
                "The temporalExtent ends a day after the cancellationDate.",
                () => Set(Expiring().With(entry => entry with { Ends = entry.Ends!.Value.AddDays(1) })),
                () => Set(Expiring())
            ),
            new(
                "100_0315.absent",
                "A dataset with a cancellationDate has no temporalExtent.",
                () => Set(Expiring().With(entry => entry with { Begins = null, Ends = null })),
                () => Set(Expiring())
            ),
            new(
                "100_0315.no-beginning",
                "The temporalExtent has only its end.",
                () => Set(Expiring().With(entry => entry with { Begins = null })),
                () => Set(Expiring())
            ),
            new(
                "100_0316.empty",
                "The temporalExtent is empty.",
                () => Amended(root => root.The("temporalExtent").RemoveNodes(), Expiring()),
                () => Set(Expiring())
            )
            {
                Also = "100_0315",
            },
            new("100_0317", "The issueDate is a month before the dataset's.", () =>
                Set(Warning().With(entry => entry with { Issued = Noon.AddMonths(-1) }))
            ),
            new("100_0324", "The entry gives Edition 1.5.0 for a dataset of 2.0.0.", () =>
                Set(Warning().With(entry => entry with { ProductVersion = "1.5.0" }))
            ),
            new("100_0324.producer", "The producerCode is not the one in the file's name.", () =>
                Amended(root => root.The("producerCode").Value = "GB00")
            ),
            new(
                "entry-dataset-id",
                "The datasetID is the MRN of another warning.",
                () =>
                    Set(
                        WithMrn("urn:mrn:iho:s124:xx00:2026:41")
                            .With(entry => entry with { DatasetId = "urn:mrn:iho:s124:xx00:2026:40" })
                    ),
                () => Set(WithMrn("urn:mrn:iho:s124:xx00:2026:41"))
            ),
            new(
                "entry-description",
                "The description names other waters.",
                () => After("fileName", Words(Xc + "description", "IRISH SEA")),
                () => After("fileName", Words(Xc + "description", "NORTH SEA"))
            ),
        ];

    private static IEnumerable<SetCase> Cancellations =>
        [
            new(
                "100_0283",
                "One file is listed twice.",
                () => Set(Warning(), Warning() with { Bytes = null }),
                () => Set(Warning(), Warning(42))
            ),
            new(
                "100_0289",
                "The cancellation is dated before its dataset.",
                () => Cancelled(first => first.Withdrawn(Noon.AddDays(-1))),
                () => Cancelled(first => first.Withdrawn(Noon))
            )
            {
                Level = "should",
                Doubt = NoEntry,
            },
            new("100_0290", "A dataset's own entry has the purpose cancellation.", () =>
                Set(Warning().With(entry => entry with { Purpose = Purposes.Cancellation }))
            ),
            new(
                "100_0291",
                "The cancellation carries a signature of other bytes.",
                () => Cancelled(first => first.Holding([0]).Withdrawn(Noon)),
                () => Cancelled(first => first.Withdrawn(Noon))
            )
            {
                Level = "should",
                Doubt = NoEntry,
            },
            new(
                "100_0291.box",
                "The cancellation has another boundingBox.",
                () =>
                    Cancelled(first =>
                        first.Withdrawn(Noon).With(entry => entry with { BoundingBox = new(0, 0, 1, 1) })
                    ),
                () => Cancelled(first => first.Withdrawn(Noon))
            )
            {
                Level = "should",
                Doubt = NoEntry,
            },
            new(
                "fileless-cancellation-missing",
                "42/26 cancels 41/26 with no fileless cancellation.",
                () => Set(Cancelling()),
                () => Set(Cancelling(), Warning().Withdrawn(Noon))
            ),
            new(
                "fileless-cancellation-alone",
                "A fileless cancellation comes with no cancelling dataset.",
                () => Set(Warning().Withdrawn(Noon)),
                () => Set(Cancelling(), Warning().Withdrawn(Noon))
            )
            {
                Level = "should",
            },
        ];

    private static CatalogueEntry WithWrongCountersignature(CatalogueEntry entry) =>
        entry with
        {
            Signatures = [entry.Signatures[0], entry.Signatures[1] with { Value = Server.Sign([0]).Value }],
        };

    private static IReadOnlyList<SetFile> Named(string fileName) =>
        Set(Warning().With(entry => entry with { FileName = fileName }));

    private static XElement Product(XElement root) =>
        root.The("S100_DatasetDiscoveryMetadata").The("productSpecification");

    /// <summary>
    /// A set that also holds a feature catalogue, which has no entry where it has no purpose. The packer knows it only
    /// as a support file.
    /// </summary>
    private static IReadOnlyList<SetFile> WithCatalogue(string? purpose) =>
        Amended(
            root =>
            {
                var support = root.The("S100_SupportFileDiscoveryMetadata");
                root.The("catalogueDiscoveryMetadata")
                    .Add(
                        purpose is null
                            ? null
                            : new XElement(
                                Xc + "S100_CatalogueDiscoveryMetadata",
                                support.The("fileName"),
                                new XElement(Xc + "purpose", purpose),
                                support.The("editionNumber"),
                                new XElement(Xc + "scope", "featureCatalogue"),
                                new XElement(Xc + "versionNumber", "2.0.0"),
                                root.The("issueDate"),
                                Product(root),
                                support.The("digitalSignatureReference"),
                                support.The("digitalSignatureValue"),
                                support.The("compressionFlag")
                            )
                    );
                support.Remove();
            },
            Warning(),
            LanguagePack()
                .With(entry => entry with { FileName = "file:/S-124/CATALOGUES/124XX00FC.XML" })
                .Holding("<S100_FC_FeatureCatalogue/>\n"u8.ToArray())
        );

    private static IReadOnlyList<SetFile> Boxed(Bounds box) =>
        Set(Warning().With(entry => entry with { BoundingBox = box }));

    private static IReadOnlyList<SetFile> SignedUntil(DateTimeOffset end) =>
        Set(Warning(signer: Authority.Certify("urn:mrn:iho:XX00:other", Noon.AddYears(-1), end)));

    private static IReadOnlyList<SetFile> After(string name, params XElement[] added) =>
        Amended(root => root.The(name).AddAfterSelf(added));

    private static IReadOnlyList<SetFile> Cancelled(Func<Publication, Publication> withdraw)
    {
        var first = Warning();
        return [.. Set(first).Under("1"), .. Set(Cancelling(), withdraw(first)).Under("2")];
    }

    private static IReadOnlyList<SetFile> Person(bool named) =>
        Amended(root =>
        {
            var contact = new XElement(Xc + "metadataPointOfContact", root.The("CI_Responsibility"));
            var party = contact.The("CI_Organisation");
            party.Name = Cit + "CI_Individual";
            party.The("name").Remove();
            party.Add(named ? Words(Cit + "positionName", "Duty officer") : null);
            root.The("encodingFormat").AddAfterSelf(contact);
        });

    private static IReadOnlyList<SetFile> Locales(params (string Id, string Language)[] locales)
    {
        XNamespace lan = Iso;
        XElement Code(string property, string list, string value) =>
            new(
                lan + property,
                new XElement(
                    lan + list,
                    new XAttribute("codeList", $"{Iso}#{list}"),
                    new XAttribute("codeListValue", value),
                    value
                )
            );
        return After(
            "identifier",
            [
                .. locales.Select(
                    (locale, index) =>
                        new XElement(
                            Xc + (index == 0 ? "defaultLocale" : "otherLocale"),
                            new XElement(
                                lan + "PT_Locale",
                                new XAttribute("id", locale.Id),
                                Code("language", "LanguageCode", locale.Language),
                                Code("characterEncoding", "MD_CharacterSetCode", "UTF-8")
                            )
                        )
                ),
            ]
        );
    }

    private static XElement Words(XName name, string text) => new(name, new XElement(Gco + "CharacterString", text));
}
