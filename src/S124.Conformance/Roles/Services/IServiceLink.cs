using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <summary>The ship's end of one protocol. An area is WKT, or null for everywhere. Each method may throw <see cref="ServiceException"/>.</summary>
internal interface IServiceLink
{
    ProtocolClauses Clauses { get; }

    /// <summary>How long an update may take to reach a subscriber.</summary>
    TimeSpan Delay { get; }

    ServiceReply Ask(string? area);

    /// <summary>Subscribes, and gives what is in force now.</summary>
    ServiceReply Subscribe(string? area);

    /// <summary>The next thing that the subscription brings, or null if nothing comes in that time.</summary>
    ServiceReply? Collect(TimeSpan wait);

    /// <summary>The link fails: the service is told nothing, and what it sends is lost. The next request starts afresh.</summary>
    void Cut();

    /// <summary>Takes leave of the service in good order.</summary>
    void Leave();
}

/// <summary>What one reply or push brought.</summary>
/// <param name="Complete">Whether it is all that the service offers for the area, by which a ship verifies its content (PS 8.1.3).</param>
/// <param name="Conversation">The session or subscription within which nothing should come twice; null where a repeat is in order.</param>
internal sealed record ServiceReply(IReadOnlyList<Payload> Items, bool Complete, string? Conversation = null);

/// <summary>A dataset, or a ZIP file of them, with its signature if it has one.</summary>
/// <param name="Envelope">The signature of the envelope in which it was pushed.</param>
internal sealed record Payload(byte[] Data, PayloadSignature? Seal, PayloadSignature? Envelope = null);

/// <param name="Certificates">In base 64, the signer's first.</param>
internal sealed record PayloadSignature(
    byte[] Signed,
    byte[] Signature,
    IReadOnlyList<string> Certificates,
    string? Algorithm = null
)
{
    /// <summary>Why it is not authentic, or null if it is.</summary>
    public string? Flaw(TrustStore? trust)
    {
        List<Certificate> chain =
        [
            .. Certificates
                .Select(text => Certificate.Decode(S124.Signatures.Signature.FromBase64(text)))
                .OfType<Certificate>(),
        ];
        return chain is not [var signer, ..] ? "no certificate comes with its signature"
            : !Matches(signer) ? "it does not match its signature"
            : trust is not null && trust.PathOf(signer, chain) is null
                ? $"its signer, {signer.Name}, is not under a root that the adapter gave"
            : null;
    }

    private bool Matches(Certificate signer)
    {
        if (Algorithm?.Contains("sha3", StringComparison.OrdinalIgnoreCase) != true)
        {
            return signer.Verifies(Signed, Signature);
        }

        using var key = signer.X509.GetECDsaPublicKey();
        return !SHA3_384.IsSupported
            ? throw new S124.Conformance.Core.ScenarioException(
                "The service signs with SHA-3, which this system cannot verify."
            )
            : key?.VerifyData(
                Signed,
                Signature,
                key.KeySize > 256 ? HashAlgorithmName.SHA3_384 : HashAlgorithmName.SHA3_256,
                DSASignatureFormat.Rfc3279DerSequence
            ) == true;
    }
}

/// <summary>The service refused a good request, or its reply is not of its protocol's form.</summary>
internal sealed class ServiceException(string message) : Exception(message);
