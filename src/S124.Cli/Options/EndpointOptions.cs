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
    private readonly CertificateOptions own = new("A client certificate");

    public IEnumerable<Option> All => [header, ca, own.Cert, own.Key];

    /// <param name="flag">The flag that gave the URL, for messages.</param>
    public static Uri ParseUrl(string flag, string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? url
            : throw new UsageException(
                $"{flag} needs a URL that starts with http:// or https://, such as http://127.0.0.1:8124/."
            );

    public HttpEndpoint Endpoint(ParseResult parsed, Uri url)
    {
        if (url.Scheme != Uri.UriSchemeHttps && (parsed.GetValue(ca) ?? parsed.GetValue(own.Cert)) is not null)
        {
            throw new UsageException("--ca and --cert need a URL that starts with https://.");
        }

        return new HttpEndpoint(
            url,
            [.. (parsed.GetValue(header) ?? []).Select(ParseHeader)],
            CertificateOptions.Certificates(parsed, ca),
            own.Read(parsed)
        );
    }

    /// <summary>These flags again, with a placeholder for each header's value.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
        [
            .. (parsed.GetValue(header) ?? []).SelectMany(line =>
                new[] { header.Name, $"{ParseHeader(line).Key}: ..." }
            ),
            .. new[] { ca, own.Cert, own.Key }.SelectMany(option =>
                parsed.GetValue(option) is { } path ? new[] { option.Name, path } : []
            ),
        ];

    private static KeyValuePair<string, string> ParseHeader(string line)
    {
        using var trial = new HttpRequestMessage();
        return
            line.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var value]
            && value.All(letter => letter is '\t' or (>= ' ' and <= '~'))
            && trial.Headers.TryAddWithoutValidation(name, value)
            ? new(name, value)
            : throw new UsageException(
                "--header needs the form \"Name: value\", on one line and in ASCII, and cannot set a Content- header."
            );
    }
}
