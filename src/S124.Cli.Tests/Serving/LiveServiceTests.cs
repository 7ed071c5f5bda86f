using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Reference.Faults;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Services;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

/// <summary><c>audit URL</c> and <c>status URL</c>, against services on loopback.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class LiveServiceTests
{
    private const string Warnings = """
        Feature: On offer
          Scenario: Six warnings in force, and one cancelled
            Given NAVAREA I warns of these places on 1 March:
              | number | place                               |
              | 1/26   | position 55N 2E                     |
              | 2/26   | area 50N 4W, 51N 4W, 51N 2W, 50N 2W |
              | 3/26   | position 56N 3E                     |
              | 4/26   | line 50.5N 15W, 52.5N 11W           |
              | 5/26   | position 57N 1E                     |
              | 5/26   | circle of 20 NM about 59N 1E        |
              | 6/26   | nowhere                             |
            And NAVAREA I issues 7/26, replacing 3/26, on 5 March
        """;

    /// <summary>Our services pack each dataset alone, and so 7/26 without the fileless half of PS 9.3.</summary>
    private const string NoFilelessHalf = "warned check/fileless-cancellation-missing";

    private static readonly Dictionary<string, Func<ServiceSettings, ReferenceService>> Correct = new()
    {
        ["reference"] = settings => new ReferenceService(settings),
        ["PING"] = settings => new PingLikeService(settings, new()),
    };

    [TestCase("reference", "/secom")]
    [TestCase("reference", "/secom/v1")]
    [TestCase("PING", "/secom/")]
    public void A_correct_service_conforms_and_is_only_read(string name, string path)
    {
        using var site = new Site(Correct[name]);

        var ran = site.Audit(path, "--trust", site.Root);

        Assert.That(site.Broken(), Is.EqualTo([NoFilelessHalf]), $"{ran}");
        Assert.That(ran.Output, Does.Contain("audit  conforms").And.Contain("in 6 messages"));
        Assert.That(site.Requests.Select(request => request.Method), Is.All.EqualTo("GET"));
        Assert.That(site.Requests, Has.Count.LessThan(40));
    }

    [Test]
    public void A_service_like_Baleen_needs_a_certificate_and_then_breaks_no_rule()
    {
        using var site = new Site(settings => new BaleenLikeService(settings, new()));

        var refused = Tool.Run("status", $"{site.Url}/secom", "--pause", "0", "--ca", site.Root);
        var ran = site.Audit("/secom");

        Assert.That(refused.ExitCode, Is.EqualTo(2));
        Assert.That(refused.Error, Does.Contain("It may need --cert"));
        Assert.That(site.Broken(), Is.Empty, $"{ran}");
        Assert.That(ran.Output, Does.Contain("audit  partial").And.Contain("The dataset is bare"));
    }

    [TestCase("service-matches-vertices", "failed secom/intersects")]
    [TestCase("service-swaps-axes", "failed secom/intersects")]
    [TestCase("service-first-place-only", "failed secom/intersects")]
    [TestCase("secom-swaps-period", "warned secom/period-keeps-open-ended")]
    [TestCase("secom-changes-signed-data", "failed secom/signs")]
    [TestCase("secom-pages-from-zero", "failed secom/get")]
    [TestCase("secom-ignores-container", "failed secom/get")]
    [TestCase("secom-v1-ignores-page", "failed secom/get")]
    [TestCase("secom-v1-loses-between-pages", "failed secom/get")]
    [TestCase("secom-v1-totals-each-page", "warned secom/totals")]
    [TestCase("secom-v1-sets-signed-over-digests", "failed check/100_0277")]
    [TestCase("secom-v1-data-signed-over-digest", "warned secom/signs-data")]
    [Category("Slow")]
    public void A_seeded_fault_is_found(string fault, string expected)
    {
        var adapter = (ConfigurableService)SeededFault.All.Single(seeded => seeded.Id == fault).Create();
        using var site = new Site(adapter.NewService);

        var ran = site.Audit("/secom");

        Assert.That(site.Broken(), Does.Contain(expected), $"{ran}");
        Assert.That(ran.ExitCode, Is.EqualTo(expected.StartsWith("failed", StringComparison.Ordinal) ? 1 : 0));
    }

    [Test, Category("Slow")]
    public void A_warning_that_is_cancelled_during_the_audit_is_not_taken_for_hidden([Values(3, 5, 6, 8, 14)] int after)
    {
        using var site = new Site(Correct["reference"]);
        var cancellation = site.Issue($"{Warnings}\nAnd NAVAREA I issues 8/26, cancelling 1/26 and 2/26, on 8 March")[
            ^1
        ];
        site.Intercept = _ =>
        {
            if (site.Requests.Count == after)
            {
                site.Service.Datasets.Publish(cancellation);
            }

            return null;
        };

        var ran = site.Audit("/secom");

        Assert.That(site.Requests, Has.Count.GreaterThan(after));
        Assert.That(site.Broken(), Is.All.EqualTo(NoFilelessHalf), $"{ran}");
    }

    [TestCase(400, "The service refused a query")]
    [TestCase(429, "The service is busy")]
    public void A_filter_that_is_refused_is_not_judged(int status, string reason)
    {
        using var site = new Site(Correct["reference"]);
        site.Intercept = request =>
            request.Query.Contains("geometry", StringComparison.Ordinal) ? WireReply.Refusal(status, "No.") : null;

        var ran = site.Audit("/secom", "--trust", site.Root);

        Assert.That(ran.Output, Does.Contain("audit  partial").And.Contain(reason));
    }

    [Test]
    public void A_secret_that_the_service_echoes_is_in_no_output()
    {
        using var site = new Site(Correct["reference"]);
        site.Intercept = request =>
            request.Query.Contains("geometry", StringComparison.Ordinal) ? WireReply.Refusal(500, "hunter2!") : null;

        var ran = site.Audit("/secom", "--header", "X-Key: hunter2!");

        Assert.That(site.Broken(), Does.Contain("failed secom/answers"));
        Assert.That($"{ran}{site.Results}", Does.Not.Contain("hunter2"));
    }

    [TestCase("reference")]
    [TestCase("PING")]
    public void Status_lists_what_a_service_offers(string name)
    {
        using var site = new Site(Correct[name]);

        var ran = site.Status("--trust", site.Root);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(InForce(ran), Is.EqualTo([1, 2, 4, 5, 6, 7]));
    }

    [Test]
    public void Status_takes_a_bare_dataset_under_trust_only_if_the_service_signed_it_under_that_root()
    {
        using var site = new Site(settings => new BaleenLikeService(settings, new()));
        var otherRoot = Repository.Path("src/S124.Conformance.Tests/Released/Stored/kit/test-root.crt");

        var untrusted = site.Status("--trust", otherRoot);

        Assert.That(InForce(site.Status("--trust", site.Root)), Is.EqualTo([1, 2, 4, 5, 6, 7]));
        Assert.That(untrusted.ExitCode, Is.EqualTo(2));
        Assert.That(untrusted.Error, Does.Contain("no signer under --trust"));
    }

    [Test]
    public void Status_does_not_take_a_failed_fetch_for_an_empty_list()
    {
        using var site = new Site(Correct["reference"]);
        site.Intercept = request =>
            request.Path.EndsWith("object", StringComparison.Ordinal) ? WireReply.Refusal(500, "Down.") : null;

        var ran = site.Status();

        Assert.That((ran.ExitCode, ran.Output), Is.EqualTo((2, "")));
        Assert.That(ran.Error, Does.Contain("cannot be read").And.Contain("500"));
    }

    [Test]
    public void Status_says_that_the_pages_lack_items()
    {
        using var site = new Site(settings => new PingLikeService(settings, new() { IgnoresPage = true }));
        site.Change = request => request with { Query = request.Query.Replace("pageSize=100", "pageSize=2") };

        var ran = site.Status();

        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(ran.Error, Does.Contain("Warnings may be missing: totalItems is 6"));
    }

    [TestCase("audit URL/secom examples", "no path beside it")]
    [TestCase("audit URL/secom --whole-series", "only what is in force")]
    [TestCase("status URL/secom?page=1", "without a query")]
    [TestCase("status URL/secom --pause soon", "--pause needs 0 to 60 seconds")]
    [TestCase("status examples --pause 1", "--pause needs the URL")]
    public void Misuse_is_refused_before_any_request(string line, string message)
    {
        using var site = new Site(Correct["reference"]);

        var ran = Tool.RunLine(line.Replace("URL", site.Url));

        Assert.That((ran.ExitCode, site.Requests.Count), Is.EqualTo((2, 0)));
        Assert.That(ran.Error, Does.Contain(message));
    }

    [Test]
    public void Requests_are_spaced_and_a_busy_service_is_left_for_as_long_as_it_asks()
    {
        List<TimeSpan> waits = [];
        var pace = new RequestPace(TimeSpan.FromSeconds(20)) { Wait = waits.Add };
        var busy = new HttpReply("GET", 429, []) { RetryAfter = TimeSpan.FromSeconds(60) };
        var replies = new Queue<HttpReply>([new("GET", 200, []), busy, new("GET", 200, [])]);

        pace.Send(replies.Dequeue);
        var last = pace.Send(replies.Dequeue);

        Assert.That(last.Status, Is.EqualTo(200));
        Assert.That(waits.Select(wait => wait.TotalSeconds), Is.EqualTo([20.0, 60.0]).Within(15));
    }

    private static IEnumerable<int> InForce(Ran ran) =>
        from entry in JsonNode.Parse(ran.Output)!["warnings"]!.AsArray()
        where (string?)entry!["status"] == "in-force"
        select (int)entry!["id"]!["number"]!;

    /// <summary>A service on loopback that offers <see cref="Warnings"/>.</summary>
    private sealed class Site : IDisposable
    {
        private static readonly DateTimeOffset Now = new(2026, 3, 9, 0, 0, 0, TimeSpan.Zero);

        private readonly ScratchFolder scratch = new();
        private readonly WebServer server;
        private readonly string[] linkFlags;

        public Site(Func<ServiceSettings, ReferenceService> create)
        {
            var authority = TestAuthority.Ephemeral;
            Service = create(new ServiceSettings(() => Now, () => Now, authority) { Clients = [authority.Root] });
            foreach (var file in Issue(Warnings))
            {
                Assert.That(Service.Datasets.Publish(file), Is.Null);
            }

            Root = scratch.Write("root.crt", authority.Root.Pem);
            var ship = scratch.Write("ship.pem", TestIdentity.Ship(authority).Pem);
            var usesTls = Service is BaleenLikeService;
            linkFlags = usesTls ? ["--pause", "0", "--ca", Root, "--cert", ship] : ["--pause", "0"];
            server = new WebServer(
                new IPEndPoint(IPAddress.Loopback, 0),
                Answer,
                usesTls ? [TestIdentity.Server(authority).Tls.TargetCertificate] : null,
                asksForCertificate: true
            );
        }

        public ReferenceService Service { get; }

        public string Root { get; }

        public string Url => $"{server.Url}".TrimEnd('/');

        public ConcurrentQueue<WireRequest> Requests { get; } = [];

        public Func<WireRequest, WireReply?> Intercept { get; set; } = _ => null;

        public Func<WireRequest, WireRequest> Change { get; set; } = request => request;

        public string Results => File.ReadAllText(scratch["out/results.json"]);

        public IReadOnlyList<FileContent> Issue(string feature) =>
            VoyagePublication.Issued(scratch.Write("voyage.feature", feature));

        public Ran Audit(string path, params string[] flags) =>
            Tool.Run(["audit", Url + path, "--out", scratch["out"], .. linkFlags, .. flags]);

        public Ran Status(params string[] flags) =>
            Tool.Run(["status", $"{Url}/secom", "--format", "json", .. linkFlags, .. flags]);

        public IEnumerable<string> Broken() =>
            from item in JsonNode.Parse(Results)!["scenarios"]!.AsArray()
            from assertion in item!["assertions"]!.AsArray()
            where (string?)assertion!["outcome"] is "failed" or "warned"
            select $"{assertion!["outcome"]} {assertion["rule"]}";

        public void Dispose()
        {
            server.Dispose();
            scratch.Dispose();
        }

        private async Task<WireReply> Answer(WireRequest request)
        {
            Requests.Enqueue(request);
            return Intercept(request) ?? await Service.Answer(Change(request));
        }
    }
}
