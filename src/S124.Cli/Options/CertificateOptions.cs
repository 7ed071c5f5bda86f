using System.CommandLine;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using S124.Results;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--cert</c> and <c>--key</c>: the tool's own certificate, for TLS or to sign with.</summary>
/// <param name="purpose">The start of the help for <c>--cert</c>.</param>
internal sealed class CertificateOptions(string purpose)
{
    private const string PasswordVariable = "S124_CERT_PASSWORD";

    public Option<string> Cert { get; } =
        new("--cert")
        {
            HelpName = "FILE",
            Description = $"{purpose}, PEM or PKCS #12. A password is read from {PasswordVariable}.",
        };

    public Option<string> Key { get; } =
        new("--key")
        {
            HelpName = "FILE",
            Description = "The private key of a PEM certificate, if it is in a file of its own.",
        };

    /// <summary>The certificates, PEM or DER, in the file that a flag names. Null without the flag.</summary>
    public static X509Certificate2Collection? Certificates(ParseResult parsed, Option<string> option) =>
        Load(parsed, option, Certificates);

    /// <summary>Null without the flags.</summary>
    public SslStreamCertificateContext? Read(ParseResult parsed) =>
        parsed.GetValue(Key) is not null && parsed.GetValue(Cert) is null
            ? throw new UsageException("--key needs --cert.")
            : Load(parsed, Cert, path => WithKey(path, parsed.GetValue(Key)));

    private static T? Load<T>(ParseResult parsed, Option<string> option, Func<string, T> load)
        where T : class
    {
        var path = parsed.GetValue(option);
        try
        {
            return path is null ? null : load(UserFile.Within(path, 1, "a file of certificates"));
        }
        catch (InvalidDataException refusal)
        {
            throw new UsageException($"{option.Name} {refusal.Message}");
        }
        catch (Exception failure)
            when (failure is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException($"{option.Name} {path} cannot be used: {failure.Message}");
        }
    }

    private static X509Certificate2Collection Certificates(string path)
    {
        var certificates = new X509Certificate2Collection();
        certificates.ImportFromPemFile(path);
        return certificates.Count > 0 ? certificates : [X509CertificateLoader.LoadCertificateFromFile(path)];
    }

    private static SslStreamCertificateContext WithKey(string path, string? keyPath)
    {
        var password = Environment.GetEnvironmentVariable(PasswordVariable);
        if (!File.ReadAllText(path).Contains("-----BEGIN", StringComparison.Ordinal))
        {
            var bundle = X509CertificateLoader.LoadPkcs12CollectionFromFile(path, password);
            var own = bundle.FirstOrDefault(certificate => certificate.HasPrivateKey)
                ?? throw new CryptographicException("It has no private key.");
            return SslStreamCertificateContext.Create(own, bundle, offline: true);
        }

        using var pem = string.IsNullOrEmpty(password)
            ? X509Certificate2.CreateFromPemFile(path, keyPath)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password, keyPath);

        // Windows cannot use a key for TLS that was loaded from PEM.
        return SslStreamCertificateContext.Create(
            X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null),
            Certificates(path),
            offline: true
        );
    }
}
