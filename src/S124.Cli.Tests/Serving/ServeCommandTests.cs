using System.Diagnostics;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Iala;
using S124.ExchangeSets;
using S124.Gml;
using S124.Secom;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

[Parallelizable(ParallelScope.All)]
internal sealed class ServeCommandTests
{
    private const string Voyage = "scenarios/baltic-winter.feature";

    private static readonly int[] Seven = [61, 296, 298, 337, 343, 348, 349];

    [Test]
    public void The_curl_commands_of_the_manual_get_the_IHOs_seven_warnings()
    {
        var shell = Prerequisite.Program("sh");
        Prerequisite.Program("curl");
        var manual = File.ReadAllText(Repository.Path("docs/services.md")).ReplaceLineEndings("\n");
        var command = Block(manual, "console")
            .Split(' ')[2..]
            .Select(word =>
                word.StartsWith("S124", StringComparison.Ordinal)
                    ? Repository.Shared($"iho/exchange-sets/{word}")
                    : word
            );
        using var folder = new ScratchFolder();
        var log = folder.Write("log.tsv", []);
        using var service = new Served([.. command, "--log", log]);
        var place = Path.GetDirectoryName(log)!;

        var ran = Ran.Of(
            new ProcessStartInfo(shell, ["-ec", Block(manual, "sh")])
            {
                WorkingDirectory = place,
                Environment = { ["SERVICE"] = service.Url.TrimEnd('/'), ["no_proxy"] = "*" },
            }
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(
            Saved("first.json")
                .Items("nw_nm_messages")
                .Select(message => Number(Encoding.UTF8.GetBytes((string)message["gml"]!))),
            Is.EquivalentTo(Seven)
        );
        Assert.That(Saved("changes.json").Items("nw_nm_messages"), Is.Empty);
        Assert.That(
            Saved("secom.json")
                .Items("dataResponseObject")
                .Select(item => Number(Convert.FromBase64String((string)item["data"]!))),
            Is.EquivalentTo(Seven)
        );
        var sets = Saved("sets.json")
            .Items("dataResponseObject")
            .Select(item => InputSets.OfZip("set.zip", Convert.FromBase64String((string)item["data"]!)).Sets.Single())
            .ToList();
        var root = TrustStore.Load(Path.Combine(place, "root.crt"));
        Assert.That(sets.Select(set => Number(set.ContentOf(set.Entries.Single())!)), Is.EquivalentTo(Seven));
        Assert.That(
            sets.Select(set => set.Authenticate(set.Entries[0], root).Status),
            Is.All.EqualTo(Authenticity.Trusted)
        );

        // The second request of OpenCPN's plugin.
        var search = JsonNode.Parse("""{"geometry":null,"startDate":null,"endDate":null,"offset":2,"limit":4}""");
        var found = new ServiceClient(new ServiceEndpoint(service.Url), "secom")
            .Send(HttpMethod.Post, "secom/v1/searchService", search)
            .Read(body => (body.Items("responseObject").Count, (int)body.Field("remainingObject")));
        Assert.That(found, Is.EqualTo((4, 1)));
        using var lines = new StreamReader(new FileStream(log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        Assert.That(
            lines.ReadToEnd(),
            Does.Contain("\t127.0.0.1\turn:mrn:example:ship:1\tPOST /iala/Get_NW_Messages\t200\t7 datasets\n")
        );

        JsonNode Saved(string name) => JsonNode.Parse(File.ReadAllText(Path.Combine(place, name)))!;
    }

    [Test]
    public void A_warning_that_a_set_cancels_without_a_file_is_not_offered()
    {
        var status = JsonNode.Parse(
            Tool.Run("status", Repository.Shared("iho/exchange-sets"), "--at", "2026-12-01", "--format", "json").Output
        )!;
        using var service = new Served(Repository.Shared("iho/exchange-sets"), "--at", "2026-12-01");

        var offered = service.Ship.Ask(null).Items.Select(payload => Number(payload.Data));

        Assert.That(
            offered,
            Is.EquivalentTo(
                status
                    .Items("warnings")
                    .Where(entry => (string?)entry["status"] == "in-force")
                    .Select(entry => (int)entry["id"]!["number"]!)
            )
        );
        Assert.That(status.Items("warnings").Select(entry => (string?)entry["status"]), Does.Contain("cancelled"));
    }

    [Test]
    public void A_voyage_reaches_a_subscriber_as_its_clock_runs()
    {
        using var service = new Served(Voyage, "--speed", "1000000");
        var ship = service.Ship;
        var last = TestService.Baltic[^1].Bytes;

        var reply = ship.Subscribe(null);
        while (reply?.Items.Any(payload => payload.Data.SequenceEqual(last)) == false)
        {
            reply = ship.Collect(TimeSpan.FromMinutes(1));
        }

        ship.Cut();
        Assert.That(reply, Is.Not.Null, "The voyage's last dataset never came.");
    }

    [Test]
    public void It_serves_over_TLS()
    {
        var curl = Prerequisite.Program("curl");
        using var folder = new ScratchFolder();
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=test", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(
            DateTimeOffset.UtcNow.AddDays(-1),
            DateTimeOffset.UtcNow.AddDays(1)
        );
        var pem = folder.Write("tls.pem", Encoding.ASCII.GetBytes(certificate.ExportCertificatePem()));
        using var service = new Served(
            Voyage,
            "--cert",
            pem,
            "--key",
            folder.Write("tls.key", Encoding.ASCII.GetBytes(key.ExportPkcs8PrivateKeyPem()))
        );

        var ran = Ran.Of(curl, "-sS", "--noproxy", "*", "--cacert", pem, $"{service.Url}secom/v2/capability");

        Assert.That(service.Url, Does.StartWith("https://127.0.0.1:"));
        Assert.That(ran.Output, Does.Contain("S-124"), ran.ToString());
    }

    [Test]
    public void With_mutual_TLS_only_a_ship_under_the_test_authority_is_served()
    {
        var curl = Prerequisite.Program("curl");
        using var folder = new ScratchFolder();
        var stranger = folder.Write("stranger.pem", TestIdentity.Ship(TestAuthority.Generate()).Pem);
        var keys = Path.Combine(Path.GetDirectoryName(stranger)!, "keys");
        using var service = new Served(Voyage, "--mutual-tls", "--authority", keys);

        Assert.That(Capability("--cert", Path.Combine(keys, "test-ship.pem")), Does.Contain("implementedInterfaces"));
        Assert.That(Capability(), Does.Contain("demands a TLS client certificate"));
        Assert.That(Capability("--cert", stranger), Does.Contain("does not trust"));

        string Capability(params string[] identity)
        {
            var root = Path.Combine(keys, TestAuthority.RootFile);
            var url = $"{service.Url}secom/v1/capability";
            return $"{Ran.Of(curl, ["-sS", "--noproxy", "*", "--cacert", root, .. identity, url])}";
        }
    }

    [TestCase("--mutual-tls needs --authority", Voyage, "--mutual-tls")]
    [TestCase("--client-ca LICENSE cannot be used", Voyage, "--client-ca", "LICENSE")]
    [TestCase("--tls-name needs a host name", Voyage, "--tls-name", "a b")]
    [TestCase("--v1-callback needs an http", Voyage, "--v1-callback", "ship")]
    [TestCase("No S-124 dataset could be read", "LICENSE")]
    [TestCase("one scenario", "features/service/3-iala.feature")]
    [TestCase("--speed needs a whole number", Voyage, "--speed", "fast")]
    [TestCase("--cert LICENSE cannot be used", Voyage, "--cert", "LICENSE")]
    public void What_cannot_be_served_is_refused(string complaint, params string[] arguments)
    {
        var ran = Tool.Run(["serve", "--port", "0", .. arguments]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Output, Is.Empty);
        Assert.That(ran.Error, Does.Contain(complaint).And.Not.Contain("   at "));
    }

    [Test, Platform("Linux")]
    public void The_reference_loads_no_web_server_until_a_service_is_opened()
    {
        var start = new ProcessStartInfo(
            "dotnet",
            [Tool.Dll, "adapter", "--stdio", "--fault", "iala-long-poll-sleeps"]
        );
        start.RedirectStandardInput = start.RedirectStandardOutput = true;
        using var adapter = Process.Start(start)!;

        Assert.That(MappedAfter("""{"op":"hello"}"""), Does.Not.Contain("Microsoft.AspNetCore"));
        Assert.That(
            MappedAfter("""{"op":"open","now":"2026-03-01T00:00:00Z","certificates":[]}"""),
            Does.Contain("Microsoft.AspNetCore")
        );
        adapter.StandardInput.Close();
        Assert.That(adapter.WaitForExit(TimeSpan.FromMinutes(1)), "The web server kept the adapter running.");

        string MappedAfter(string request)
        {
            adapter.StandardInput.WriteLine(request);
            Assert.That(adapter.StandardOutput.ReadLine(), Is.Not.Null.And.Not.Contain("error"));
            adapter.Refresh();
            return string.Join(' ', File.ReadLines($"/proc/{adapter.Id}/maps").Select(Path.GetFileName).Distinct());
        }
    }

    private static string Block(string manual, string language) =>
        manual.Split($"```{language}\n")[1].Split("\n```")[0];

    private static int Number(byte[] gml) => DatasetReader.Read(gml).Dataset!.Id.Number;

    /// <summary><c>s124 serve</c> on a free port.</summary>
    private sealed class Served : IDisposable
    {
        private const string Greeting = "Listening on ";

        private readonly Process process;

        public Served(params IEnumerable<string> arguments)
        {
            var start = new ProcessStartInfo("dotnet", [Tool.Dll, "serve", "--port", "0", .. arguments]);
            start.WorkingDirectory = Repository.Root;
            start.RedirectStandardOutput = true;
            process = Process.Start(start)!;
            var first = process.StandardOutput.ReadLine();
            Assert.That(first, Does.StartWith(Greeting));
            Url = first![Greeting.Length..];
            _ = process.StandardOutput.ReadToEndAsync();
        }

        public string Url { get; }

        public IalaLink Ship =>
            new(new ServiceClient(new ServiceEndpoint($"{Url}iala"), "iala"), ServedShip.Identifier);

        public void Dispose()
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }
    }
}
