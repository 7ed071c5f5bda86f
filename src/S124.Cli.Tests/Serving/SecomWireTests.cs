using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Web;
using Json.Schema;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Secom;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

internal sealed class SecomWireTests
{
    [Test]
    public void Both_ends_keep_to_the_OpenAPI_file()
    {
        // The file is that of a service for S-125, and differs from ours in that name alone.
        var text = File.ReadAllText(Repository.Shared("field/gla-secom/secom-v2.openapi.json"));
        var api = JsonNode.Parse(text.Replace("\"S-125\"", "\"S-124\"").Replace("#/components/schemas/", "#/$defs/"))!;
        Tidy(api);

        // SECOMLib looks for the summary under this name, so the service sends it under both.
        var summary = api["components"]!["schemas"]!["GetSummaryResponseObject"]!["properties"]!;
        summary["summaryObject"] = summary["informationSummaryObject"]!.DeepClone();
        using var service = new TestService();
        var ship = service.Secom;
        var area = "POLYGON ((10 50, 10 65, 30 65, 30 50, 10 50))";
        ship.Register(ship.Subscription(area, pushAll: true, until: service.Now.AddYears(1)).Where(IsOfOpenApi));
        service.Publish(TestService.Baltic[0]);
        Assert.That(ship.Collect(TimeSpan.FromMinutes(1))!.Items[0].Envelope!.Form, Is.EqualTo("the OpenAPI file"));
        var acknowledgement = ship.Acknowledgement($"{ship.LastPush!["transactionIdentifier"]}", namesAlgorithm: true);
        ship.PostUntilTaken("acknowledgement", acknowledgement.Where(IsOfOpenApi));
        ship.Client.Send(HttpMethod.Get, "ping");
        ship.Client.Get(ship.Client.Summary(new SecomFilter(area)).Items.Single());
        ship.Client.Get(new SecomFilter(From: service.Now, To: service.Now.AddYears(1)));
        ship.Leave();

        // The ship asks for page 0 to learn where pages start, and the file has that refused.
        var used = service
            .Exchanges.Where(exchange => !exchange.Request.Query.Contains("page=0"))
            .Select(exchange => AssertKeptTo(api, exchange.Request, exchange.Reply))
            .ToList();

        Assert.That(
            used.Distinct(),
            Is.EquivalentTo(
                api["paths"]!
                    .AsObject()
                    .SelectMany(path => path.Value!.AsObject().Select(method => $"{method.Key} {path.Key}"))
            )
        );
        Assert.That(
            Faults(
                api,
                new JsonObject { ["$ref"] = "#/$defs/ExchangeMetadata" },
                ship.LastPush["exchangeMetadata"]!.ToJsonString()
            ),
            Is.Empty
        );
        Assert.That(
            Faults(
                api,
                new JsonObject { ["$ref"] = "#/$defs/PaginationObject" },
                """{"totalItems":1,"maxItemsPerPage":1,"stray":1}"""
            ),
            Is.Not.Empty
        );
    }

    [Test]
    public void An_envelope_is_signed_over_its_values_joined_by_dots()
    {
        var envelope = JsonNode.Parse(
            """
            {"ackType":1,"transactionIdentifier":"t","envelopeCertificate":["QQ==","Qg=="],"createdAt":"1985-04-12T10:15:30Z","envelopeRootCertificateThumbprint":"AB",
             "envelopeSignatureTime":"1985-04-12T11:15:30+0100"}
            """
        )!;

        Assert.That(
            Encoding.UTF8.GetString(SecomDialect.OpenApi.Acknowledgement.SignedBytes(envelope)),
            Is.EqualTo("482148930.QQ==,Qg==.AB.t.1..482148930..")
        );
    }

