using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace S124.Signatures;

/// <summary>
/// What the signature of a SECOM envelope spans: its values in a fixed order, joined by dots. IEC 63173-2 is not
/// public, so the orders are those of the GLA's SECOMLib, and for a subscription that of its OpenAPI file.
/// </summary>
internal sealed class SecomEnvelope(params string[] fields)
{
    /// <summary>SECOM's name for <see cref="Signature.Algorithm"/>.</summary>
    public const string Algorithm = "ecdsa-384-sha2";

    public static SecomEnvelope Subscription { get; } =
        new(
            "containerType",
            "dataProductType",
            "dataReference",
            "productVersion",
            "geometry",
            "unlocode",
            "subscriptionPeriodStart",
            "subscriptionPeriodEnd",
            "callbackEndpoint",
            "pushAll"
        );

    public static SecomEnvelope Acknowledgement { get; } =
        new(
            "createdAt",
            "envelopeCertificate",
            "envelopeRootCertificateThumbprint",
            "transactionIdentifier",
            "ackType",
            "nackType",
            "envelopeSignatureTime",
            "digitalSignatureReference",
            "dataReference"
        );

    public static SecomEnvelope Upload { get; } =
        new(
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
            "fromSubscription",
            "subscriptionIdentifier",
            "ackRequest",
            "callbackEndpoint",
            "transactionIdentifier",
            "envelopeSignatureCertificate",
            "envelopeRootCertificateThumbprint",
            "envelopeSignatureTime"
        );

    public static string Time(DateTimeOffset time) =>
        time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <summary>Reads the extended format of version 2, or the basic one of version 1. No zone means UTC.</summary>
    public static DateTimeOffset? ReadTime(string text) =>
        DateTimeOffset.TryParseExact(
            text,
            ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyyMMdd'T'HHmmssK"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? time
            : null;

    public static string Thumbprint(Certificate root) => root.X509.GetCertHashString(HashAlgorithmName.SHA256);

    public static JsonArray Chain(Signer signer) =>
        [.. signer.Chain.Select(link => (JsonNode)link.Certificate!.Base64)];

    /// <summary>Empty where the text is not hexadecimal.</summary>
    public static byte[] FromHex(string text) =>
        text.Length % 2 == 0 && text.All(char.IsAsciiHexDigit) ? Convert.FromHexString(text) : [];

    public byte[] SignedBytes(JsonNode envelope) =>
        Encoding.UTF8.GetBytes(string.Join('.', fields.Select(path => Text(path, At(envelope, path)))));

    public string Sign(JsonNode envelope, Signer signer) =>
        Convert.ToHexString(signer.Sign(SignedBytes(envelope)).Bytes);

    private static JsonNode? At(JsonNode envelope, string path) =>
        path.Split('/').Aggregate((JsonNode?)envelope, (node, name) => (node as JsonObject)?[name]);

    /// <summary>A time is signed as its seconds since 1970.</summary>
    private static string Text(string field, JsonNode? value) =>
        value switch
        {
            null => "",
            JsonArray items => string.Join(',', items.Select(item => item?.ToString())),
            _ when IsTime(field) && ReadTime(value.ToString()) is { } time => Seconds(time),
            _ => value.ToString(),
        };

    private static bool IsTime(string field) =>
        field is "createdAt" or "envelopeSignatureTime" or "subscriptionPeriodStart" or "subscriptionPeriodEnd";

    private static string Seconds(DateTimeOffset time) =>
        time.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
}
