using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services.Http;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Secom;
using S124.Signatures;

namespace S124.Cli.Tests.Serving;

internal sealed class ReferenceServiceTests
{
    private const string Envelope = """{"envelopeSignature":"00","envelope":""";

    [TestCase("POST", "iala/StartSession", "", 400, "'identifier' is missing")]
    [TestCase("POST", "iala/StartSession", "identifier=ship", 400, "a URN")]
    [TestCase("POST", "iala/Get_NW_Messages", "sessionID=1", 404, "Start a new one")]
    [TestCase("POST", "iala/Get_NW_Messages", "area=POINT(1 1)", 400, "'area' is no parameter")]
    [TestCase("POST", "iala/Get_NW_Messages", "{\"areaDataSet\":1}", 400, "is no parameter")]
    [TestCase("POST", "iala/Get_NW_Messages", "areaDataSet=POLYGON((0 0,1 1))", 400, "not WKT")]
    [TestCase("POST", "iala/Get_NW_Messages", "areaDataSet=POINT(10 100)", 400, "longitude")]
    [TestCase("POST", "iala/Get_NW_Messages", "areaDataSet=POINT(1 1) POINT(3.5 55.5)", 400, "follows the geometry")]
    [TestCase("GET", "secom/v2/object?geometry=POINT(1 1),POINT(2 2)", "", 400, "follows the geometry")]
    [TestCase("GET", "secom/v2/object?geometry=SRID%3D3857%3BPOINT(1 1)", "", 400, "4326")]
    [TestCase("POST", "iala/Get_NW_Messages", "series=a&series=b", 400, "more than once")]
    [TestCase("POST", "iala/Get_NW_Messages", "number=7", 400, "41/26")]
    [TestCase("POST", "iala/Subscribe_NW_Messages", "timeout=-1", 400, "whole number")]
    [TestCase("PUT", "iala/GetMetaData", "", 405, "GET or POST")]
    [TestCase("GET", "iala/Other", "", 404, "Get_NW_Messages")]
    [TestCase("GET", "favicon.ico", "", 404, "/iala/GetMetaData")]
    [TestCase("GET", "secom/v2/object?pageSize=99999999999", "", 400, "'pageSize'")]
    [TestCase("GET", "secom/v2/object?dataProductType=S-125", "", 400, "S-124")]
    [TestCase("GET", "secom/v2/object?unlocode=GBHRW", "", 400, "'geometry'")]
    [TestCase("GET", "secom/v2/object?dataReference=7", "", 400, "UUID")]
    [TestCase("DELETE", "secom/v2/subscription", "", 400, "'subscriptionIdentifier'")]
    [TestCase("POST", "secom/v2/subscription", "{", 400, "not JSON")]
    [TestCase("POST", "secom/v2/subscription", "[]", 400, "JSON object")]
    [TestCase("POST", "secom/v2/subscription", Envelope + "7}", 400, "'envelope'")]
    [TestCase("POST", "secom/v2/subscription", Envelope + "{}}", 400, "'callbackEndpoint' is missing")]
    [TestCase("POST", "secom/v2/subscription", Envelope + """{"geometry":"\ud800"}}""", 400, "not JSON")]
    [TestCase("POST", "secom/v2/subscription", Envelope + """{"callbackEndpoint":"here"}}""", 400, "http or https")]
    [TestCase(
        "POST",
        "secom/v2/acknowledgement",
        """{"digitalSignature":"00","envelope":{"envelopeCertificate":["x"]}}""",
        400,
        "certificate"
    )]
    public void A_malformed_request_is_refused_with_the_reason(
        string method,
        string path,
        string body,
        int status,
        string reason
    ) => AssertRefused(method, path, body, status, reason);

    [Test]
    public void An_oversized_request_is_refused_with_the_limit()
    {
        AssertRefused("POST", "iala/Get_NW_Messages", new string('x', 1 << 20), 413, "256 KiB");
        AssertRefused("GET", $"secom/v2/object?geometry={new string('x', 40_000)}", "", 414, "32 KiB");
    }

    [Test]
    public void An_abandoned_session_is_freed_and_makes_room()
    {
        using var service = new TestService(settings => settings with { MostClients = 1 });
        service.Iala.StartSession();
        Assert.That(service.Iala.Call("StartSession", ("identifier", "urn:mrn:example:2")).Status, Is.EqualTo(429));

        service.Now += TimeSpan.FromMinutes(61);
        service.Reference.RunDueWork();

        Assert.That(service.Reference.Iala.Sessions.Count, Is.Zero);
        Assert.That(service.Iala.StartSession(), Is.Not.Empty);
    }

    [Test]
    public void A_withdrawal_makes_the_next_reply_of_a_session_complete()
    {
        using var service = new TestService();
        service.Publish(TestService.Baltic[0]);
        service.Publish(TestService.Baltic[1]);
        service.Iala.Ask(null);

        service.Reference.Datasets.Withdraw(Gml.DatasetReader.Read(TestService.Baltic[0].Bytes).Dataset!.Id);

        var reply = service.Iala.Ask(null);
        Assert.That(reply.Complete);
        Assert.That(reply.Items.Select(payload => payload.Data), Is.EqualTo([TestService.Baltic[1].Bytes]));
    }

