using System.Security.Cryptography;

namespace S124.Signatures;

/// <summary>A data server: a private key, and the certificates that lead from it to a root.</summary>
/// <param name="chain">Its own certificate first, and without the root, which a ship installs apart (PS 12.2.1).</param>
internal sealed class Signer(IReadOnlyList<ListedCertificate> chain, Func<byte[], byte[]> sign)
{
    public IReadOnlyList<ListedCertificate> Chain => chain;

    public static Signer Of(ECDsa key, params IReadOnlyList<ListedCertificate> chain)
    {
        var gate = new Lock();
        return new Signer(chain, data =>
        {
            lock (gate)
            {
                return key.SignData(data, HashAlgorithmName.SHA384, DSASignatureFormat.Rfc3279DerSequence);
            }
        });
    }

    public Signature Sign(byte[] data) => new("", chain[0].Id, Convert.ToBase64String(sign(data)));
}
