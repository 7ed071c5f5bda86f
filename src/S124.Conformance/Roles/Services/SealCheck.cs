using System.Security.Cryptography;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <summary>What the signature of an item proves.</summary>
/// <param name="Flaw">Why it is not a signature over the data or over the one file packed in it. Null if it is.</param>
/// <param name="IsOverDigest">Whether it is instead one over the data's SHA-256 digest.</param>
internal sealed record SealCheck(string? Flaw, bool IsOverDigest)
{
    public bool IsAuthentic => Flaw is null || IsOverDigest;

    /// <param name="files">The datasets in the item.</param>
    /// <param name="trust">Without roots, any signer will do.</param>
    public static SealCheck Of(Payload payload, List<byte[]> files, TrustStore? trust)
    {
        if (payload.Seal is not { } seal)
        {
            return new SealCheck("it is not signed", IsOverDigest: false);
        }

        var flaw = seal.Flaw(trust);
        var isPlain = flaw is null || (files is [var unpacked] && unpacked != payload.Data && IsOver(unpacked));
        return isPlain
            ? new SealCheck(Flaw: null, IsOverDigest: false)
            : new SealCheck(flaw, IsOver(SHA256.HashData(payload.Data)));

        bool IsOver(byte[] bytes) => (seal with { Signed = bytes }).Flaw(trust) is null;
    }
}
