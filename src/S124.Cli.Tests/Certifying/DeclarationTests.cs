using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using AngleSharp.Html.Parser;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Reports.Declarations;
using S124.Results;
using S124.Workflows.Certifying;

namespace S124.Cli.Tests.Certifying;

/// <summary>Declares from a whole run in which <c>geometry</c> conforms and <c>producer</c> fails.</summary>
public sealed class DeclarationTests : IDisposable
{
    private const string Fault = "producer-reuses-number";

    private static readonly Lazy<RunResults> Whole = new(() =>
        SuiteRunner.Run(() => new InProcessConnection(Product()), new RunSettings())
    );

    private static readonly Dictionary<string, Func<string, string>> Edits = new()
    {
        ["'passed', but"] = json => json.Replace("\"outcome\":\"failed\"", "\"outcome\":\"passed\""),
        ["a broken \"must\" fails"] = json => json.Replace("\"outcome\":\"failed\"", "\"outcome\":\"warned\""),
        ["has the verdict 'conforms'"] = json => json.Replace("\"verdict\":\"fails\"", "\"verdict\":\"conforms\""),
        ["the counts or lists"] = json => json.Replace("\"counts\":{\"passed\":", "\"counts\":{\"passed\":1"),
        ["does not have its SHA-256"] = json => json.Replace("<?xml", "<?XML"),
        ["is not declared"] = json => json.Replace("\"roles\":[\"geometry\",\"producer\"]", "\"roles\":[\"geometry\"]"),
        ["is listed twice"] = _ =>
            Json(Whole.Value with { Scenarios = [.. Whole.Value.Scenarios, Whole.Value.Scenarios[0]] }),
        ["of a whole run, and lack"] = _ =>
            Json(
                Whole.Value with
                {
                    Scenarios = [.. Whole.Value.Scenarios.Where(scenario => scenario.Role != "producer")],
                    Verdicts = [.. Whole.Value.Verdicts.Where(verdict => verdict.Profile != "producer")],
                }
            ),
    };

    private readonly ScratchFolder folder = new();

    private static IEnumerable<string> Contradictions => Edits.Keys;

    public void Dispose() => folder.Dispose();

    [Test]
    public void The_page_and_verify_name_what_was_run_and_is_not_claimed()
    {
        var page = Declared("--build", "7.1+4f2a", "--tester", "Test house <A>");

        var summary = new HtmlParser().ParseDocument(File.ReadAllText(page)).QuerySelector("#summary")!.TextContent;
        var verified = Tool.Run("verify", page);

        Assert.That(verified.ExitCode, Is.Zero, $"{verified}");
        Assert.That(
            new[] { summary, verified.Output },
            Is.All.Contain("geometry: conforms")
                .And.All.Match("producer: fails; worst harm: [a-z ]+ \\(failed\\)")
                .And.All.Contain("7.1+4f2a")
                .And.All.Contain("Test house <A>")
                .And.All.Match("Not tested.*lifecycle")
        );
    }

    [Test]
    public void The_summary_names_the_scopes_of_a_claim_and_the_harm_of_what_was_warned()
    {
        var scenario = Whole.Value.Scenarios.First(result => result.Role == "producer");
        var reading = new Assertion(0, "open/q", "9.3", Level.Must, Outcome.Warned, "", Harm: Harm.LiveWarningHidden);
        List<ScenarioResult> scenarios =
        [
            scenario with
            {
                Outcome = Outcome.Warned,
                Assertions = [reading],
                Scopes = ["navarea"],
            },
        ];
        var results = Whole.Value with { Scenarios = scenarios, Verdicts = ProfileVerdict.Of(scenarios, []) };

        var lines = DeclarationSummary.Of(results, new Claim(["producer"], "Acme", "")).SelectMany(fact => fact.Lines);

        Assert.That(lines, Does.Contain("producer: conforms, tested only for navarea warnings"));
        Assert.That(lines, Does.Contain("Hides a live warning: open/q"));
    }

    [TestCaseSource(nameof(Contradictions))]
    [Category("Slow")]
    public void Results_that_contradict_themselves_are_refused(string cause)
    {
        var (ran, page) = Declare(Edits[cause](Json(Whole.Value)));

        Assert.That(ran.ToString(), Does.StartWith("exit code 1").And.Contain("contradict").And.Contain(cause));
        Assert.That(File.Exists(page), Is.False);
    }

    [TestCase("ecdsa")]
    [TestCase("rsa")]
    public void A_signed_page_is_trusted_only_unchanged_and_under_its_signer_or_issuer(string algorithm)
    {
        using var issuer = Authority("CN=Issuer");
        using var impostor = Authority("CN=Issuer");
        var (certificate, key) = Issue(issuer, algorithm, validDays: 1);
        var page = Declared("--vendor", "Acme", "--cert", certificate, "--key", key);
        var root = folder.Write($"{Guid.NewGuid()}.pem", issuer.ExportCertificatePem());
        var otherRoot = folder.Write($"{Guid.NewGuid()}.pem", impostor.ExportCertificatePem());
        var text = File.ReadAllText(page);
        string Verify(string edited, params string[] flags)
        {
            File.WriteAllText(page, edited);
            return Tool.Run(["verify", page, .. flags]).ToString();
        }

        Assert.That(
            Verify(text, "--trust", root),
            Does.StartWith("exit code 0").And.Contain("'CN=Test house', for whom")
        );
        Assert.That(Verify(text.Replace("\n", "\r\n"), "--trust", certificate), Does.StartWith("exit code 0"));
        Assert.That(Verify(text), Does.StartWith("exit code 0").And.Contain("Anyone can make such a key"));
        Assert.That(Verify(text, "--trust", otherRoot), Does.StartWith("exit code 1"));
        Assert.That(Verify(text.Replace("Acme", "Other")), Does.StartWith("exit code 1").And.Contain("was changed"));
        Assert.That(Verify(text.Split("<!--")[0]), Does.StartWith("exit code 1").And.Contain("has no signature"));
        Assert.That(Verify($"{text}<p>And ecdis.</p>"), Does.StartWith("exit code 1").And.Contain("other text"));
        Assert.That(
            DeclarationSignature.Split(text).Signature!.Distrust([issuer], DateTimeOffset.UtcNow.AddDays(2)),
            Does.Contain("is not valid")
        );
    }

