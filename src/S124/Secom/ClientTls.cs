using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using S124.Signatures;

namespace S124.Secom;

/// <summary>The client's end of TLS between a ship and a service, either of which may call the other.</summary>
internal static class ClientTls
{
    /// <summary>
    /// Shows a certificate if the server asks for one. Trusts the system's roots and the given ones, and fetches
    /// nothing to do so.
    /// </summary>
    public static SslClientAuthenticationOptions Showing(TestIdentity own, params IReadOnlyList<TrustStore?> roots) =>
        new()
        {
            ClientCertificateContext = own.Tls,
            CertificateChainPolicy = Offline(),
            RemoteCertificateValidationCallback = (_, server, chain, errors) =>
                errors switch
                {
                    SslPolicyErrors.None => true,
                    SslPolicyErrors.RemoteCertificateChainErrors => roots.Any(trust => IsUnder(trust, server!, chain!)),
                    _ => false,
                },
        };

    public static X509ChainPolicy Offline() =>
        new() { RevocationMode = X509RevocationMode.NoCheck, DisableCertificateDownloads = true };

    private static bool IsUnder(TrustStore? trust, X509Certificate server, X509Chain chain)
    {
        if (trust is null || Certificate.Decode(server.GetRawCertData()) is not { } leaf)
        {
            return false;
        }

        var now = TimeProvider.System.GetUtcNow();
        var sent = chain.ChainElements.Select(link => Certificate.Decode(link.Certificate.RawData));
        var path = trust.PathOf(leaf, [.. sent.OfType<Certificate>()], now);
        return path is not null && path.All(link => link.IsValidAt(now));
    }
}
