using System.CommandLine;
using System.Diagnostics;
using System.Net;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Cli.Options;
using S124.Workflows;

namespace S124.Cli.Tests.Adapters;

internal sealed partial class HttpOptionsTests
{
    [TestCase("", "did not answer 'hello' within 1.5 s")]
    [TestCase("HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\n{", "did not answer 'hello' within 1.5 s")]
    public void A_server_that_hangs_times_out(string response, string complaint)
    {
        using var server = new CannedServer(response);
        Assert.That(Failure("--http", server.Url, "--timeout", "0.5"), Does.Contain(complaint));
    }

    [TestCase("HTTP/1.1 200 OK\r\nContent-Length: 99999999\r\n\r\n{", "longer than the limit of 32 MiB")]
    [TestCase("HTTP/1.1 500 Oops\r\nContent-Length: 4\r\n\r\nboom", "HTTP status 500. boom")]
    [TestCase("HTTP/1.1 200 OK\r\nContent-Length: 6\r\n\r\n<html>", "is not a JSON object: <html>")]
    [TestCase("HTTP/1.1 204 No Content\r\n\r\n", "is empty")]
    [TestCase("this is not HTTP\r\n\r\n", "invalid status line")]
    public void A_wrong_response_is_named(string response, string complaint)
    {
        using var server = new CannedServer(response);
        Assert.That(Failure("--http", server.Url), Does.Contain(complaint));
    }

    [Test]
    public void After_a_failure_comes_a_new_session_which_is_greeted()
    {
        using var server = new CannedServer(CannedServer.Response(CannedServer.Hello));
        using var connection = Connect("--http", server.Url);
        Assert.Throws<AdapterException>(() => connection.Send(ListOperation.Instance, new ListRequest(default)));
        connection.Send(ResetOperation.Instance, new ResetRequest(default));

        var sent = server.Requests.Select(request => OpAndSession().Match(request).Groups).ToList();
        Assert.That(sent.Select(groups => groups[1].Value), Is.EqualTo(new[] { "hello", "list", "hello", "reset" }));
        Assert.That(
            sent.CountBy(groups => groups[2].Value).Select(session => session.Value),
            Is.EqualTo(new[] { 2, 2 })
        );
    }

    [Test]
    public void Neither_a_redirect_nor_a_proxy_takes_a_request_elsewhere()
    {
        using var elsewhere = new CannedServer(CannedServer.Response(CannedServer.Hello));
        using var server = new CannedServer(
            $"HTTP/1.1 307 Moved\r\nLocation: {elsewhere.Url}\r\nContent-Length: 0\r\n\r\n"
        );

        var start = new ProcessStartInfo("dotnet", [Tool.Dll, "doctor", "--http", server.Url]);
        start.Environment["http_proxy"] = elsewhere.Url;
        start.Environment["no_proxy"] = "example";
        var ran = Ran.Of(start);

        Assert.That(ran.Output, Does.Contain("redirects are not followed"));
        Assert.That(elsewhere.Requests, Is.Empty);
    }

    [TestCase("401 No", "denied: hunter-header, hunter-query, hunter-password")]
    [TestCase("200 OK", """{"error":"hunter-header"}""")]
    [TestCase("200 OK", """{"name":"hunter-header","version":"hunter-query","roles":["receiver"]}""")]
    [TestCase("200 OK", "PADDINGhunter-header")]
    public void Secrets_reach_the_server_and_no_message(string status, string body)
    {
        using var server = new CannedServer(
            CannedServer.Response(body.Replace("PADDING", new string('x', 192)), status)
        );
        string[] flags =
        [
            "--http",
            $"{server.Url.Replace("//", "//user:hunter-password@")}?key=hunter-query",
            "--header",
            "X-Key: Bearer hunter-header",
        ];
        using var connection = (WireConnection)Connect(flags);
        string said;
        try
        {
            said = Greet(connection).ToString();
        }
        catch (AdapterException failure)
        {
            said = failure.ToString();
        }

        Assert.That(said + connection.LastReply, Does.Not.Contain("hunter").And.Contain("[secret]"));
        Assert.That(
            server.Requests.Single(),
            Does.Contain("/s124?key=hunter-query")
                .And.Contain("X-Key: Bearer hunter-header")
                .And.Contain("Basic dXNlcjpodW50ZXItcGFzc3dvcmQ=")
        );
        var (options, parsed) = Parse(flags);
        Assert.That(options.Arguments(parsed), Is.EqualTo(new[] { "--http", server.Url, "--header", "X-Key: ..." }));
    }

