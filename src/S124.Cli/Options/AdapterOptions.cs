using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Hosts;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that say how to reach the implementation under test. With none of them it is the reference, in this process.</summary>
internal sealed class AdapterOptions
{
    private const int DefaultSeconds = 10;
    private const int MaxSeconds = 86_400;

    private readonly Option<string> stdio = new("--stdio")
    {
        HelpName = "COMMAND",
        Description = "Start this command, and talk to it over stdin and stdout.",
    };
    private readonly Option<string> http = new("--http")
    {
        HelpName = "URL",
        Description = "POST each request to this URL.",
    };
    private readonly Option<string> timeout = new("--timeout")
    {
        HelpName = "SECONDS",
        Description =
            $"How long a reply may take; {DefaultSeconds} by default. The first may take {WireConnection.StartFactor} times as long.",
    };

    private readonly ImplementationOptions implementation = new();
    private readonly EndpointOptions endpoint = new();
    private readonly ExecOptions exec = new();

    public Option[] All => [stdio, http, exec.Exec, exec.RejectExit, .. implementation.All, timeout, .. endpoint.All];

    /// <summary>Refuses more than one of the options.</summary>
    public static void RequireAtMostOne(ParseResult parsed, params IEnumerable<Option> options)
    {
        if (options.Where(option => IsGiven(parsed, option)).ToList() is [var first, var second, ..])
        {
            throw new UsageException($"{first.Name} and {second.Name} cannot be used together.");
        }
    }

    /// <summary>How to start this tool again, whether it runs as a program of its own or under <c>dotnet</c>.</summary>
    public static ProcessStartInfo Self(params IEnumerable<string> arguments)
    {
        var tool = typeof(AdapterOptions).Assembly;
        var host = Environment.ProcessPath;
        var isDotnet = Path.GetFileNameWithoutExtension(host) == "dotnet";
        return host is not null && !isDotnet && Assembly.GetEntryAssembly() == tool
            ? new ProcessStartInfo(host, arguments)
            : new ProcessStartInfo(
                isDotnet ? host! : "dotnet",
                [Path.Combine(AppContext.BaseDirectory, $"{tool.GetName().Name}.dll"), .. arguments]
            );
    }

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    /// <summary>Each call of the result makes an independent connection. Nothing is started or asked until its first request.</summary>
    /// <exception cref="UsageException">The flags contradict each other, or name something that cannot be used.</exception>
    public Func<IAdapterConnection> Connector(ParseResult parsed)
    {
        RequireAtMostOne(parsed, stdio, http, exec.Exec, implementation.Library, implementation.Fault);
        var limit = Timeout(parsed);
        var library = implementation.LibraryPath(parsed);
        var plainCommand = exec.Connector(parsed, limit);
        if (parsed.GetValue(http) is { } url)
        {
            var target = endpoint.Endpoint(parsed, EndpointOptions.ParseUrl(http.Name, url));
            return () => new HttpConnection(target, limit);
        }

        if (endpoint.All.FirstOrDefault(option => IsGiven(parsed, option)) is { } stray)
        {
            throw new UsageException($"{stray.Name} needs --http.");
        }

        if (plainCommand is not null)
        {
            return plainCommand;
        }

        if (parsed.GetValue(stdio) is { } command)
        {
            return string.IsNullOrWhiteSpace(command)
                ? throw new UsageException("--stdio needs a command.")
                : () => new StdioConnection(command, limit);
        }

        if (library is not null)
        {
            return () =>
                new StdioConnection(
                    Self(["adapter", "--stdio", "--library", library, .. Given(parsed, implementation.Class)]),
                    limit
                );
        }

        var create = implementation.Factory(parsed);
        return () => new InProcessConnection(create());
    }

    /// <summary>Whether several connections may be used at once. One URL is one implementation, unless it declares <c>sessions</c>.</summary>
    public bool AllowsParallel(ParseResult parsed, HelloReply hello) =>
        !IsGiven(parsed, http) || hello.Capabilities?.Contains(Sessions.Capability) == true;

    /// <summary>The flags for a command that replays this run, without header values or the URL's user, password and query.</summary>
    public IReadOnlyList<string> Arguments(ParseResult parsed) =>
        [
            .. parsed.GetValue(http) is { } url
                ? new[] { http.Name, new HttpEndpoint(EndpointOptions.ParseUrl(http.Name, url)).PublicUrl }
                : [],
            .. implementation
                .All.Prepend(stdio)
                .Concat([exec.Exec, exec.RejectExit, timeout])
                .SelectMany(option => Given(parsed, option)),
            .. endpoint.Arguments(parsed),
        ];

    public TimeSpan Timeout(ParseResult parsed) =>
        parsed.GetValue(timeout) switch
        {
            null => TimeSpan.FromSeconds(DefaultSeconds),
            var text
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
                    && seconds is > 0 and <= MaxSeconds => TimeSpan.FromSeconds(seconds),
            var text => throw new UsageException(
                $"--timeout needs a number of seconds above 0 and up to {MaxSeconds}, not '{text}'."
            ),
        };

    private static bool IsGiven(ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    private static string[] Given(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } value ? [option.Name, value] : [];
}
