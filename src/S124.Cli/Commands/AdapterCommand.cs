using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Hosts;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 adapter</c>: the reference, or a .NET library, behind the adapter protocol.</summary>
internal sealed class AdapterCommand(Terminal terminal) : ICliCommand
{
    private readonly Option<bool> stdio = new("--stdio")
    {
        Description = "Answer on stdin and stdout, until stdin closes.",
    };
    private readonly Option<string> http = new("--http")
    {
        HelpName = "URL",
        Description = "Listen at this http:// URL, until interrupted. Port 0 picks a free port.",
    };
    private readonly ImplementationOptions implementation = new();

    public string Name => "adapter";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Serve the reference implementation, or a .NET library, as an adapter.\n"
                + "Example: s124 adapter --http http://127.0.0.1:8124/"
        )
        {
            stdio,
            http,
        };
        command.AddAll(implementation.All);
        command.SetAction(Serve);
        return command;
    }

    private void Listen(Func<IImplementation> create, Uri url)
    {
        if (url.Scheme != Uri.UriSchemeHttp)
        {
            throw new UsageException(
                "The adapter listens on http:// only. For TLS, put a reverse proxy in front of it."
            );
        }

        using var interruption = terminal.WatchForInterruption();
        using var host = new HttpHost(create, url);
        terminal.Out.WriteLine($"Listening on {host.Url}");
        interruption.Token.WaitHandle.WaitOne();
    }

    private static HelloReply WithSessions(HelloReply hello) =>
        hello with
        {
            Capabilities = [.. hello.Capabilities ?? [], Capability.Sessions.Name],
        };

    private int Serve(ParseResult parsed)
    {
        parsed.RequireAtMostOne(stdio, http);
        parsed.RequireAtMostOne(implementation.Library, implementation.Fault, implementation.Variant);
        var create = implementation.Factory(parsed);
        var isLibrary = parsed.GetValue(implementation.Library) is not null;
        if (parsed.GetValue(http) is { } url)
        {
            // Instances of the reference share nothing. A library has to declare that for itself.
            var withSessions = isLibrary ? create : () => new Relabelled(create(), WithSessions);
            Listen(withSessions, EndpointOptions.ParseUrl(http.Name, url));
        }
        else if (parsed.GetValue(stdio) || isLibrary)
        {
            terminal.AnswerRequests(create);
        }
        else
        {
            throw new UsageException("Give --stdio or --http URL.");
        }

        return ExitCodes.Success;
    }
}