    [Test]
    public void A_readers_refusal_keeps_no_secret()
    {
        using var server = new CannedServer(
            CannedServer.Response(
                """{"name":"canned","version":"1","roles":["reader"],"rejected":"not for hunter-header"}"""
            )
        );
        using var connection = Connect("--http", server.Url, "--header", "X-Key: hunter-header");

        Assert.That(
            connection.Send(ReadOperation.Instance, new ReadRequest(new FileContent("a.gml", []))).Rejected,
            Is.EqualTo("not for [secret]")
        );
    }

    [Test]
    public void A_private_CA_and_a_client_certificate_reach_a_secured_endpoint()
    {
        using var folder = new ScratchFolder();
        using var own = SelfSigned("server");
        using var client = SelfSigned("client");
        var tls = new SslServerAuthenticationOptions
        {
            ServerCertificate = own,
            ClientCertificateRequired = true,
            RemoteCertificateValidationCallback = (_, presented, _, _) =>
                presented?.GetCertHashString() == client.Thumbprint,
        };
        using var server = new CannedServer(CannedServer.Response(CannedServer.Hello), tls);
        var ca = folder.Write("ca.pem", own.ExportCertificatePem());
        var pem = folder.Write("client.pem", client.ExportCertificatePem());
        var key = folder.Write("client.key", client.GetECDsaPrivateKey()!.ExportPkcs8PrivateKeyPem());
        var pfx = folder.Write("client.pfx", client.Export(X509ContentType.Pkcs12));

        Assert.That(Failure("--http", server.Url, "--cert", pfx), Does.Contain("see --ca"));
        Assert.That(Failure("--http", server.Url, "--cert", pfx, "--ca", pem), Does.Contain("see --ca"));
        Assert.That(Failure("--http", server.Url, "--ca", ca), Does.Contain("did not answer"));
        Assert.That(server.Requests, Is.Empty);
        using var byPem = Connect("--http", server.Url, "--ca", ca, "--cert", pem, "--key", key);
        using var byPfx = Connect("--http", server.Url, "--ca", ca, "--cert", pfx);
        Assert.That(new[] { Greet(byPem).Name, Greet(byPfx).Name }, Is.All.EqualTo("canned"));
    }

    [TestCase("--stdio x --http http://127.0.0.1/", "--stdio and --http cannot be used together")]
    [TestCase("--library nowhere.dll", "there is no such file")]
    [TestCase("--http user:hunter@127.0.0.1", "starts with http://")]
    [TestCase("--http http://127.0.0.1/ --header hunter", "Name: value")]
    [TestCase("--stdio x --header a:hunter", "--header needs --http")]
    [TestCase("--http https://127.0.0.1/ --ca nowhere.pem", "--ca nowhere.pem: there is no such file")]
    [TestCase("--timeout 0", "above 0")]
    [TestCase("--timeout NaN", "above 0")]
    [TestCase("--fault none-such", "There is no fault")]
    public void Wrong_flags_are_refused_before_anything_is_asked(string flags, string complaint) =>
        Assert.That(
            Assert.Throws<UsageException>(() => Connect(flags.Split(' ')))!.Message,
            Does.Contain(complaint).And.Not.Contain("hunter")
        );

    private static (AdapterOptions Options, ParseResult Parsed) Parse(string[] flags)
    {
        var options = new AdapterOptions();
        var command = new Command("test");
        command.AddAll(options.All);
        return (options, command.Parse(flags));
    }

    private static IAdapterConnection Connect(params string[] flags)
    {
        var (options, parsed) = Parse(flags);
        return options.Connector(parsed)();
    }

    private static HelloReply Greet(IAdapterConnection connection) =>
        connection.Send(HelloOperation.Instance, new HelloRequest());

    private static string Failure(params string[] flags)
    {
        using var connection = Connect(flags);
        return Assert.Throws<AdapterException>(() => Greet(connection))!.Message;
    }

    private static X509Certificate2 SelfSigned(string name)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        return X509CertificateLoader.LoadPkcs12(
            made.Export(X509ContentType.Pkcs12),
            null,
            X509KeyStorageFlags.Exportable
        );
    }

    [GeneratedRegex("\"op\":\"(\\w+)\".*\"session\":\"(\\w+)\"")]
    private static partial Regex OpAndSession();
}
