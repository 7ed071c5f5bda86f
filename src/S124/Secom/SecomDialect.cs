using S124.Signatures;

namespace S124.Secom;

/// <summary>One way in which peers sign the envelopes of SECOM: which values, in which order and spelling.</summary>
internal sealed class SecomDialect
{
    private static readonly string[] SignerFields =
    [
        "envelopeSignatureCertificate",
        "envelopeRootCertificateThumbprint",
        "envelopeSignatureTime",
    ];

    private static readonly string[] Selection =
    [
        "containerType",
        "dataProductType",
        "productVersion",
        "geometry",
        "unlocode",
        "validFrom",
        "validTo",
        "page",
        "pageSize",
    ];

    private static readonly string[] Terms =
    [
        "containerType",
        "dataProductType",
        "dataReference",
        "productVersion",
        "geometry",
        "unlocode",
        "subscriptionPeriodStart",
        "subscriptionPeriodEnd",
        "callbackEndpoint",
        "pushAll",
    ];

    private static readonly string[] Receipt =
    [
        "createdAt",
        "envelopeCertificate",
        "envelopeRootCertificateThumbprint",
        "transactionIdentifier",
        "ackType",
        "nackType",
        "envelopeSignatureTime",
    ];

    private static readonly string[] Content =
    [
        "data",
        "containerType",
        "dataProductType",
        "exchangeMetadata/dataProtection",
        "exchangeMetadata/protectionScheme",
        "exchangeMetadata/digitalSignatureReference",
        "exchangeMetadata/digitalSignatureValue/publicRootCertificateThumbprint",
        "exchangeMetadata/digitalSignatureValue/publicCertificate",
        "exchangeMetadata/digitalSignatureValue/digitalSignature",
        "exchangeMetadata/compressionFlag",
    ];

    private readonly SignedSpelling spelling;

    private SecomDialect(string name, SignedSpelling spelling)
    {
        Name = name;
        this.spelling = spelling;
        Search = Envelope(["dataReference", .. Selection, .. SignerFields, "envelopeSignatureReference"]);
        SummarySearch = Envelope([.. Selection, .. SignerFields]);
        Subscription = Envelope([.. Terms, .. SignerFields]);
        Acknowledgement = Envelope([.. Receipt, "envelopeSignatureReference"]);
        Upload = UploadWith("subscriptionIdentifier", "ackRequest", "callbackEndpoint");
    }

    public static SecomDialect BracketedLists { get; } = new("SECOMLib 0.1.0", SignedSpelling.Library);

    public static SecomDialect CommaLists { get; } =
        new("SECOMLib with comma lists", SignedSpelling.Library with { BracketsLists = false });

    /// <summary>The fields of the OpenAPI file for version 2, each signed as it is sent.</summary>
    public static SecomDialect OpenApi { get; } = CreateOpenApi();

    public static SecomDialect VersionOne { get; } = CreateVersionOne();

    /// <summary>The names that peers give to the signature of an acknowledgement.</summary>
    public static IReadOnlyList<string> AcknowledgementSignatureFields { get; } =
    ["digitalSignature", "envelopeSignature"];

    public string Name { get; }

    /// <summary>Get, as a signed POST.</summary>
    public SecomEnvelope Search { get; }

    /// <summary>GetSummary, as a signed POST.</summary>
    public SecomEnvelope SummarySearch { get; }

    public SecomEnvelope Subscription { get; private set; }

    public SecomEnvelope Acknowledgement { get; private set; }

    public SecomEnvelope Upload { get; private set; }

    public override string ToString() => Name;

    private static SecomDialect CreateOpenApi()
    {
        var dialect = new SecomDialect("the OpenAPI file", SignedSpelling.AsSent);
        dialect.Subscription = dialect.Envelope(Terms);
        dialect.Acknowledgement = dialect.Envelope([.. Receipt, "digitalSignatureReference", "dataReference"]);
        dialect.Upload = dialect.UploadWith(
            "fromSubscription",
            "subscriptionIdentifier",
            "ackRequest",
            "callbackEndpoint"
        );
        return dialect;
    }

    private static SecomDialect CreateVersionOne()
    {
        var dialect = new SecomDialect("SECOMLib for version 1", SignedSpelling.Library);
        dialect.Acknowledgement = dialect.Envelope(Receipt);
        dialect.Upload = dialect.UploadWith("fromSubscription", "ackRequest");
        return dialect;
    }

    private SecomEnvelope Envelope(string[] fields) => new(fields, spelling);

    private SecomEnvelope UploadWith(params string[] routing) =>
        Envelope([.. Content, .. routing, "transactionIdentifier", .. SignerFields]);
}
