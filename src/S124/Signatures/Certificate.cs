using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace S124.Signatures;

/// <summary>An X.509 certificate of the S-100 protection scheme, and the signatures that its key verifies.</summary>
internal sealed class Certificate
{
    private const string P384 = "1.3.132.0.34";
    private const int MostRemembered = 256;
    private const int MostVerifiedRemembered = 30_000;

    // Every set of a service repeats the same few certificates, and decoding one costs as much as a verification.
    private static readonly ConcurrentDictionary<string, Certificate> Decoded = new(StringComparer.Ordinal);

    private readonly AsymmetricAlgorithm? key;
    private readonly Lock gate = new();

    // A series is validated again as it grows, and a verification costs far more than a hash.
    private readonly ConcurrentDictionary<string, bool> verified = new(StringComparer.Ordinal);

    private Certificate(X509Certificate2 x509, string base64)
    {
        X509 = x509;
        Base64 = base64;
        Name = x509.GetNameInfo(X509NameType.SimpleName, forIssuer: false);
        IssuerName = x509.GetNameInfo(X509NameType.SimpleName, forIssuer: true);
        NotBefore = x509.NotBefore.ToUniversalTime();
        NotAfter = x509.NotAfter.ToUniversalTime();
        key = (AsymmetricAlgorithm?)x509.GetECDsaPublicKey()
            ?? (AsymmetricAlgorithm?)x509.GetDSAPublicKey()
            ?? x509.GetRSAPublicKey();
        HasSchemeKey = key is ECDsa ecdsa && IsOnP384(ecdsa);
        KeyKind = key switch
        {
            ECDsa => $"ECDSA with {key.KeySize} bits",
            DSA => $"DSA with {key.KeySize} bits",
            RSA => $"RSA with {key.KeySize} bits",
            _ => $"the algorithm {x509.PublicKey.Oid.Value}",
        };
    }

    public X509Certificate2 X509 { get; }

    /// <summary>Its DER form in base 64, as a catalogue holds it.</summary>
    public string Base64 { get; }

    public string Name { get; }

    public string IssuerName { get; }

    public DateTimeOffset NotBefore { get; }

    public DateTimeOffset NotAfter { get; }

    /// <summary>Whether its key is on P-384, the one curve of S-100 5.2 (Part 15, 15-8.4).</summary>
    public bool HasSchemeKey { get; }

    public string KeyKind { get; }

    public string Pem => PemEncoding.WriteString("CERTIFICATE", Convert.FromBase64String(Base64)) + "\n";

    /// <summary>Null if the bytes are no certificate.</summary>
    public static Certificate? Decode(byte[] der)
    {
        var base64 = Convert.ToBase64String(der);
        if (Decoded.TryGetValue(base64, out var known))
        {
            return known;
        }

        if (Decoded.Count >= MostRemembered)
        {
            Decoded.Clear();
        }

        try
        {
            return Decoded.GetOrAdd(base64, new Certificate(X509CertificateLoader.LoadCertificate(der), base64));
        }
        catch (Exception error) when (error is CryptographicException or PlatformNotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A platform may give a curve's identifier, or only its name.</summary>
    private static bool IsOnP384(ECDsa key)
    {
        var curve = key.ExportParameters(includePrivateParameters: false).Curve;
        return curve.Oid is { Value: P384 } or { FriendlyName: "nistP384" or "ECDSA_P384" };
    }

    public bool IsValidAt(DateTimeOffset time) => NotBefore <= time && time <= NotAfter;

    /// <summary>
    /// Also verifies the algorithms of other editions, so that a wrong algorithm is not mistaken for altered content.
    /// </summary>
    public bool Verifies(byte[] data, byte[] signature)
    {
        var pair = Convert.ToBase64String([.. SHA384.HashData(data), .. signature]);
        if (verified.Count >= MostVerifiedRemembered)
        {
            verified.Clear();
        }

        return verified.GetOrAdd(pair, _ => VerifiesAfresh(data, signature));
    }

    private bool VerifiesAfresh(byte[] data, byte[] signature)
    {
        const DSASignatureFormat Der = DSASignatureFormat.Rfc3279DerSequence;
        HashAlgorithmName[] hashes = HasSchemeKey
            ? [HashAlgorithmName.SHA384]
            : [HashAlgorithmName.SHA256, HashAlgorithmName.SHA384, HashAlgorithmName.SHA1];
        lock (gate)
        {
            return hashes.Any(Matches);
        }

        bool Matches(HashAlgorithmName hash)
        {
            try
            {
                return key switch
                {
                    ECDsa ecdsa => ecdsa.VerifyData(data, signature, hash, Der),
                    DSA dsa => dsa.VerifyData(data, signature, hash, Der),
                    RSA rsa => rsa.VerifyData(data, signature, hash, RSASignaturePadding.Pkcs1),
                    _ => false,
                };
            }
            catch (CryptographicException)
            {
                return false;
            }
        }
    }
}
