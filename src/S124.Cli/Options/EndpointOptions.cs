using System.CommandLine;
using S124.Adapters.Clients;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that reach a secured URL. No message of theirs repeats a value that may be secret.</summary>
internal sealed class EndpointOptions
{
    private readonly Option<string[]> header = new("--header")
    {
        HelpName = "NAME: VALUE",
        Description = "An HTTP header to send; may be repeated. Its value stays out of reports.",
    };
    private readonly Option<string> ca = new("--ca")
    {
        HelpName = "FILE",
        Description = "Trust the server only if these certificates (PEM or DER) vouch for it.",
    };
    private readonly CertificateOptions client = new("A client certificate");

    public IEnumerable<Option> All => [header, ca, client.Cert, client.Key];

    /// <param name="flag">The flag that gave the URL, for messages.</param>
    public static Uri ParseUrl(string flag, string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? url
            : throw new UsageException(
                $"{flag} needs a URL that starts with http:// or https://, such as http://127.0.0.1:8124/."
            );

    public HttpEndpoint Endpoint(ParseResult parsed, Uri url)
    {
        var needsTls = parsed.Has(ca) || parsed.Has(client.Cert);
        if (needsTls && url.Scheme != Uri.UriSchemeHttps)
        {
            throw new UsageException("--ca and --cert need a URL that starts with https://.");
        }

        return new HttpEndpoint(
            url,
            [.. Headers(parsed)],
            CertificateOptions.Certificates(parsed, ca),
            client.Read(parsed)
        );
    }

    /// <summary>These flags again, with a placeholder for each header's value.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed)
    {
        var headers = Headers(parsed).SelectMany(pair => new[] { header.Name, $"{pair.Key}: ..." });
        return [.. headers, .. parsed.Repeat(ca), .. parsed.Repeat(client.Cert), .. parsed.Repeat(client.Key)];
    }

    private static KeyValuePair<string, string> ParseHeader(string line)
    {
        if (line.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value] && CanBeSent(name, value))
        {
            return KeyValuePair.Create(name, value);
        }

        throw new UsageException(
            "--header needs the form \"Name: value\", on one line and in ASCII, and cannot set a Content- header."
        );
    }

    private static bool CanBeSent(string name, string value)
    {
        using var trial = new HttpRequestMessage();
        var isPrintableAscii = value.All(letter => letter is '\t' or (>= ' ' and <= '~'));
        return isPrintableAscii && trial.Headers.TryAddWithoutValidation(name, value);
    }

    private IEnumerable<KeyValuePair<string, string>> Headers(ParseResult parsed) =>
        (parsed.GetValue(header) ?? []).Select(ParseHeader);
}
