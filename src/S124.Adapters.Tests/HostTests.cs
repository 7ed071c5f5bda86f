using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using S124.Adapters.Clients;
using S124.Adapters.Hosts;
using S124.Adapters.Protocol;

namespace S124.Adapters.Tests;

internal sealed class HostTests
{
    private static readonly Uri AnyPort = new("http://127.0.0.1:0/s124");
    private static readonly DateTimeOffset Now = new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);

    [TestCase("""{"op":"reset","seq":4,"now":"2026-03-01T00:00:00Z","later":1}""", """{"seq":4}""")]
    [TestCase("""{"op":"list","now":"2026-03-01T00:00:00Z"}""", """{"warnings":[]}""")]
    [TestCase("""{"op":"dance","seq":5}""", """{"seq":5,"error":"unsupported"}""")]
    [TestCase("""{"seq":5}""", """{"seq":5,"error":"The request lacks the field 'op'"}""")]
    [TestCase("rubbish", """{"error":"The request is not a JSON object: rubbish"}""")]
    [TestCase(
        """{"op":"receive","now":"2026-03-01T00:00:00Z","files":[null]}""",
        """{"error":"The request has null for 'files[0]', which must be an object"}"""
    )]
    [TestCase(
        """{"op":"receive","now":"2026-03-01T00:00:00Z","files":[{"path":"a","base64":"?"}]}""",
        """{"error":"The request has \"?\" for 'files[0].base64', which must be base64 text"}"""
    )]
    [TestCase(
        """{"op":"receive","seq":6,"now":"2026-03-01T00:00:00Z","files":[]}""",
        """{"seq":6,"error":"Nothing came."}"""
    )]
    public void The_stdio_host_answers_each_request_once_and_goes_on(string request, string expected)
    {
        var replies = Serve(new Store(), $"\uFEFF{request}\r\n\r\n{request}");
        Assert.That(
            replies,
            Has.Length.EqualTo(2)
                .And.All.Matches<string>(reply =>
                    JsonElement.DeepEquals(JsonElement.Parse(reply), JsonElement.Parse(expected))
                )
        );
    }

    [Test]
    public void An_operation_of_another_role_is_unsupported() =>
        Assert.That(
            Serve(new NoRole(), """{"op":"list","now":"2026-03-01T00:00:00Z"}"""),
            Is.EqualTo(new[] { """{"error":"unsupported"}""" })
        );

    [TestCase(true, 0)]
    [TestCase(false, 1)]
    public void HTTP_sessions_are_apart_only_where_that_is_declared(bool declared, int seenByOther)
    {
        using var host = new HttpHost(() => new Store(declared ? ["sessions"] : []), AnyPort);
        using var one = new HttpConnection(new HttpEndpoint(host.Url), TimeSpan.FromMinutes(1));
        using var other = new HttpConnection(new HttpEndpoint(host.Url), TimeSpan.FromMinutes(1));

        one.Send(ReceiveOperation.Instance, new ReceiveRequest(Now, [new FileContent("Ærø", new byte[300_000])]));

        Assert.That(
            one.Send(ListOperation.Instance, new ListRequest(Now)).Warnings.Single().Id,
            Is.EqualTo(new MessageId("XX", "Ærø", 2026, 300_000))
        );
        Assert.That(other.Send(ListOperation.Instance, new ListRequest(Now)).Warnings, Has.Count.EqualTo(seenByOther));
    }

    [Test]
    public async Task The_HTTP_host_takes_only_POST()
    {
        using var host = new HttpHost(() => new Store(), AnyPort);
        using var client = new HttpEndpoint(host.Url).CreateClient();
        using var response = await client.GetAsync(host.Url);
        Assert.That(response.StatusCode, Is.EqualTo(HttpStatusCode.MethodNotAllowed));
    }

    [Test]
    public void The_stdio_host_refuses_a_request_that_never_ends()
    {
        using var output = new MemoryStream();

        StdioHost.Run(new Store(), new MemoryStream(new byte[129 << 20]), output, TextWriter.Null);

        Assert.That(Encoding.UTF8.GetString(output.ToArray()), Does.Contain("longer than the limit of 128 MiB"));
    }

    [Test]
    public async Task The_HTTP_host_refuses_a_request_by_the_length_that_it_states()
    {
        using var host = new HttpHost(() => new Store(), AnyPort);
        using var client = new TcpClient(host.Url.Host, host.Url.Port);
        using var reply = new StreamReader(client.GetStream());

        client
            .GetStream()
            .Write(
                Encoding.ASCII.GetBytes(
                    $"POST {host.Url.AbsolutePath} HTTP/1.1\r\nHost: {host.Url.Authority}\r\nContent-Length: {129 << 20}\r\n\r\n"
                )
            );

        Assert.That(await reply.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)), Does.StartWith("HTTP/1.1 413"));
    }

    [Test]
    public void A_port_in_use_is_named()
    {
        using var host = new HttpHost(() => new Store(), AnyPort);
        Assert.That(
            () => new HttpHost(() => new Store(), host.Url),
            Throws.TypeOf<IOException>().With.Message.StartsWith($"Cannot listen on {host.Url}")
        );
    }

    private static string[] Serve(IImplementation implementation, string requests)
    {
        using var output = new MemoryStream();
        StdioHost.Run(implementation, new MemoryStream(Encoding.UTF8.GetBytes(requests)), output, TextWriter.Null);
        return Encoding.UTF8.GetString(output.ToArray()).TrimEnd('\n').Split('\n');
    }

    private sealed class NoRole : IImplementation
    {
        public HelloReply Hello(HelloRequest request) => new("none", "1", []);
    }

    /// <summary>Lists each file that it gets, by its path and length.</summary>
    private sealed class Store(params string[] capabilities) : IReceiver
    {
        private readonly List<FileContent> files = [];

        public HelloReply Hello(HelloRequest request) => new("store", "1", ["receiver"], capabilities);

        public void Reset(ResetRequest request) => files.Clear();

        public ReceiveReply Receive(ReceiveRequest request)
        {
            files.AddRange(
                request.Files.Count > 0 ? request.Files : throw new InvalidOperationException("Nothing came.")
            );
            return new ReceiveReply();
        }

        public ListReply List(ListRequest request) =>
            new([
                .. files.Select(file => new ListedWarning(
                    new MessageId("XX", file.Path, 2026, file.Bytes.Length),
                    WarningStatus.InForce
                )),
            ]);
    }
}
