using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using S124.Conformance.Running.Hosting;
using S124.Secom;
using S124.Signatures;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary><c>--secom-listen</c>: where equipment that fetches by SECOM reaches the suite's services.</summary>
internal sealed class SecomListenOption
{
    private const string Example = "https://192.0.2.10:8443";

    public Option<string> Option { get; } =
        new("--secom-listen")
        {
            HelpName = "URL",
            Description =
                $"Serve a receiver with secom-client at this address of this machine, such as {Example}. "
                + "By default it is served on loopback, without TLS.",
        };

    /// <summary>Null without the flag.</summary>
    /// <exception cref="UsageException">The flag does not give an address that equipment can be sent to.</exception>
    public Uri? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        var isPlain =
            Uri.TryCreate(text, UriKind.Absolute, out var url)
            && url is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" };
        var isOneAddress =
            isPlain
            && IPAddress.TryParse(url!.IdnHost, out var address)
            && !address.Equals(IPAddress.Any)
            && !address.Equals(IPAddress.IPv6Any);
        return isOneAddress
            ? url
            : throw new UsageException(
                $"{Option.Name} needs http or https, the IP address at which the receiver reaches this machine, "
                    + $"and a port, such as {Example}."
            );
    }

    /// <summary>Starts to listen at what <see cref="Read"/> gave. A certificate for TLS is under the authority.</summary>
    /// <exception cref="UsageException">The address is in use, or is not of this machine.</exception>
    public ServiceHost? Listen(Uri? url, TestAuthority? authority)
    {
        if (url is null)
        {
            return null;
        }

        var tls =
            url.Scheme == Uri.UriSchemeHttps
                ? TestIdentity.Server(authority ?? TestAuthority.Ephemeral, url.IdnHost).Tls
                : null;
        try
        {
            return new ServiceHost(new IPEndPoint(IPAddress.Parse(url.IdnHost), url.Port), tls);
        }
        catch (SocketException failure)
        {
            throw new UsageException($"{Option.Name} cannot listen at {url.Authority}: {failure.Message}");
        }
    }
}
