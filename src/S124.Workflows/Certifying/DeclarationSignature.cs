using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace S124.Workflows.Certifying;

/// <summary>
/// The signature of a declaration: an HTML comment after the page, with the signature and the signer's certificates
/// in PEM. It covers the page in UTF-8 with line feeds, and the page holds the SHA-256 of its results.
/// </summary>
/// <param name="Certificates">The signer's own first, and then those of its issuers.</param>
internal sealed record DeclarationSignature(byte[] Value, X509Certificate2Collection Certificates)
{
    private const string Opening = "<!-- s124 signature\n";
    private const string Closing = "\n-->";
    private const string Label = "SIGNATURE";
    private const DSASignatureFormat Der = DSASignatureFormat.Rfc3279DerSequence;

    private static readonly HashAlgorithmName Hash = HashAlgorithmName.SHA256;

    public X509Certificate2 Signer => Certificates[0];

    /// <summary>The page with its signature.</summary>
    /// <exception cref="UsageException">The key is of another kind than RSA or ECDSA.</exception>
    public static string Sign(string page, X509Certificate2 signer, IEnumerable<X509Certificate2> issuers)
    {
        var text = Plain(page);
        var bytes = Encoding.UTF8.GetBytes(text);
        using var ecdsa = signer.GetECDsaPrivateKey();
        using var rsa = signer.GetRSAPrivateKey();
        var value = ecdsa?.SignData(bytes, Hash, Der)
            ?? rsa?.SignData(bytes, Hash, RSASignaturePadding.Pkcs1)
            ?? throw new UsageException("--cert needs a certificate with an RSA or an ECDSA key.");
        var signature = new DeclarationSignature(value, [signer, .. issuers]);
        return text + signature.Comment();
    }

    /// <summary>The page that is signed, and its signature if it has one.</summary>
    /// <exception cref="InvalidDataException">What follows the page is not a signature alone.</exception>
    public static (string Page, DeclarationSignature? Signature) Split(string file)
    {
        var text = Plain(file);
        var start = text.IndexOf(Opening, StringComparison.Ordinal);
        if (start < 0)
        {
            return (text, null);
        }

        // Nothing signs the comment, so it has to be exactly as it is written, with no text that a browser shows.
        var comment = text[start..];
        var signature = Read(comment);
        return signature?.Comment() == comment
            ? (text[..start], signature)
            : throw new InvalidDataException("Its signature is damaged, or other text follows the page.");
    }

    public bool Covers(string page)
    {
        var bytes = Encoding.UTF8.GetBytes(page);
        try
        {
            using var ecdsa = Signer.GetECDsaPublicKey();
            using var rsa = Signer.GetRSAPublicKey();
            return ecdsa?.VerifyData(bytes, Value, Hash, Der)
                ?? rsa?.VerifyData(bytes, Value, Hash, RSASignaturePadding.Pkcs1)
                ?? false;
        }
        catch (CryptographicException)
        {
            return false;
        }
    }

    /// <summary>Why none of these certificates vouches for the signer, or null. Nothing is fetched.</summary>
    public string? Distrust(X509Certificate2Collection trusted, DateTimeOffset now)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
            VerificationTime = now.UtcDateTime,

            // The trusted certificate may be the signer's own or its issuer's, and so need not be a root.
            VerificationFlags = X509VerificationFlags.AllowUnknownCertificateAuthority,
        };
        chain.ChainPolicy.ExtraStore.AddRange(trusted);
        chain.ChainPolicy.ExtraStore.AddRange(Certificates);
        var isSound = chain.Build(Signer);
        var trustedHashes = trusted.Select(certificate => certificate.GetCertHashString(Hash));
        var chainHashes = chain.ChainElements.Select(element => element.Certificate.GetCertHashString(Hash));
        if (!chainHashes.Intersect(trustedHashes).Any())
        {
            return $"It is signed by '{Signer.Subject}', for whom no certificate of --trust vouches.";
        }

        var faults = chain
            .ChainStatus.Where(status => status.Status is not X509ChainStatusFlags.UntrustedRoot)
            .Select(status => status.StatusInformation.Trim());
        return isSound ? null : $"The certificate of '{Signer.Subject}' is not valid: {string.Join("; ", faults)}.";
    }

    /// <summary>Mail and version control change line endings.</summary>
    public static string Plain(string text) => $"{text.Replace("\r\n", "\n").TrimEnd()}\n";

    private static DeclarationSignature? Read(string comment)
    {
        if (!PemEncoding.TryFind(comment, out var fields))
        {
            return null;
        }

        try
        {
            var certificates = new X509Certificate2Collection();
            certificates.ImportFromPem(comment);
            var value = Convert.FromBase64String(comment[fields.Base64Data]);
            return certificates.Count == 0 ? null : new DeclarationSignature(value, certificates);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private string Comment() =>
        $"{Opening}{PemEncoding.WriteString(Label, Value)}\n{Certificates.ExportCertificatePems()}{Closing}\n";
}
