using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Services;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reports;
using S124.Results;
using S124.Signatures;

namespace S124.Conformance.Tests.Services;

/// <summary>The suite against services that make other choices than the reference, and are right.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class SecomSuiteTests
{
    private static readonly List<Scenario> Secom =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("service-secom")),
    ];

    [Test, Category("Slow")]
    public void A_service_of_version_1_alone_conforms()
    {
        var results = TestRun.Of(new ConfigurableService { NewService = settings => new VersionOne(settings) }, Secom);

        Assert.That(BrokenRules(results), Is.Empty);
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Conforms));
        Assert.That(
            results.Scenarios.Where(result => result.Outcome == Outcome.Skipped).Select(result => result.Id),
            Is.EquivalentTo(["secom-refuses/page", "secom-push-all", "secom-period-ends", "secom-altered-subscription"])
        );
    }

    [Test, Category("Slow")]
    public void A_service_like_PING_is_only_warned_for_ignoring_filters()
    {
        var results = TestRun.Of(PullOnlyService.Adapter(settings => new PingLikeService(settings, new())), Secom);

        Assert.That(BrokenRules(results), Is.EquivalentTo(["Warned secom/no-extras", "Warned secom/refuses"]));
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(
            results.Scenarios.Single(result => result.Id == "secom-summary").WhySkipped(),
            Does.Contain("does not offer S-124 by getSummary")
        );
    }

    [Test, Category("Slow")]
    public void A_service_like_Baleen_breaks_no_rule()
    {
        var results = TestRun.Of(PullOnlyService.Adapter(settings => new BaleenLikeService(settings, new())), Secom);

        Assert.That(BrokenRules(results), Is.Empty);
        Assert.That(
            results.Scenarios.Single(result => result.Id == "secom-pages/2").Assertions.Select(one => one.Expected),
            Has.Some.Contains("counted from 0")
        );
    }

    [Test, Platform(Exclude = "MacOsX", Reason = "It makes no DSA keys.")]
    public void A_signature_by_DSA_over_a_digest_is_taken_with_a_warning()
    {
        using var key = DSA.Create(1024);
        var certificate = TestAuthority.Ephemeral.Certify(
            "dsa",
            new PublicKey(key),
            TestAuthority.Dawn,
            TestAuthority.Dusk
        );
        var signer = new Signer([certificate], (data, _) =>
            key.SignData(data, HashAlgorithmName.SHA256, DSASignatureFormat.Rfc3279DerSequence)
        );
        var service = PullOnlyService.Adapter(settings => new PingLikeService(
            settings,
            new() { SignsDataOverDigest = true },
            signer
        ));

        var result = TestRun.Of(service, "secom-signed-data");

        Assert.That(result.Broken().Select(broken => broken.Rule), Is.EqualTo(["secom/signs-data"]));
    }

    [Test]
    public void A_service_that_knows_only_the_OpenAPI_form_is_asked_in_that()
    {
        var service = new ConfigurableService { NewService = settings => new OpenApiOnly(settings) };

        var result = TestRun.Of(service, "secom-push-all");

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
        Assert.That(result.Assertions.Select(one => one.Expected), Has.Some.EndsWith("form of the OpenAPI file"));
    }

    [Test]
    public void A_TLS_server_under_no_given_root_is_not_trusted()
    {
        var service = new WithoutTrust { NewService = settings => new BaleenLikeService(settings, new()) };

        Assert.That(TestRun.Of(service, "secom-ping").Outcome, Is.EqualTo(Outcome.Error));
    }

    private static IEnumerable<string> BrokenRules(RunResults results)
    {
        Assert.That(
            results.Scenarios.Where(result => result.Outcome == Outcome.Error).Select(TestRun.Explain),
            Is.Empty
        );
        return results
            .Scenarios.SelectMany(TestRun.Broken)
            .Select(broken => $"{broken.Outcome} {broken.Rule}")
            .Distinct();
    }

    private sealed class VersionOne(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request.Path.StartsWith("/secom/v1/", StringComparison.Ordinal)
                ? null
                : throw new RefusalException(404, "Not found.");
    }

    private sealed class OpenApiOnly(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request.Method == "POST" && request.Json()["envelope"]!["envelopeSignatureTime"] is JsonValue
                ? throw new RefusalException(400, "Unknown field.")
                : null;
    }

    private sealed class WithoutTrust : ConfigurableService
    {
        public override OpenReply Open(OpenRequest request) => base.Open(request) with { Trust = null };
    }
}
