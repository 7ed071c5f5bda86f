using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>
/// The flags that say how to reach the implementation under test. Without them it is the reference, in this process.
/// </summary>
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
            $"How long a reply may take; {DefaultSeconds} by default. "
            + $"The first may take {WireConnection.StartFactor} times as long.",
    };
    private readonly Option<bool> asTyped = new("--report-as-typed")
    {
        Description = "Put the whole command, or the URL's whole path, into the reports. It must hold no secret.",
    };

    private readonly ImplementationOptions implementation = new();
    private readonly EndpointOptions endpoint = new();
    private readonly ExecOptions exec = new();

    public Option[] All =>
        [stdio, http, exec.Exec, exec.RejectExit, .. implementation.All, timeout, asTyped, .. endpoint.All];

    private Option[] Choices =>
        [stdio, http, exec.Exec, implementation.Library, implementation.Fault, implementation.Variant];

    /// <summary>How to start this tool again, whether it runs as a program of its own or under <c>dotnet</c>.</summary>
    public static ProcessStartInfo Self(params IEnumerable<string> arguments)
    {
        var tool = typeof(AdapterOptions).Assembly;
        var host = Environment.ProcessPath;
        var isDotnet = Path.GetFileNameWithoutExtension(host) == "dotnet";
        if (host is not null && !isDotnet && Assembly.GetEntryAssembly() == tool)
        {
            return new ProcessStartInfo(host, arguments);
        }

        var dll = Path.Combine(AppContext.BaseDirectory, $"{tool.GetName().Name}.dll");
        return new ProcessStartInfo(isDotnet ? host! : "dotnet", [dll, .. arguments]);
    }

    /// <summary>Whether a flag chooses an implementation, so that the reference is not taken by default.</summary>
    public bool NamesOne(ParseResult parsed) => Choices.Any(parsed.Has);

    /// <summary>
    /// Each call of the result makes an independent connection, which starts nothing until its first request.
    /// </summary>
    /// <exception cref="UsageException">The flags contradict each other, or name something unusable.</exception>
    public Func<IAdapterConnection> Connector(ParseResult parsed)
    {
        parsed.RequireAtMostOne(Choices);
        var limit = Timeout(parsed);
        var library = implementation.LibraryPath(parsed);
        var commandValidator = exec.Connector(parsed, limit);
        if (Url(parsed) is { } url)
        {
            var target = endpoint.Endpoint(parsed, url);
            return () => new HttpConnection(target, limit);
        }

        if (endpoint.All.FirstOrDefault(parsed.Has) is { } needsHttp)
        {
            throw new UsageException($"{needsHttp.Name} needs --http.");
        }

        if (commandValidator is not null)
        {
            return commandValidator;
        }

        if (parsed.GetValue(stdio) is { } command)
        {
            return string.IsNullOrWhiteSpace(command)
                ? throw new UsageException("--stdio needs a command.")
                : () => new StdioConnection(command, limit);
        }

        if (library is not null)
        {
            string[] host = ["adapter", "--stdio", "--library", library, .. parsed.Repeat(implementation.Class)];
            return () => new StdioConnection(Self(host), limit);
        }

        var create = implementation.Factory(parsed);
        return () => new InProcessConnection(create());
    }

    /// <summary>
    /// Whether several connections may be used at once. One URL is one implementation, unless it declares
    /// <c>sessions</c>.
    /// </summary>
    public bool AllowsParallel(ParseResult parsed, HelloReply hello) =>
        !parsed.Has(http) || (hello.Capabilities ?? []).Contains(Capability.Sessions.Name);

    /// <summary>
    /// The flags for a command that replays this run, with nothing that could be a secret.
    /// </summary>
    public IReadOnlyList<string> Arguments(ParseResult parsed)
    {
        var isWhole = parsed.GetValue(asTyped);
        string[] publicUrl = Url(parsed) is { } url ? [http.Name, PublicUrl(new HttpEndpoint(url))] : [];
        Option<string>[] withoutSecrets = [.. implementation.All, exec.RejectExit, timeout];
        return
        [
            .. publicUrl,
            .. Command(stdio),
            .. Command(exec.Exec),
            .. withoutSecrets.SelectMany(parsed.Repeat),
            .. endpoint.Arguments(parsed),
        ];

        string PublicUrl(HttpEndpoint target) => isWhole ? target.UrlWithPath : target.PublicUrl;

        string[] Command(Option<string> option) =>
            parsed.GetValue(option) is { } typed && !isWhole
                ? [option.Name, new ReportedCommand(typed).Text]
                : parsed.Repeat(option);
    }

    public TimeSpan Timeout(ParseResult parsed)
    {
        if (parsed.GetValue(timeout) is not { } text)
        {
            return TimeSpan.FromSeconds(DefaultSeconds);
        }

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds);
        if (isNumber && seconds is > 0 and <= MaxSeconds)
        {
            return TimeSpan.FromSeconds(seconds);
        }

        throw new UsageException($"--timeout needs a number of seconds above 0 and up to {MaxSeconds}, not '{text}'.");
    }

    private Uri? Url(ParseResult parsed) =>
        parsed.GetValue(http) is { } text ? EndpointOptions.ParseUrl(http.Name, text) : null;
}
