using System.Security.Cryptography;
using S124.Conformance.Core;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <param name="Certificates">In base 64, the signer's first.</param>
/// <param name="Form">Whose way of signing an envelope it follows, where there are several.</param>
internal sealed record PayloadSignature(
    byte[] Signed,
    byte[] Signature,
    IReadOnlyList<string> Certificates,
    string? Algorithm = null,
    string? Form = null
)
{
    /// <summary>Why the signed data is not authentic, or null if it is.</summary>
    public string? Flaw(TrustStore? trust)
    {
        List<Certificate> chain =
        [
            .. Certificates
                .Select(text => Certificate.Decode(S124.Signatures.Signature.FromBase64(text)))
                .OfType<Certificate>(),
        ];
        if (chain is not [var signer, ..])
        {
            return "no certificate comes with its signature";
        }

        if (!Matches(signer))
        {
            return "it does not match its signature";
        }

        var isTrusted = trust is null || trust.PathOf(signer, chain) is not null;
        return isTrusted ? null : $"its signer, {signer.Name}, is not under a root that the adapter gave";
    }

    private bool Matches(Certificate signer)
    {
        if (Algorithm?.Contains("sha3", StringComparison.OrdinalIgnoreCase) != true)
        {
            return signer.Verifies(Signed, Signature);
        }

        if (!SHA3_384.IsSupported)
        {
            throw new ScenarioException("The service signs with SHA-3, which this system cannot verify.");
        }

        return SecomEnvelope.VerifiesWithSha3(signer, Signed, Signature);
    }
}
