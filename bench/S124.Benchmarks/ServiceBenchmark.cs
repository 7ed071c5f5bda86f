using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Cli.Options;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Iala;
using S124.Conformance.Roles.Services.Secom;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Signatures;

namespace S124.Benchmarks;

/// <summary>
/// The reference service in a process of its own, on loopback: 1,000 subscribed ships, ten to each of 100 series of 100
/// warnings, and then a new warning in each series. <c>S124_BENCH_SERIES</c> makes it smaller.
/// </summary>
internal sealed class ServiceBenchmark : IBenchmark
{
    private const int WarningsOfASeries = 100;
    private const int ShipsOfASeries = 10;

    private static readonly DateTimeOffset Start = new(2026, 3, 1, 9, 0, 0, TimeSpan.Zero);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    public string Name => "service";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var count = Math.Clamp(
            int.Parse(Environment.GetEnvironmentVariable("S124_BENCH_SERIES") ?? "100", CultureInfo.InvariantCulture),
            1,
            100
        );
        var composer = new DatasetComposer(new IssueLog());
        List<List<FileContent>> series =
        [
            .. Enumerable
                .Range(0, count)
                .Select(index =>
                    Enumerable
                        .Range(1, WarningsOfASeries + 1)
                        .Select(number => Warning(composer, index, number))
                        .ToList()
                ),
        ];
        return [.. Measure(Capability.Iala, series), .. Measure(Capability.Secom, series)];
    }

    private static string Label(int series) => $"Coast {series}";

    /// <summary>SECOM cannot ask for a series, so each has a strip of longitude to itself.</summary>
    private static string Waters(int series) =>
        $"POLYGON (({series} 10, {series} 20, {series}.9 20, {series}.9 10, {series} 10))";

    private static FileContent Warning(DatasetComposer composer, int series, int number)
    {
        var spec = new MessageSpec(new WarningName(Series.Implied(Label(series)), 2026, number), Start)
        {
            Text = $"WRECK REPORTED IN {11 + (number / 60)}-{number % 60:00}.0N {series:000}-30.0E.",
        };
        var dataset = composer.Compose(spec).Dataset;
        return new FileContent(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset, Edition.Final));
    }

    private static string Hash(byte[] dataset) => Convert.ToHexString(SHA256.HashData(dataset));

    private static List<Figure> Measure(Capability protocol, List<List<FileContent>> series)
    {
        using var service = new Service();
        var client = new ServiceClient(service.Open(protocol), protocol.Name);
        series.ForEach(files => service.Publish(Start, files[..^1]));

        var watch = Stopwatch.StartNew();
        var ships = Enumerable
            .Range(0, series.Count * ShipsOfASeries)
            .AsParallel()
            .WithDegreeOfParallelism(4)
            .Select(index => Subscribe(protocol, client, index, series))
            .ToList();
        var joining = watch.Elapsed.TotalSeconds;

        watch.Restart();
        series.ForEach(files => service.Publish(Start, files[^1..]));
        ships.ForEach(ship => AwaitUpdate(ship, watch));

        var updating = watch.Elapsed.TotalSeconds;
        service.Publish(Start.AddMinutes(1), []);
        Thread.Sleep(TimeSpan.FromSeconds(1));
        ships.ForEach(ship => ship.Got.AddRange(Remainder(ship.Link)));
        var lost = ships.Sum(ship => ship.Due.Select(file => Hash(file.Bytes)).Except(ship.Got).Count());
        var surplus = ships.Sum(ship => ship.Got.Count - ship.Due.Count) + lost;

        ships.ForEach(ship => ship.Link.Cut());
        service.Publish(Start.AddHours(2), []);
        List<Figure> figures =
        [
            new(
                $"{protocol}: {ships.Count} ships subscribe "
                    + $"and get {WarningsOfASeries} of {series.Count * WarningsOfASeries} warnings each",
                joining,
                "s"
            ),
            new($"{protocol}: {series.Count} new warnings reach them", updating, "s"),
            new($"{protocol}: lost", lost, "datasets", AtMost: 0),
            new($"{protocol}: delivered twice, or to the wrong ship", surplus, "datasets", AtMost: 0),
            new($"{protocol}: the service's peak memory", service.PeakMegabytes, "MB", AtMost: 500),
        ];
        if (ships[0].Link is IalaLink any)
        {
            figures.Add(
                new(
                    $"{protocol}: abandoned sessions left after the time-out",
                    any.Call("GetMetaData").Read(body => (int)body.Field("sessions")),
                    "sessions",
                    AtMost: 0
                )
            );
        }

        return figures;
    }

    private static Ship Subscribe(Capability protocol, ServiceClient client, int index, List<List<FileContent>> series)
    {
        var own = index % series.Count;
        var isIala = protocol == Capability.Iala;
        IServiceLink link = isIala
            ? new IalaLink(client, $"urn:mrn:example:ship:{index}", Label(own))
            : new SecomLink(client, TestAuthority.Ephemeral, () => Start);
        var inForce = link.Subscribe(isIala ? null : Waters(own));
        return new Ship(link, Due: series[own], Got: [.. inForce.Items.Select(payload => Hash(payload.Data))]);
    }

    /// <summary>A long poll that timed out while other ships joined brings nothing, and is renewed.</summary>
    private static void AwaitUpdate(Ship ship, Stopwatch watch)
    {
        while (ship.Got.Count <= WarningsOfASeries)
        {
            var left = Patience - watch.Elapsed;
            if (ship.Link.Collect(left > TimeSpan.Zero ? left : TimeSpan.Zero) is not { } reply)
            {
                return;
            }

            ship.Got.AddRange(reply.Items.Select(payload => Hash(payload.Data)));
        }
    }

    private static IEnumerable<string> Remainder(IServiceLink link)
    {
        while (link.Collect(TimeSpan.Zero) is { } reply)
        {
            foreach (var payload in reply.Items)
            {
                yield return Hash(payload.Data);
            }
        }
    }

    /// <param name="Got">The hash of each dataset that has reached the ship.</param>
    private sealed record Ship(IServiceLink Link, List<FileContent> Due, List<string> Got);

    /// <summary>
    /// The service of <c>s124 serve</c> behind <c>s124 adapter</c>, through which warnings can be published at will.
    /// </summary>
    private sealed class Service : IDisposable
    {
        private readonly Process process;

        public Service()
        {
            var start = AdapterOptions.Self("adapter", "--stdio");
            start.RedirectStandardInput = start.RedirectStandardOutput = true;
            process = Process.Start(start)!;
        }

        public double PeakMegabytes
        {
            get
            {
                process.Refresh();
                return process.PeakWorkingSet64 / 1e6;
            }
        }

        public ServiceEndpoint Open(Capability protocol)
        {
            var request = new OpenRequest(Start, [TestAuthority.Ephemeral.DataServer.Chain[0].Certificate!.Pem]);
            var reply = Send(OpenOperation.Instance, request);
            return new ServiceEndpoint((string)reply[protocol.Name]!["url"]!);
        }

        public void Publish(DateTimeOffset now, List<FileContent> files) =>
            Send(PublishOperation.Instance, new PublishRequest(now, files));

        public void Dispose()
        {
            process.Kill();
            process.Dispose();
        }

        private JsonNode Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
        {
            var message = JsonSerializer.SerializeToNode(request, operation.RequestType)!;
            message["op"] = operation.Name;
            process.StandardInput.WriteLine(message.ToJsonString());
            var reply = JsonNode.Parse(
                process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("The service has stopped.")
            )!;
            return reply["error"] is { } error
                ? throw new InvalidOperationException($"{operation.Name} failed: {error}")
                : reply;
        }
    }
}
