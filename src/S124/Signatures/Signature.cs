using S124.Model;

namespace S124.Signatures;

/// <summary>A signature as a catalogue states it (S-100 Part 15, 15-8.11).</summary>
/// <param name="Value">The DER form in base 64.</param>
/// <param name="Over">For a countersignature, the id of the signature that it signs.</param>
internal sealed record Signature(string Id, string CertificateRef, string Value, string? Over = null)
{
    /// <summary>The one <c>digitalSignatureReference</c> of S-100 5.2: ECDSA on P-384 over SHA-384.</summary>
    public const string Algorithm = "ECDSA-384-SHA2";

    public int? Line { get; init; }

    /// <summary>Whether its <c>dataStatus</c> says that it was made after compression or encryption (15-8.8).</summary>
    public bool IsOverPackedFile { get; init; }

    /// <summary>Whether it names the scheme administrator, whose certificate no set holds (15-8.4).</summary>
    public bool IsByAdministrator { get; init; }

    /// <summary>Empty where the value is not base 64.</summary>
    public byte[] Bytes => FromBase64(Value);

    public static byte[] FromBase64(string text)
    {
        var bytes = new byte[text.Length];
        return Convert.TryFromBase64String(text, bytes, out var length) ? bytes[..length] : [];
    }
}

/// <summary>A certificate that travels with a set, under the id by which signatures refer to it.</summary>
/// <param name="Certificate">Null where the text is no certificate.</param>
internal sealed record ListedCertificate(string Id, string Issuer, Certificate? Certificate)
{
    public int Line { get; init; }

    /// <summary>Why its text gives no certificate, where that is known, in words that follow "it".</summary>
    public string? Mistake { get; init; }
}

/// <summary>The content of <c>CATALOG.SIGN</c>.</summary>
internal sealed record StandaloneSignature(
    string FileName,
    ValueList<ListedCertificate> Certificates,
    ValueList<Signature> Signatures
);
