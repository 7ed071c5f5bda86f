using System.CommandLine;
using System.Net;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Serving;

namespace S124.Cli.Commands;

/// <summary><c>s124 serve</c>: the reference service, for a receiver that has no adapter.</summary>
internal sealed class ServeCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DefaultPort = 8124;
    private const int DefaultSilence = 3600;
    private const int DefaultClients = 10_000;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Datasets, exchange sets, ZIP files or folders of them, or a voyage (.feature).",
    };
    private readonly TimeOption at = new(
        "--at",
        "Start the clock here. By default the present, or the start of a voyage."
    );
    private readonly NumberOption<int> speed = new(
        "--speed",
        least: 0,
        most: 10_000_000,
        $"Run the clock N times as fast; 0 stops it. "
            + $"By default 1, or for a voyage {ServiceClock.VoyageSpeed}: a day a minute."
    );
    private readonly Option<string> host = new("--host")
    {
        HelpName = "ADDRESS",
        Description =
            "The IP address to listen on; by default 127.0.0.1. "
            + "With 0.0.0.0, anyone who can reach this machine may ask.",
    };
    private readonly NumberOption<int> port = new(
        "--port",
        least: 0,
        most: IPEndPoint.MaxPort,
        $"By default {DefaultPort}. Port 0 picks a free one."
    );
    private readonly ServerTlsOptions tls = new();
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description =
            "Sign under the test authority in this folder, which is made if need be. "
            + "By default a new one for each start.",
    };
    private readonly Option<string> log = new("--log")
    {
        HelpName = "FILE",
        Description = "Append the log of requests to this file, in place of printing it.",
    };
    private readonly NumberOption<int> timeout = new(
        "--session-timeout",
        least: 1,
        most: 30 * 86_400,
        $"Free a silent session, or a failing callback, after this much real time; by default {DefaultSilence}.",
        "SECONDS"
    );
    private readonly NumberOption<int> mostClients = new(
        "--max-clients",
        least: 1,
        most: 1_000_000,
        $"The most sessions, and the most subscriptions; by default {DefaultClients}."
    );
    private readonly Option<bool> anyCallback = new("--any-callback")
    {
        Description = "Let a SECOM client register a callback on another machine than its own.",
    };

    private readonly Option<string> registeredCallback = new("--v1-callback")
    {
        HelpName = "URL",
        Description = "Push to this URL for subscribers of SECOM version 1, which cannot name their own.",
    };

    public string Name => "serve";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Distribute warnings by the IALA web service and by SECOM, until interrupted.\n"
                + "Example: s124 serve scenarios/baltic-winter.feature --speed 3600"
        )
        {
            paths,
            at.Option,
            speed.Option,
            host,
            port.Option,
            authority,
            log,
            timeout.Option,
            mostClients.Option,
            anyCallback,
            registeredCallback,
        };
        command.AddAll(tls.All);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var address = new IPEndPoint(Address(parsed), port.Read(parsed) ?? DefaultPort);
        var start = at.Read(parsed);
        var clockSpeed = speed.Read(parsed);
        var silence = TimeSpan.FromSeconds(timeout.Read(parsed) ?? DefaultSilence);
        var clients = mostClients.Read(parsed) ?? DefaultClients;
        var callback = RegisteredCallback(parsed);
        var authorityFolder = parsed.GetValue(authority);
        var schedule = new PublicationSchedule(parsed.GetRequiredValue(paths), terminal.Complain);
        var signer = authorityFolder is null ? TestAuthority.Ephemeral : TestAuthority.Keep(authorityFolder);
        var certificates = tls.Certificates(parsed, signer, address.Address);
        var clientRoots = tls.ClientRoots(parsed, signer, authorityFolder);

        var clock = ServiceClock.For(schedule, time, start, clockSpeed);
        using var requests = new RequestLog(parsed.GetValue(log), terminal, time);
        var settings = new ServiceSettings(Clock: clock.Now, LinkClock: ServiceClock.RealTime(time).Now, signer)
        {
            Timeout = silence,
            MostClients = clients,
            AnyCallback = parsed.GetValue(anyCallback),
            RegisteredCallback = callback,
            ClientRoots = clientRoots,
            Log = requests.Write,
        };
        using var interruption = terminal.WatchForInterruption();
        using var service = new ScheduledService(schedule, settings, address, certificates, terminal.Complain);
        Announce(service, schedule, clock);

        // The clock stands until the service listens, so that a slow start skips nothing of a voyage.
        clock.Run();
        service.Run(interruption.Token);
        return ExitCodes.Success;
    }

    private void Announce(ScheduledService service, PublicationSchedule schedule, ServiceClock clock)
    {
        terminal.Out.WriteLine($"Listening on {service.Url}");
        terminal.Out.WriteLine($"  IALA web service  {service.Url}iala/");
        terminal.Out.WriteLine($"  SECOM             {service.Url}secom/");
        terminal.Out.WriteLine($"  signing root      {service.Url}root.crt");
        terminal.Out.WriteLine(
            $"At {clock.Start:u}, with the clock at speed {clock.Speed}: "
                + $"{WireReply.Count(service.OnOffer)} on offer, {schedule.ToCome} to come. Not for navigation."
        );
    }

    private string? RegisteredCallback(ParseResult parsed)
    {
        var text = parsed.GetValue(registeredCallback);
        return text is null || Callback.UrlOf(text) is not null
            ? text
            : throw new UsageException(
                $"--v1-callback needs an http or https URL with no user and no query, not '{text}'."
            );
    }

    private IPAddress Address(ParseResult parsed) =>
        parsed.GetValue(host) switch
        {
            null or "localhost" => IPAddress.Loopback,
            var text when text.AsSpan().ContainsAny('.', ':') && IPAddress.TryParse(text, out var address) => address,
            var text => throw new UsageException(
                $"--host needs an IP address of this machine, such as 127.0.0.1, not '{text}'."
            ),
        };
}