    [TestCase("iala")]
    [TestCase("secom")]
    public void OpenSSL_verifies_a_signature_and_the_ship_refuses_data_that_was_changed(string protocol)
    {
        var openssl = Prerequisite.Program("openssl");
        using var service = new TestService();
        using var folder = new ScratchFolder();
        service.Publish(TestService.Baltic[0]);
        var seal = (protocol == "iala" ? (IServiceLink)service.Iala : service.Secom).Ask(null).Items.Single().Seal!;
        byte[] signed = [.. protocol == "iala" ? "2025-12-08T09:00:00Z"u8 : [], .. TestService.Baltic[0].Bytes];
        var key = Ran.Of(
            openssl,
            "x509",
            "-inform",
            "DER",
            "-pubkey",
            "-noout",
            "-in",
            folder.Write("signer.der", Convert.FromBase64String(seal.Certificates[0]))
        ).Output;

        var pem = folder.Write("key.pem", key);
        var signature = folder.Write("signature", seal.Signature);
        var ran = Ran.Of(
            openssl,
            "dgst",
            "-sha384",
            "-verify",
            pem,
            "-signature",
            signature,
            folder.Write("data", signed)
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(seal.Flaw(TestAuthority.Ephemeral.Trust), Is.Null);
        Assert.That((seal with { Signed = [.. seal.Signed, (byte)' '] }).Flaw(null), Does.Contain("does not match"));
        Assert.That(seal.Flaw(TestAuthority.Generate().Trust), Does.Contain("not under a root"));
    }

    private static bool IsOfOpenApi(ShipMessage message) =>
        message.Form.StartsWith("the OpenAPI", StringComparison.Ordinal);

    /// <summary>Drops the keys that are not JSON Schema.</summary>
    private static void Tidy(JsonNode? node)
    {
        foreach (var key in (string[])["exampleSetFlag", "types", "example", "jsonSchema"])
        {
            (node as JsonObject)?.Remove(key);
        }

        List<JsonNode?> children = node is JsonObject fields
            ? [.. fields.Select(field => field.Value)]
            : [.. node as JsonArray ?? []];
        children.ForEach(Tidy);
    }

    private static string AssertKeptTo(JsonNode api, WireRequest request, WireReply reply)
    {
        var name = $"{request.Method.ToLowerInvariant()} {request.Path["/secom".Length..]}";
        var operation = api["paths"]![name.Split(' ')[1]]![name.Split(' ')[0]]!;
        var query = HttpUtility.ParseQueryString(request.Query);
        Assert.That(reply.Status, Is.EqualTo(200), name);
        foreach (var given in query.AllKeys)
        {
            var schema = operation["parameters"]!.AsArray().Single(parameter => (string?)parameter!["name"] == given)![
                "schema"
            ]!;
            Assert.That(
                Faults(
                    api,
                    schema,
                    (string?)schema["type"] == "integer" ? query[given]! : JsonSerializer.Serialize(query[given])
                ),
                Is.Empty,
                $"{name} {given}"
            );
        }

        if (operation["requestBody"] is { } body)
        {
            Assert.That(
                Faults(api, body["content"]!["application/json"]!["schema"]!, Encoding.UTF8.GetString(request.Body)),
                Is.Empty,
                name
            );
        }

        Assert.That(
            Faults(
                api,
                operation["responses"]!["default"]!["content"]!["application/json"]!["schema"]!,
                Encoding.UTF8.GetString(reply.Body)
            ),
            Is.Empty,
            name
        );
        return name;
    }

    /// <summary>A field that the file does not name is a fault too, so that a misspelt optional one is found.</summary>
    private static List<string> Faults(JsonNode api, JsonNode schema, string json)
    {
        var whole = schema.DeepClone();
        var definitions = api["components"]!["schemas"]!.DeepClone().AsObject();
        definitions.ToList().ForEach(definition => definition.Value!["additionalProperties"] = false);
        whole["$defs"] = definitions;
        whole["$schema"] = "https://json-schema.org/draft/2020-12/schema";

        // The file lists the values of one text parameter as numbers.
        if ((string?)whole["type"] == "string" && whole["enum"] is JsonArray values)
        {
            whole["enum"] = new JsonArray([.. values.Select(value => (JsonNode)$"{value}")]);
        }

        var result = JsonSchema
            .FromText(whole.ToJsonString())
            .Evaluate(JsonElement.Parse(json), new EvaluationOptions { OutputFormat = OutputFormat.List });
        return result.IsValid
            ? []
            :
            [
                json,
                .. (result.Details ?? []).SelectMany(detail =>
                    (detail.Errors ?? []).Select(error => $"{detail.InstanceLocation}: {error.Value}")
                ),
            ];
    }
}
