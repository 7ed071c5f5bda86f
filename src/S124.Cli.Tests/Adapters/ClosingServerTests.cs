using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Roles.Services.Http;
using S124.Results;

namespace S124.Cli.Tests.Adapters;

/// <summary>Python's stock <c>http.server</c>, which closes each connection after one reply.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class ClosingServerTests
{
    /// <summary>Serves the Python example, logs each request, and drops those to /drop without a reply.</summary>
    private const string Script = """
        import json, sys, time
        from http.server import BaseHTTPRequestHandler, HTTPServer
        sys.path.insert(0, sys.argv[1])
        import adapter
        receiver = adapter.Adapter()
        class Handler(BaseHTTPRequestHandler):
            protocol_version = sys.argv[2]
            def do_POST(self):
                body = self.rfile.read(int(self.headers.get('Content-Length', 0)))
                with open(sys.argv[3], 'a') as log:
                    print(self.command, self.path, body.decode().strip(), file=log)
                self.close_connection = True
                if self.path != '/drop':
                    reply = json.dumps(receiver.answer(json.loads(body)) if body else {}).encode()
                    self.send_response(200)
                    self.send_header('Content-Length', str(len(reply)))
                    self.end_headers()
                    self.wfile.write(reply)
                    time.sleep(0.005)  # The next request is on its way before the connection closes.
            do_GET = do_DELETE = do_POST
            def log_message(self, *args):
                pass
        server = HTTPServer(('127.0.0.1', 0), Handler)
        print(server.server_port, flush=True)
        server.serve_forever()
        """;

    [TestCase("HTTP/1.0")]
    [TestCase("HTTP/1.1")]
    public void An_adapter_gets_the_outcomes_of_stdio_and_each_request_once(string version)
    {
        using var server = new PythonServer(version);
        var example = Repository.Path("examples/python-receiver/adapter.py");

        var overHttp = Outcomes("--http", server.Url);

        Assert.That(
            overHttp,
            Is.Not.Empty.And.EqualTo(Outcomes("--stdio", $"\"{Prerequisite.Python()}\" \"{example}\""))
        );
        Assert.That(server.Requests, Is.Unique.And.Length.GreaterThan(20));
    }

    [Test]
    public void A_service_gets_each_request_once_even_if_it_does_not_answer()
    {
        using var server = new PythonServer("HTTP/1.0");
        var client = new ServiceClient(new ServiceEndpoint(server.Url), "secom");

        var statuses = Enumerable
            .Range(0, 20)
            .Select(index => client.Send(HttpMethod.Post, $"{index}").Status)
            .ToList();
        Assert.That(() => client.Send(HttpMethod.Delete, "drop"), Throws.TypeOf<AdapterException>());
        Assert.That(() => client.Send(HttpMethod.Get, "drop"), Throws.TypeOf<AdapterException>());

        Assert.That(statuses, Is.All.EqualTo(200));
        Assert.That(server.Requests, Is.Unique.And.Length.EqualTo(22));
    }

    private static List<(string, Outcome)> Outcomes(params string[] adapter)
    {
        using var folder = new ScratchFolder();
        string[] selection = ["--features", "features/receiver/5-no-message-on-hand.feature"];
        var ran = Tool.Run(["run", "--out", folder.Path, .. selection, .. adapter]);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        return [.. ResultsJson.Read(folder["results.json"]).Scenarios.Select(result => (result.Id, result.Outcome))];
    }

    private sealed class PythonServer : IDisposable
    {
        private readonly ScratchFolder folder = new();
        private readonly Process process;

        public PythonServer(string version)
        {
            var example = Repository.Path("examples/python-receiver");
            string[] arguments = [folder.Write("server.py", Script), example, version, folder["requests.log"]];
            var start = new ProcessStartInfo(Prerequisite.Python(), arguments) { RedirectStandardOutput = true };
            process = Process.Start(start)!;
            Url = $"http://127.0.0.1:{process.StandardOutput.ReadLine()}/";
        }

        public string Url { get; }

        public string[] Requests => File.ReadAllLines(folder["requests.log"]);

        public void Dispose()
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
            folder.Dispose();
        }
    }
}
