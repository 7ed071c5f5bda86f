using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services.Secom;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

/// <summary>The expected texts and signatures were made by SECOMLib itself.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class SecomLibTests
{
    private const string Bracketed = "secomlib-0.1.0-envelopes.json";
    private const string Commas = "secomlib-0.1.0-comma-lists-envelopes.json";

    [Test]
    public void Its_messages_verify_over_the_text_that_it_signed(
        [Values(Bracketed, Commas)] string file,
        [Values("subscription", "acknowledgement", "upload")] string kind
    )
    {
        var dialect = file == Bracketed ? SecomDialect.BracketedLists : SecomDialect.CommaLists;
        var form = kind switch
        {
            "subscription" => dialect.Subscription,
            "acknowledgement" => dialect.Acknowledgement,
            _ => dialect.Upload,
        };
        var sample = Sample(file, kind);
        var message = sample["message"]!;
        var envelope = message["envelope"]!;
        var chain = envelope["envelopeSignatureCertificate"] ?? envelope["envelopeCertificate"];
        var signer = Certificate.Decode(Convert.FromBase64String((string)chain![0]!))!;
        var signature = SecomEnvelope.FromHex($"{message["envelopeSignature"] ?? message["digitalSignature"]}");

        Assert.That(Encoding.UTF8.GetString(form.SignedBytes(envelope)), Is.EqualTo((string?)sample["signedText"]));
        Assert.That(form.IsSignedBy(signer, envelope, signature));
    }

    [Test]
    public void The_service_takes_its_messages_unless_they_are_changed(
        [Values(Bracketed, Commas)] string file,
        [Values("subscription", "acknowledgement")] string kind
    )
    {
        // Nothing is published, so the callback of the sample is never called.
        using var service = new TestService();
        var message = Sample(file, kind)["message"]!;

        var taken = Post(service, kind, message);
        message["envelope"]!["envelopeSignatureTime"] = "2020-01-01T00:00:00Z";

        Assert.That(taken.Status, Is.EqualTo(200), taken.Remark);
        Assert.That(taken.Remark, Does.EndWith(file == Bracketed ? "SECOMLib 0.1.0" : "comma lists"));
        Assert.That(Post(service, kind, message).Remark, Does.Contain("does not match"));
    }

    [TestCase("SECOMLib 0.1.0")]
    [TestCase("SECOMLib with comma lists")]
    [TestCase("the OpenAPI file")]
    public void A_push_is_signed_in_the_dialect_of_its_subscription(string dialect)
    {
        using var service = new TestService();
        var ship = service.Secom;
        ship.Register(ship.Subscription(null, pushAll: true).Where(message => message.Form == dialect));

        service.Publish(TestService.Baltic[0]);

        var envelope = ship.Collect(TimeSpan.FromMinutes(1))!.Items.Single().Envelope!;
        Assert.That(envelope.Flaw(TestAuthority.Ephemeral.Trust), Is.Null);
        Assert.That(envelope.Form, Is.EqualTo(dialect));
        Assert.That((string?)ship.LastPush!["callbackEndpoint"], Is.EqualTo($"{service.Client("").Root}secom"));
    }

    [TestCase("object/search", "dataResponseObject")]
    [TestCase("object/search/summary", "summaryObject")]
    public void A_signed_search_is_answered(string path, string list)
    {
        using var service = new TestService();
        service.Publish(TestService.Baltic[0]);
        var signer = TestIdentity.Ship(TestAuthority.Ephemeral).Signer;
        var dialect = SecomDialect.BracketedLists;
        var form = list == "summaryObject" ? dialect.SummarySearch : dialect.Search;
        var envelope = new JsonObject { ["page"] = 1, ["envelopeSignatureCertificate"] = SecomEnvelope.Chain(signer) };
        var message = new JsonObject { ["envelope"] = envelope, ["envelopeSignature"] = form.Sign(envelope, signer) };

        var reply = Post(service, path, message);
        envelope["page"] = 2;

        Assert.That(JsonNode.Parse(reply.Body)![list]!.AsArray(), Has.Count.EqualTo(1));
        Assert.That(Post(service, path, message).Status, Is.EqualTo(400));
    }

    [Test]
    public void Version_1_has_its_own_spelling_of_the_product_a_time_and_a_certificate()
    {
        using var service = new TestService();
        service.Publish(TestService.Baltic[0]);
        var client = new SecomClient(service.Client("secom/v1"));

        var summary = client.Send(HttpMethod.Get, "object/summary").Read(body => body["summaryObject"]![0]!);
        var metadata = client.Query().Read(body => body["dataResponseObject"]![0]!["exchangeMetadata"]!);

        Assert.That((string?)summary["dataProductType"], Is.EqualTo("S124"));
        Assert.That((string?)summary["info_lastModifiedDate"], Is.EqualTo("20251208T090000Z"));
        Assert.That(metadata["digitalSignatureValue"]!["publicCertificate"], Is.InstanceOf<JsonValue>());
    }

    private static JsonNode Sample(string file, string kind) =>
        JsonNode.Parse(File.ReadAllText(Repository.Shared($"field/secomlib/{file}")))![kind]!;

    private static WireReply Post(TestService service, string path, JsonNode message)
    {
        var request = new WireRequest(
            "POST",
            $"/secom/v2/{path}",
            "",
            WireReply.Json(message).Body,
            IPAddress.Loopback
        );
        return service.Reference.Answer(request).Result;
    }
}
