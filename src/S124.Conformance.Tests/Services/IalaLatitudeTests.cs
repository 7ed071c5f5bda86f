using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Services;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Results;

namespace S124.Conformance.Tests.Services;

/// <summary>IALA services that follow the guideline and are unlike the reference. None of them may fail.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class IalaLatitudeTests
{
    private static readonly Dictionary<string, Func<List<string>, string>> GmlForms = new()
    {
        ["in a row"] = datasets => string.Concat(datasets.Select(WithoutDeclaration)),
        ["wrapped"] = datasets =>
            $"<nw_nm_messages>{string.Concat(datasets.Select(WithoutDeclaration))}</nw_nm_messages>",
        ["escaped"] = datasets =>
            $"<reply>{string.Concat(datasets.Select(gml => $"<m>{WebUtility.HtmlEncode(gml)}</m>"))}</reply>",
    };

    private static IEnumerable<string> Forms => GmlForms.Keys;

    [TestCaseSource(nameof(Forms))]
    public void A_service_that_replies_in_GML_fails_nothing_and_is_partial(string form)
    {
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario =>
            scenario.Id.StartsWith("iala-", StringComparison.Ordinal)
        );

        var results = TestRun.Of(Serving(settings => new InGml(settings, GmlForms[form])), scenarios);

        Assert.That(
            results.Scenarios.Where(result => result.Outcome > Outcome.Skipped).Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
    }

    [TestCase("<nw_nm_messages/>")]
    [TestCase("<nw_nm_messages>")]
    public void A_reply_in_GML_that_lacks_a_warning_fails(string body) =>
        Assert.That(
            TestRun.Of(Serving(settings => new InGml(settings, _ => body)), "iala-signed").Outcome,
            Is.EqualTo(Outcome.Failed)
        );

    [TestCase(1)]
    [TestCase(3)]
    public void A_session_may_end_a_little_after_EndSession(int requestsLater)
    {
        var result = TestRun.Of(Serving(settings => new EndsLater(settings, requestsLater)), "iala-session-gone/ended");

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
    }

    [TestCase(400)]
    [TestCase(401)]
    public void A_service_may_require_a_session(int status)
    {
        var result = TestRun.Of(Serving(settings => new NeedsSession(settings, status)), "iala-without-session");

        Assert.That((result.Outcome, result.Reading), Is.EqualTo((Outcome.Open, "iala-session=required")));
    }

    [Test]
    public void A_server_error_for_want_of_a_session_fails() =>
        Assert.That(
            TestRun.Of(Serving(settings => new NeedsSession(settings, 500)), "iala-without-session").Outcome,
            Is.EqualTo(Outcome.Failed)
        );

    private static ConfigurableService Serving(Func<ServiceSettings, ReferenceService> create) =>
        new() { NewService = create };

    private static string WithoutDeclaration(string gml) => gml[(gml.IndexOf("?>", StringComparison.Ordinal) + 2)..];

    private sealed class InGml(ServiceSettings settings, Func<List<string>, string> write) : ServiceWrapper(settings)
    {
        protected override async Task<WireReply> Intercept(WireRequest request)
        {
            var reply = await Forward(request);
            if (reply.Status != 200 || reply.ContentType != "application/json")
            {
                return reply;
            }

            var body = JsonNode.Parse(reply.Body)!;
            var gml = body["nw_nm_messages"] is JsonArray messages
                ? write([.. messages.Select(message => (string)message!["gml"]!)])
                : MetaData(body["operations"]!.AsArray());
            return new WireReply(200, "application/gml+xml", Encoding.UTF8.GetBytes(gml));
        }

        private static string MetaData(JsonArray operations)
        {
            var elements = operations.Select(name => $"<operation name='{name}'/>");
            return $"<ServiceMetaData>{string.Concat(elements)}</ServiceMetaData>";
        }
    }

    private sealed class EndsLater(ServiceSettings settings, int requestsLater) : ServiceWrapper(settings)
    {
        private WireRequest? pending;
        private int requestsSince;

        protected override async Task<WireReply> Intercept(WireRequest request)
        {
            if (request.Path == "/iala/EndSession")
            {
                pending = request;
                return WireReply.Text("") with { Status = 202 };
            }

            var reply = await Forward(request);
            if (pending is not null && ++requestsSince == requestsLater)
            {
                await Forward(pending);
            }

            return reply;
        }
    }

    private sealed class NeedsSession(ServiceSettings settings, int status) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request.Path == "/iala/Get_NW_Messages" && request.Parameters(withForm: true)["sessionID"] is null
                ? Task.FromResult(WireReply.Refusal(status, "sessionID is required."))
                : null;
    }
}
