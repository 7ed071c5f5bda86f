using System.Security.Cryptography;

namespace S124.Signatures;

/// <summary>A data server: a private key, and the certificates that lead from it to a root.</summary>
/// <param name="chain">
/// Its own certificate first, and without the root, which a ship installs apart (PS 12.2.1).
/// </param>
internal sealed class Signer(IReadOnlyList<ListedCertificate> chain, Func<byte[], SignatureShape, byte[]> sign)
{
    private const int MostRemembered = 30_000;

    public IReadOnlyList<ListedCertificate> Chain => chain;

    public static Signer Of(ECDsa key, params IReadOnlyList<ListedCertificate> chain)
    {
        // ECDSA gives a new signature each time. Repeating the last lets the many scenarios that send one set share it
        // in results.json.
        var made = new Dictionary<(string Hash, SignatureShape Shape), byte[]>();
        return new Signer(chain, (data, shape) =>
        {
            var hash = SHA384.HashData(data);
            var name = (Convert.ToBase64String(hash), shape);
            lock (made)
            {
                if (made.Count >= MostRemembered)
                {
                    made.Clear();
                }

                if (!made.TryGetValue(name, out var signature))
                {
                    signature = SignUntilShaped(key, hash, shape);
                    made[name] = signature;
                }

                return signature;
            }
        });
    }

    public Signature Sign(byte[] data, SignatureShape shape = SignatureShape.Any) =>
        new(Id: "", CertificateRef: chain[0].Id, Convert.ToBase64String(sign(data, shape)));

    private static byte[] SignUntilShaped(ECDsa key, byte[] hash, SignatureShape shape)
    {
        while (true)
        {
            var signature = key.SignHash(hash, DSASignatureFormat.Rfc3279DerSequence);
            if (shape.Fits(signature, key.KeySize / 8))
            {
                return signature;
            }
        }
    }
}