    [Test]
    public void An_unsigned_page_is_not_trusted_and_an_expired_certificate_does_not_sign()
    {
        using var issuer = Authority("CN=Issuer");
        var (certificate, key) = Issue(issuer, "ecdsa", validDays: -1);

        var unsigned = Tool.Run("verify", Declared(), "--trust", certificate);
        var (expired, _) = Declare(Json(Whole.Value), "--cert", certificate, "--key", key);

        Assert.That(unsigned.ToString(), Does.StartWith("exit code 1").And.Contain("It is not signed"));
        Assert.That(expired.ToString(), Does.StartWith("exit code 2").And.Contain("valid only from"));
    }

    [TestCase("geometry", "Acme declares", "confirmed only in part")]
    [TestCase("producer", "Acme declares", "It claims 'producer', and its results do not show")]
    [TestCase("geometry", "Other declares", "Its first sentence is not")]
    public void A_declaration_of_another_release_is_checked_as_far_as_it_can_be(
        string profile,
        string start,
        string told
    )
    {
        var earlier = Whole.Value with { Suite = new SuiteInfo("0.0.1", "earlier") };
        var results = folder.Write($"{Guid.NewGuid()}.json", Json(earlier));
        var page = DeclarationPage.Render(earlier, new Claim([profile], "Acme", SelfDeclaration.Digest(results)));

        var ran = Tool.Run("verify", folder.Write($"{results}.html", page.Replace("Acme declares", start)), results);

        Assert.That(ran.ToString(), Does.StartWith("exit code 1").And.Contain(told));
    }

    [TestCase(Fault, "exit code 0", "are the declared ones")]
    [TestCase("relate-transposed", "exit code 1", "declared passed, found failed")]
    [Category("Slow")]
    public void With_an_adapter_verify_says_whether_the_outcomes_are_the_declared_ones(
        string fault,
        string exitCode,
        string told
    )
    {
        var script = folder.Write(
            $"{fault}.py",
            """
            import json, subprocess, sys
            inner = subprocess.Popen(sys.argv[1:], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
            for line in sys.stdin.buffer:
                inner.stdin.write(line)
                inner.stdin.flush()
                reply = json.loads(inner.stdout.readline())
                if "roles" in reply:
                    reply.update(name="Acme ECDIS", version="7.1", roles=["geometry", "producer"])
                print(json.dumps(reply), flush=True)
            """
        );
        var command = $"\"{Prerequisite.Python()}\" \"{script}\" dotnet \"{Tool.Dll}\" adapter --stdio --fault {fault}";

        var ran = Tool.Run("verify", Declared(), "--stdio", command, "--timeout", "60");

        Assert.That(ran.ToString(), Does.StartWith(exitCode).And.Contain(told));
    }

    private static Relabelled Product() =>
        new(SeededFault.All.Single(fault => fault.Id == Fault).Create(), hello =>
            hello with
            {
                Name = "Acme ECDIS",
                Version = "7.1",
                Roles = ["geometry", "producer"],
            }
        );

    private static string Json(RunResults results) => Encoding.UTF8.GetString(ResultsJson.Write(results));

    private static X509Certificate2 Authority(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest(name, key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-9), DateTimeOffset.UtcNow.AddDays(9));
    }

    /// <summary>The paths of a new certificate and of its key.</summary>
    private (string Certificate, string Key) Issue(X509Certificate2 issuer, string algorithm, int validDays)
    {
        using AsymmetricAlgorithm key =
            algorithm == "rsa" ? RSA.Create(2048) : ECDsa.Create(ECCurve.NamedCurves.nistP384);
        using var issuerKey = issuer.GetECDsaPrivateKey()!;
        var request = new CertificateRequest(
            new X500DistinguishedName("CN=Test house"),
            new PublicKey(key),
            HashAlgorithmName.SHA256
        );
        var now = DateTimeOffset.UtcNow;
        var signer = X509SignatureGenerator.CreateForECDsa(issuerKey);
        using var certificate = request.Create(
            issuer.SubjectName,
            signer,
            now.AddDays(-2),
            now.AddDays(validDays),
            [1]
        );
        return (
            folder.Write($"{Guid.NewGuid()}.pem", certificate.ExportCertificatePem()),
            folder.Write($"{Guid.NewGuid()}.key", key.ExportPkcs8PrivateKeyPem())
        );
    }

    private string Declared(params string[] flags)
    {
        var (ran, page) = Declare(Json(Whole.Value), flags);
        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        return page;
    }

    private (Ran Ran, string Page) Declare(string json, params string[] flags)
    {
        var name = Guid.NewGuid();
        var results = folder.Write($"{name}/results.json", json);
        var noBrowser = folder.Write($"{name}/no browser", "text");
        var ran = Tool.Run(["declare", results, "--profile", "geometry", "--browser", noBrowser, .. flags]);
        return (ran, folder[$"{name}/declaration.html"]);
    }
}
