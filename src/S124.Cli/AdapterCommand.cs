using System.CommandLine;
using System.Runtime.InteropServices;
using S124.Adapters;
using S124.Adapters.Hosts;

namespace S124.Cli;

/// <summary><c>s124 adapter</c>: the reference, or a .NET library, behind the adapter protocol.</summary>
internal sealed class AdapterCommand : ICliCommand
{
    private readonly Option<bool> stdio = new("--stdio") { Description = "Answer on stdin and stdout, until stdin closes." };
    private readonly Option<string> http = new("--http") { HelpName = "URL", Description = "Listen at this http:// URL, until interrupted. Port 0 picks a free port." };
    private readonly ImplementationOptions implementation = new();

    public string Name => "adapter";

    public Command Create()
    {
        var command = new Command(Name, "Serve the reference implementation, or a .NET library, as an adapter.\nExample: s124 adapter --http http://127.0.0.1:8124/") { stdio, http };
        foreach (var option in implementation.All)
        {
            command.Options.Add(option);
        }

        command.SetAction(Serve);
        return command;
    }

    private static void Listen(Func<IImplementation> create, Uri url, bool declareSessions)
    {
        if (url.Scheme != Uri.UriSchemeHttp)
        {
            throw new UsageException("The adapter listens on http:// only. For TLS, put a reverse proxy in front of it.");
        }

        using var stopped = new ManualResetEventSlim();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var host = new HttpHost(create, url, declareSessions);
        Console.WriteLine($"Listening on {host.Url}");
        stopped.Wait();

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stopped.Set();
        }
    }

    private int Serve(ParseResult parsed)
    {
        AdapterOptions.RequireAtMostOne(parsed, stdio, http);
        AdapterOptions.RequireAtMostOne(parsed, implementation.Library, implementation.Fault);
        var create = implementation.Factory(parsed);
        var isLibrary = parsed.GetValue(implementation.Library) is not null;
        if (parsed.GetValue(http) is { } url)
        {
            // Instances of the reference share nothing. Whether a library's do is for it to declare.
            Listen(create, EndpointOptions.ParseUrl(http.Name, url), declareSessions: !isLibrary);
        }
        else if (parsed.GetValue(stdio) || isLibrary)
        {
            StdioHost.Run(create);
        }
        else
        {
            throw new UsageException("Give --stdio or --http URL.");
        }

        return ExitCode.Success;
    }
}
