using System.CommandLine;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using S124.Adapters.Clients;

namespace S124.Cli;

/// <summary>The flags that reach a secured URL. No message of theirs repeats a value that may be secret.</summary>
internal sealed class EndpointOptions
{
    private const string PasswordVariable = "S124_CERT_PASSWORD";

    private readonly Option<string[]> header = new("--header") { HelpName = "NAME: VALUE", Description = "An HTTP header to send; may be repeated. Its value stays out of reports." };
    private readonly Option<string> ca = new("--ca") { HelpName = "FILE", Description = "Trust the server only if these certificates (PEM or DER) vouch for it." };
    private readonly Option<string> cert = new("--cert") { HelpName = "FILE", Description = $"A client certificate, PEM or PKCS #12. A password is read from {PasswordVariable}." };
    private readonly Option<string> key = new("--key") { HelpName = "FILE", Description = "The private key of a PEM client certificate, if it is in a file of its own." };

    public IEnumerable<Option> All => [header, ca, cert, key];

    /// <param name="flag">The flag that gave the URL, for messages.</param>
    public static Uri ParseUrl(string flag, string text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
        ? url
        : throw new UsageException($"{flag} needs a URL that starts with http:// or https://, such as http://127.0.0.1:8124/.");

    public HttpEndpoint Endpoint(ParseResult parsed, Uri url)
    {
        if (parsed.GetValue(key) is not null && parsed.GetValue(cert) is null)
        {
            throw new UsageException("--key needs --cert.");
        }

        if (url.Scheme != Uri.UriSchemeHttps && (parsed.GetValue(ca) ?? parsed.GetValue(cert)) is not null)
        {
            throw new UsageException("--ca and --cert need a URL that starts with https://.");
        }

        return new HttpEndpoint(
            url,
            [.. (parsed.GetValue(header) ?? []).Select(ParseHeader)],
            Load(ca, parsed, Certificates),
            Load(cert, parsed, path => OwnCertificate(path, parsed.GetValue(key))));
    }

    /// <summary>These flags again, with a placeholder for each header's value.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
    [
        .. (parsed.GetValue(header) ?? []).SelectMany(line => new[] { header.Name, $"{ParseHeader(line).Key}: ..." }),
        .. new[] { ca, cert, key }.SelectMany(option => parsed.GetValue(option) is { } path ? new[] { option.Name, path } : []),
    ];

    private static KeyValuePair<string, string> ParseHeader(string line)
    {
        using var trial = new HttpRequestMessage();
        return line.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value]
            && value.All(letter => letter is '\t' or (>= ' ' and <= '~'))
            && trial.Headers.TryAddWithoutValidation(name, value)
                ? new(name, value)
                : throw new UsageException("--header needs the form \"Name: value\", on one line and in ASCII, and cannot set a Content- header.");
    }

    internal static T? Load<T>(Option<string> option, ParseResult parsed, Func<string, T> load)
        where T : class
    {
        var path = parsed.GetValue(option);
        try
        {
            return path is null ? null : load(path);
        }
        catch (Exception failure) when (failure is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException)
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

    internal static SslStreamCertificateContext OwnCertificate(string path, string? keyPath)
    {
        var password = Environment.GetEnvironmentVariable(PasswordVariable);
        if (!File.ReadAllText(path).Contains("-----BEGIN", StringComparison.Ordinal))
        {
            var bundle = X509CertificateLoader.LoadPkcs12CollectionFromFile(path, password);
            var own = bundle.FirstOrDefault(certificate => certificate.HasPrivateKey) ?? throw new CryptographicException("It has no private key.");
            return SslStreamCertificateContext.Create(own, bundle, offline: true);
        }

        using var pem = string.IsNullOrEmpty(password) ? X509Certificate2.CreateFromPemFile(path, keyPath) : X509Certificate2.CreateFromEncryptedPemFile(path, password, keyPath);

        // Windows cannot use a key for TLS that was loaded from PEM.
        return SslStreamCertificateContext.Create(X509CertificateLoader.LoadPkcs12(pem.Export(X509ContentType.Pkcs12), null), Certificates(path), offline: true);
    }
}
