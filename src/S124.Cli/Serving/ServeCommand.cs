using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using S124.Cli.Status;
using S124.Reference.Serving;
using S124.Reports;
using S124.Signatures;

namespace S124.Cli.Serving;

/// <summary><c>s124 serve</c>: the reference service, for a receiver that has no adapter.</summary>
internal sealed class ServeCommand : ICliCommand
{
    private const int DayAMinute = 1440;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Argument<string[]> paths = new("PATH") { Arity = ArgumentArity.OneOrMore, Description = "Datasets, exchange sets, ZIP files or folders of them, or a voyage (.feature)." };
    private readonly Option<string> at = new("--at") { HelpName = "TIME", Description = "Start the clock here. By default the present, or the start of a voyage." };
    private readonly Option<string> speed = new("--speed") { HelpName = "N", Description = $"Run the clock N times as fast; 0 stops it. By default 1, or for a voyage {DayAMinute}: a day a minute." };
    private readonly Option<string> host = new("--host") { HelpName = "ADDRESS", Description = "The IP address to listen on; by default 127.0.0.1. With 0.0.0.0, anyone who can reach this machine may ask." };
    private readonly Option<string> port = new("--port") { HelpName = "N", Description = "By default 8124. Port 0 picks a free one." };
    private readonly Option<string> cert = new("--cert") { HelpName = "FILE", Description = "Serve over TLS with this certificate, PEM or PKCS #12. A password is read from S124_CERT_PASSWORD." };
    private readonly Option<string> key = new("--key") { HelpName = "FILE", Description = "The private key of a PEM certificate, if it is in a file of its own." };
    private readonly Option<string> authority = new("--authority") { HelpName = "DIR", Description = "Sign under the test authority in this folder, which is made if need be. By default a new one for each start." };
    private readonly Option<string> log = new("--log") { HelpName = "FILE", Description = "Append the log of requests to this file, in place of printing it." };
    private readonly Option<string> timeout = new("--session-timeout") { HelpName = "SECONDS", Description = "Free a silent session, or a failing callback, after this much real time; by default 3600." };
    private readonly Option<string> mostClients = new("--max-clients") { HelpName = "N", Description = "The most sessions, and the most subscriptions; by default 10000." };
    private readonly Option<bool> anyCallback = new("--any-callback") { Description = "Let a SECOM client register a callback on another machine than its own." };

    public string Name => "serve";

    public Command Create()
    {
        var command = new Command(Name, "Distribute warnings by the IALA web service and by SECOM, until interrupted.\nExample: s124 serve scenarios/baltic-winter.feature --speed 3600")
        {
            paths, at, speed, host, port, cert, key, authority, log, timeout, mostClients, anyCallback,
        };
        command.SetAction(Run);
        return command;
    }

    private static void Complain(string line) => Console.Error.WriteLine($"s124: {Visible.Text(line)}");

    private static int? Number(ParseResult parsed, Option<string> option, int least, int most) => parsed.GetValue(option) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most ? number
        : throw new UsageException($"{option.Name} needs a whole number from {least} to {most}, not '{text}'.");

    private static Func<DateTimeOffset> Clock(DateTimeOffset start, int speed)
    {
        var (watch, longest) = (Stopwatch.StartNew(), (DateTimeOffset.MaxValue - start).TotalSeconds - 1);
        return () => start.AddSeconds(Math.Min(watch.Elapsed.TotalSeconds * speed, longest));
    }

    private static WebServer Listen(IPEndPoint address, Station station, X509Certificate2Collection? certificates)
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
        var address = new IPEndPoint(Address(parsed), Number(parsed, port, 0, IPEndPoint.MaxPort) ?? 8124);
        var (given, rate) = (parsed.GetValue(at) is { } text ? StatusCommand.ParseTime(text) : (DateTimeOffset?)null, Number(parsed, speed, 0, 10_000_000));
        var (silence, clients) = (Number(parsed, timeout, 1, 30 * 86_400) ?? 3600, Number(parsed, mostClients, 1, 1_000_000) ?? 10_000);
        var certificates = Certificates(parsed);
        var programme = new Programme(parsed.GetRequiredValue(paths), Complain);
        var signer = parsed.GetValue(authority) is { } folder ? TestAuthority.Keep(folder) : TestAuthority.Ephemeral;

        // The clock stands until the service listens, so that a slow start skips nothing of a voyage.
        var start = given ?? (programme.HasVoyage ? programme.First : DateTimeOffset.UtcNow);
        Func<DateTimeOffset> clock = () => start;
        using var requests = new RequestLog(parsed.GetValue(log));
        var station = new Station(new ServiceSettings(() => clock(), Clock(DateTimeOffset.UtcNow, 1), signer)
        {
            Timeout = TimeSpan.FromSeconds(silence),
            MostClients = clients,
            AnyCallback = parsed.GetValue(anyCallback),
            Log = requests.Write,
        });
        programme.Advance(station.Feed).ForEach(Complain);

        using var interruption = new Interruption();
        using var server = Listen(address, station, certificates);
        rate ??= programme.HasVoyage ? DayAMinute : 1;
        Console.WriteLine($"Listening on {server.Url}");
        Console.WriteLine($"  IALA web service  {server.Url}iala/\n  SECOM             {server.Url}secom/\n  signing root      {server.Url}root.crt");
        Console.WriteLine($"At {start:u}, with the clock at speed {rate}: {WireReply.Count(station.Feed.Offering(new Interest()).Count)} on offer, {programme.ToCome} to come. Not for navigation.");
        clock = Clock(start, rate.Value);
        while (!interruption.Token.WaitHandle.WaitOne(Tick))
        {
            programme.Advance(station.Feed).ForEach(Complain);
            _ = station.Tend();
        }

        station.Secom.Close();
        return ExitCode.Success;
    }

    private IPAddress Address(ParseResult parsed) => parsed.GetValue(host) switch
    {
        null or "localhost" => IPAddress.Loopback,
        var text when text.AsSpan().ContainsAny('.', ':') && IPAddress.TryParse(text, out var address) => address,
        var text => throw new UsageException($"--host needs an IP address of this machine, such as 127.0.0.1, not '{text}'."),
    };

    private X509Certificate2Collection? Certificates(ParseResult parsed) =>
        EndpointOptions.Load(cert, parsed, path => EndpointOptions.OwnCertificate(path, parsed.GetValue(key))) is { } own ? [own.TargetCertificate, .. own.IntermediateCertificates]
        : parsed.GetValue(key) is null ? null
        : throw new UsageException("--key needs --cert.");
}
