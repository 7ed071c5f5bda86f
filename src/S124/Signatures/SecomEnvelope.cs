using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using S124.Secom;

namespace S124.Signatures;

/// <summary>
/// What the signature of a SECOM envelope spans: its values in a fixed order, joined by dots.
/// <see cref="SecomDialect"/> has the orders.
/// </summary>
internal sealed class SecomEnvelope(string[] fields, SignedSpelling spelling)
{
    /// <summary>SECOM's name for <see cref="Signature.Algorithm"/>.</summary>
    public const string Algorithm = "ecdsa-384-sha2";

    /// <summary>The extended format of ISO 8601.</summary>
    public static string Time(DateTimeOffset time) => SecomVersion.Two.Time(time);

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

    /// <summary>In lower case, since SECOMLib compares it exactly.</summary>
    public static string Thumbprint(Certificate root) =>
        Convert.ToHexStringLower(root.X509.GetCertHash(HashAlgorithmName.SHA256));

    public static JsonArray Chain(Signer signer) =>
        [.. signer.Chain.Select(link => (JsonNode)link.Certificate!.Base64)];

    /// <summary>Empty where the text is not hexadecimal.</summary>
    public static byte[] FromHex(string text) =>
        text.Length % 2 == 0 && text.All(char.IsAsciiHexDigit) ? Convert.FromHexString(text) : [];

    /// <summary>Verifies ECDSA with SHA-3, which SECOM allows and S-100 does not.</summary>
    public static bool VerifiesWithSha3(Certificate signer, byte[] signed, byte[] signature)
    {
        using var key = signer.X509.GetECDsaPublicKey();
        if (key is null || !SHA3_384.IsSupported)
        {
            return false;
        }

        var hash = key.KeySize > 256 ? HashAlgorithmName.SHA3_384 : HashAlgorithmName.SHA3_256;
        return key.VerifyData(signed, signature, hash, DSASignatureFormat.Rfc3279DerSequence);
    }

    /// <summary>Whether the envelope has this field in this dialect.</summary>
    public bool Spans(string field) => fields.Contains(field);

    public byte[] SignedBytes(JsonNode envelope) =>
        Encoding.UTF8.GetBytes(string.Join('.', fields.Select(path => spelling.Of(path, At(envelope, path)))));

    public string Sign(JsonNode envelope, Signer signer) =>
        Convert.ToHexString(signer.Sign(SignedBytes(envelope)).Bytes);

    /// <summary>Few envelopes name their algorithm, so each that fits the signer's key is tried.</summary>
    public bool IsSignedBy(Certificate signer, JsonNode envelope, byte[] signature)
    {
        var signed = SignedBytes(envelope);
        return signer.Verifies(signed, signature) || VerifiesWithSha3(signer, signed, signature);
    }

    private static JsonNode? At(JsonNode envelope, string path) =>
        path.Split('/').Aggregate((JsonNode?)envelope, (node, name) => (node as JsonObject)?[name]);
}
