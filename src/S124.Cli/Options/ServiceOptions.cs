using System.CommandLine;
using System.Globalization;
using S124.Conformance.Roles.Services.Http;
using S124.Workflows;
using S124.Workflows.Fetching;

namespace S124.Cli.Options;

/// <summary>The URL of a SECOM service in place of paths, with the flags that reach it.</summary>
internal sealed class ServiceOptions
{
    private const int LongestPause = 60;

    private readonly EndpointOptions endpoint = new();
    private readonly Option<string> pause = new("--pause")
    {
        HelpName = "SECONDS",
        Description = "How long to wait between two requests to a service. By default 1.",
    };

    public IEnumerable<Option> All => [pause, .. endpoint.All];

    /// <summary>Null where the arguments are paths. No request is sent yet.</summary>
    public LiveService? Open(ParseResult parsed, string[] arguments)
    {
        if (!arguments.Any(IsUrl))
        {
            var unused = All.FirstOrDefault(parsed.Has);
            return unused is null ? null : throw new UsageException($"{unused.Name} needs the URL of a service.");
        }

        if (arguments is not [var text])
        {
            throw new UsageException("Give the URL of one service, and no path beside it.");
        }

        var url = EndpointOptions.ParseUrl("A service", text);
        if (url.Query.Length > 0)
        {
            throw new UsageException("Give the service's URL without a query, such as https://host/api/secom.");
        }

        return new LiveService(endpoint.Endpoint(parsed, url), new RequestPace(Pause(parsed)));
    }

    /// <summary>These flags again, without secrets.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
        [.. parsed.Repeat(pause), .. endpoint.Arguments(parsed)];

    private static bool IsUrl(string argument) =>
        argument.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
        || argument.StartsWith("https://", StringComparison.OrdinalIgnoreCase);

    private TimeSpan Pause(ParseResult parsed)
    {
        var text = parsed.GetValue(pause) ?? "1";
        var isNumber = double.TryParse(
            text,
            NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var seconds
        );
        return isNumber && seconds is >= 0 and <= LongestPause
            ? TimeSpan.FromSeconds(seconds)
            : throw new UsageException($"--pause needs 0 to {LongestPause} seconds, such as 0.5, not '{text}'.");
    }
}
