using System.CommandLine;
using System.Net;
using System.Security.Cryptography.X509Certificates;
using S124.Secom;
using S124.Signatures;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags by which <c>serve</c> uses TLS, and demands a certificate of its clients.</summary>
internal sealed class ServerTlsOptions
{
    private const string ShipFile = "test-ship.pem";

    private readonly CertificateOptions own = new("Serve over TLS with this certificate");
    private readonly Option<bool> testCertificate = new("--tls")
    {
        Description = "Serve over TLS with a certificate by the test authority, for loopback and for --host.",
    };
    private readonly Option<string[]> names = new("--tls-name")
    {
        HelpName = "NAME",
        Description = "A further host name or IP address for that certificate. Implies --tls.",
    };
    private readonly Option<bool> mutual = new("--mutual-tls")
    {
        Description =
            $"Demand a client certificate by the test authority, such as {ShipFile} in the folder of --authority. "
            + "Implies TLS.",
    };
    private readonly Option<string> clientRoots = new("--client-ca")
    {
        HelpName = "FILE",
        Description = "Demand a client certificate by one of the authorities in this file. Implies TLS.",
    };

    public Option[] All => [own.Cert, own.Key, testCertificate, names, mutual, clientRoots];

    /// <summary>The server's own certificate with its key, then those above it. Null without TLS.</summary>
    public X509Certificate2Collection? Certificates(ParseResult parsed, TestAuthority authority, IPAddress host)
    {
        parsed.RequireAtMostOne(own.Cert, testCertificate);
        parsed.RequireAtMostOne(own.Cert, names);
        if (own.Read(parsed) is { } given)
        {
            return [given.TargetCertificate, .. given.IntermediateCertificates];
        }

        var hosts = parsed.GetValue(names) ?? [];
        if (hosts.FirstOrDefault(name => Uri.CheckHostName(name) == UriHostNameType.Unknown) is { } wrong)
        {
            throw new UsageException($"--tls-name needs a host name or an IP address, not '{wrong}'.");
        }

        var demandsCertificate = parsed.GetValue(mutual) || parsed.Has(clientRoots);
        var usesTls = parsed.GetValue(testCertificate) || hosts.Length > 0 || demandsCertificate;
        return usesTls ? [TestIdentity.Server(authority, [$"{host}", .. hosts]).Tls.TargetCertificate] : null;
    }

    /// <summary>Whose clients are served; null for anyone. Leaves a ship's certificate with the authority.</summary>
    public TrustStore? ClientRoots(ParseResult parsed, TestAuthority authority, string? authorityFolder)
    {
        var given = CertificateOptions.Certificates(parsed, clientRoots) ?? [];
        List<Certificate> roots = [.. given.Select(root => Certificate.Decode(root.RawData)).OfType<Certificate>()];
        if (parsed.GetValue(mutual))
        {
            KeepShip(
                authority,
                authorityFolder
                    ?? throw new UsageException($"--mutual-tls needs --authority DIR, where it leaves {ShipFile}.")
            );
            roots.Add(authority.Root);
        }

        return parsed.GetValue(mutual) || parsed.Has(clientRoots) ? new TrustStore(roots) : null;
    }

    private static void KeepShip(TestAuthority authority, string folder)
    {
        var path = Path.Combine(folder, ShipFile);
        try
        {
            if (!File.Exists(path))
            {
                TestAuthority.WriteOnce(path, TestIdentity.Ship(authority).Pem, secret: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"{path} cannot be written: {failure.Message}");
        }
    }
}