    [Test]
    public void The_requests_of_the_draft_are_served_beside_the_guidelines()
    {
        using var service = new TestService();
        TestService.Baltic.Take(7).ToList().ForEach(service.Publish);

        Assert.That(
            service.Iala.Call("Get_NW_Series").Read(body => body.AsArray().Select(one => (string?)one!["series"])),
            Is.EqualTo(["BALTIC SEA", "GULF OF FINLAND"])
        );
        Assert.That(Ids("Get_NW_Bulletin", ("series", "BALTIC SEA")), Is.EqualTo(["BALTIC SEA 41/25"]));
        Assert.That(
            Ids(
                "Get_NW_Messages",
                ("series", "BALTIC SEA"),
                ("agency", "XX00"),
                ("number", "38/25"),
                ("number", "40/2025")
            ),
            Is.EqualTo(["BALTIC SEA 38/25", "BALTIC SEA 40/25"])
        );

        List<string?> Ids(string operation, params (string, string?)[] given) =>
            service
                .Iala.Call(operation, given)
                .Read(body => body.Items("nw_nm_messages").ConvertAll(one => (string?)one["id"]));
    }

    [Test]
    public void A_push_that_fails_is_repeated_in_order_and_a_callback_that_keeps_failing_is_freed()
    {
        var pushes = new ConcurrentQueue<JsonNode>();
        var status = 503;
        using var ship = CallbackServer(request =>
        {
            pushes.Enqueue(request.Json()["envelope"]!);
            return WireReply.Refusal(status, "");
        });
        using var service = new TestService(settings => settings with { Timeout = TimeSpan.FromDays(3) });
        Assert.That(Subscribe(service, ship, IPAddress.Loopback).Status, Is.EqualTo(200));

        service.Publish(TestService.Baltic[0]);
        status = 200;
        service.Publish(TestService.Baltic[1]);

        Assert.That(
            pushes.Select(push => Convert.FromBase64String((string)push["data"]!)),
            Is.EqualTo([TestService.Baltic[0].Bytes, TestService.Baltic[0].Bytes, TestService.Baltic[1].Bytes])
        );
        Assert.That(pushes.Select(push => (string?)push["transactionIdentifier"]).Distinct().Count(), Is.EqualTo(2));

        status = 503;
        TestService.Baltic.Skip(2).Take(5).ToList().ForEach(service.Publish);
        Assert.That(service.Reference.Secom.Subscriptions, Is.Zero);
    }

    [Test]
    public void A_push_follows_no_redirect()
    {
        var reached = 0;
        using var elsewhere = CallbackServer(_ => WireReply.Text($"{++reached}"));
        using var listener = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        using var callback = Callback.Register(
            $"http://{listener.LocalEndpoint}/",
            IPAddress.Loopback,
            SecomVersion.Two,
            new ServiceSettings(() => default, () => default, TestAuthority.Ephemeral)
        );

        var posted = callback.Post("{}"u8.ToArray());
        using var connection = listener.AcceptTcpClient();
        Assert.That(connection.GetStream().ReadByte(), Is.EqualTo('P'));
        connection
            .GetStream()
            .Write(
                Encoding.ASCII.GetBytes($"HTTP/1.1 307 Moved\r\nLocation: {elsewhere.Url}\r\nContent-Length: 0\r\n\r\n")
            );

        Assert.That((posted.Result.Status, reached), Is.EqualTo((307, 0)));
    }

    /// <summary>The request only claims to come from afar: the callback is this test's own.</summary>
    [TestCase(false, 403)]
    [TestCase(true, 200)]
    public void A_callback_on_another_machine_than_its_subscriber_needs_the_operators_leave(
        bool anyCallback,
        int status
    )
    {
        using var ship = CallbackServer(_ => WireReply.Text(""));
        using var service = new TestService(settings => settings with { AnyCallback = anyCallback });

        Assert.That(Subscribe(service, ship, IPAddress.Parse("192.0.2.1")).Status, Is.EqualTo(status));
    }

    private static WebServer CallbackServer(Func<WireRequest, WireReply> answer) =>
        new(new IPEndPoint(IPAddress.Loopback, 0), request => Task.FromResult(answer(request)));

    private static WireReply Subscribe(TestService service, WebServer ship, IPAddress from) =>
        service
            .Reference.Answer(
                new WireRequest(
                    "POST",
                    "/secom/v2/subscription",
                    "",
                    Encoding.UTF8.GetBytes($$$"""{{{Envelope}}}{"callbackEndpoint":"{{{ship.Url}}}"}}"""),
                    from
                )
            )
            .Result;

    private static void AssertRefused(string method, string path, string body, int status, string reason)
    {
        using var service = new TestService();

        var reply = service
            .Client("")
            .Start(new HttpMethod(method), path, body.Length == 0 ? null : new StringContent(body))
            .Result;

        Assert.That(reply.Status, Is.EqualTo(status), $"{reply}");
        Assert.That((string?)JsonNode.Parse(reply.Body)!["message"], Does.Contain(reason));
        Assert.That(service.Secom.Client.Send(HttpMethod.Get, "ping").Status, Is.EqualTo(200));
    }
}
