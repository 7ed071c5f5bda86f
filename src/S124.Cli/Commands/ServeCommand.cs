using System.CommandLine;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Cli.Serving;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reports;
using S124.Signatures;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 serve</c>: the reference service, for a receiver that has no adapter.</summary>
internal sealed class ServeCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DayAMinute = 1440;
    private const int DefaultPort = 8124;
    private const int DefaultSilence = 3600;
    private const int DefaultClients = 10_000;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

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
        $"Run the clock N times as fast; 0 stops it. By default 1, or for a voyage {DayAMinute}: a day a minute."
    );
    private readonly Option<string> host = new("--host")
    {
        HelpName = "ADDRESS",
        Description =
            "The IP address to listen on; by default 127.0.0.1. With 0.0.0.0, anyone who can reach this machine may ask.",
    };
    private readonly NumberOption<int> port = new(
        "--port",
        least: 0,
        most: IPEndPoint.MaxPort,
        $"By default {DefaultPort}. Port 0 picks a free one."
    );
    private readonly CertificateOptions tls = new("Serve over TLS with this certificate");
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description =
            "Sign under the test authority in this folder, which is made if need be. By default a new one for each start.",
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

    public string Name => "serve";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Distribute warnings by the IALA web service and by SECOM, until interrupted.\nExample: s124 serve scenarios/baltic-winter.feature --speed 3600"
        )
        {
            paths,
            at.Option,
            speed.Option,
            host,
            port.Option,
            tls.Cert,
            tls.Key,
            authority,
            log,
            timeout.Option,
            mostClients.Option,
            anyCallback,
        };
        command.SetAction(Run);
        return command;
    }

    private Func<DateTimeOffset> Clock(DateTimeOffset start, int speed)
    {
        var started = time.GetTimestamp();
        var longest = (DateTimeOffset.MaxValue - start).TotalSeconds - 1;
        return () => start.AddSeconds(Math.Min(time.GetElapsedTime(started).TotalSeconds * speed, longest));
    }

    private static WebServer Listen(
        IPEndPoint address,
        ReferenceService station,
        X509Certificate2Collection? certificates
    )
    {
        try
        {
            return new WebServer(address, station.Answer, certificates);
        }
        catch (Exception failure) when (failure is IOException or SocketException or InvalidOperationException)
        {
            throw new UsageException($"The service cannot listen on {address}: {failure.GetBaseException().Message}");
        }
    }

    private int Run(ParseResult parsed)
    {
        var address = new IPEndPoint(Address(parsed), port.Read(parsed) ?? DefaultPort);
        var (given, rate) = (at.Read(parsed), speed.Read(parsed));
        var (silence, clients) = (timeout.Read(parsed) ?? DefaultSilence, mostClients.Read(parsed) ?? DefaultClients);
        X509Certificate2Collection? certificates = tls.Read(parsed) is { } own
            ? [own.TargetCertificate, .. own.IntermediateCertificates]
            : null;
        var programme = new PublicationSchedule(parsed.GetRequiredValue(paths), terminal.Complain);
        var signer = parsed.GetValue(authority) is { } folder ? TestAuthority.Keep(folder) : TestAuthority.Ephemeral;

        // The clock stands until the service listens, so that a slow start skips nothing of a voyage.
        var start = given ?? (programme.HasVoyage ? programme.First : time.GetUtcNow());
        Func<DateTimeOffset> clock = () => start;
        using var requests = new RequestLog(parsed.GetValue(log), terminal, time);
        var station = new ReferenceService(
            new ServiceSettings(() => clock(), Clock(time.GetUtcNow(), 1), signer)
            {
                Timeout = TimeSpan.FromSeconds(silence),
                MostClients = clients,
                AnyCallback = parsed.GetValue(anyCallback),
                Log = requests.Write,
            }
        );
        programme.Advance(station.Datasets).ForEach(terminal.Complain);

        using var interruption = terminal.WatchForInterruption();
        using var server = Listen(address, station, certificates);
        rate ??= programme.HasVoyage ? DayAMinute : 1;
        terminal.Out.WriteLine($"Listening on {server.Url}");
        terminal.Out.WriteLine(
            $"  IALA web service  {server.Url}iala/\n  SECOM             {server.Url}secom/\n  signing root      {server.Url}root.crt"
        );
        var offered = WireReply.Count(station.Datasets.Find(new ServiceQuery()).Count);
        terminal.Out.WriteLine(
            $"At {start:u}, with the clock at speed {rate}: {offered} on offer, {programme.ToCome} to come. Not for navigation."
        );
        clock = Clock(start, rate.Value);
        while (!interruption.Token.WaitHandle.WaitOne(Tick))
        {
            programme.Advance(station.Datasets).ForEach(terminal.Complain);
            _ = station.RunDueWork();
        }

        station.Secom.Close();
        return ExitCodes.Success;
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
