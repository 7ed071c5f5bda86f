using System.Diagnostics;
using System.Net.Sockets;
using System.Text;

namespace S124.Benchmarks;

/// <summary>
/// How soon input past each limit of docs/limits.md is refused, with the managed heap capped at 512 MB.
/// </summary>
internal sealed class LimitsBenchmark : IBenchmark
{
    private const long HeapLimit = 512_000_000;
    private const int Seconds = 2;

    public string Name => "limits";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var input = new OversizedInput(scratch);
        var commands = DatasetsAndSets(input).Concat(OtherInputs(input, Path.Combine(scratch.FullName, "out")));
        foreach (var (what, refusal, arguments) in commands)
        {
            var run = ToolRun.Of(arguments, HeapLimit);
            yield return Refused(
                what,
                run.Seconds,
                refusal,
                run.ExitCode is 1 or 2 ? run.Output : $"Exit code {run.ExitCode}"
            );
        }

        string[] host = ["adapter", "--http", "http://127.0.0.1:0/"];
        string[] serve = ["serve", input.Datasets, "--port", "0"];
        yield return EndlessLine();
        yield return Request("an endless request to the HTTP host", host, "/", endless: true, "413");
        yield return Request(
            "an endless request to the service",
            serve,
            "/secom/v2/object/search",
            endless: true,
            "413"
        );
        yield return Request(
            "a query of 100 KB to the service",
            serve,
            $"/secom/v2/object?geometry={new string('1', 100_000)}",
            endless: false,
            "414"
        );
    }

    private static IEnumerable<(string What, string Refusal, string[] Arguments)> DatasetsAndSets(
        OversizedInput input
    ) =>
        [
            ("an XML file of 2 GB", "the limit is", ["validate", input.Zeros("large.gml")]),
            ("100,000 levels of XML", "100 deep", ["validate", input.Repeated("deep.gml", "<a>", 100_000)]),
            ("2,000,000 elements", "1,000,000 elements", ["validate", input.Repeated("wide.gml", "<b/>", 2_000_000)]),
            ("entities that expand to 10 GB", "DOCTYPE", ["validate", input.Entities()]),
            ("curves nested 10,000 deep", "32 deep", ["validate", input.Chain(levels: 10_000, uses: 1)]),
            (
                "references that expand to a billion curves",
                "four times its size",
                ["validate", input.Chain(levels: 30, uses: 2)]
            ),
            (
                "a line that would need millions of vertices, which is traced less finely",
                "124XX00LONG.GML",
                ["validate", input.LongLine()]
            ),
            (
                "a ZIP file of 30,000 entries",
                "20,000 files",
                ["validate", input.Zip("many.zip", entries: 30_000, megabytes: 0)]
            ),
            (
                "a ZIP file that expands to 1 GB",
                "256 MB",
                ["validate", input.Zip("bomb.zip", entries: 1, megabytes: 1_000)]
            ),
            (
                "a catalogue of 50,000 signatures",
                "40,000 signatures",
                ["validate", input.Set("digitalSignatureValue", copies: 50_000)]
            ),
            (
                "a catalogue of 1,000 certificates",
                "100 certificates",
                ["validate", input.Set("certificate", copies: 1_000)]
            ),
            (
                "signatures over 30 GB",
                "under its signatures",
                ["validate", input.Set("digitalSignatureValue", copies: 1_000, megabytes: 30)]
            ),
        ];

    private static IEnumerable<(string What, string Refusal, string[] Arguments)> OtherInputs(
        OversizedInput input,
        string output
    )
    {
        string[] run = ["run", "--out", output];
        var step = input.Text(
            "step.feature",
            "@reader\nFeature: Large\nScenario: Large\nWhen the reader is given \"step.gml\""
        );
        input.Zeros("step.gml");
        return
        [
            ("a route file of 2 GB", "32 MB", ["status", input.Datasets, "--route", input.Zeros("route.rtz")]),
            ("trusted certificates of 2 GB", "1 MB", ["status", input.Datasets, "--trust", input.Zeros("roots.pem")]),
            (
                "a feature catalogue of 2 GB",
                "32 MiB",
                ["validate", input.Datasets, "--feature-catalogue", input.Zeros("catalogue.xml")]
            ),
            ("a declaration of 2 GB", "32 MiB", ["verify", input.Zeros("declaration.html")]),
            ("a feature file of 2 GB", "16 MiB", [.. run, "--features", input.Zeros("large.feature")]),
            ("an answer sheet of 2 GB", "16 MiB", [.. run, "--answers", input.Zeros("answers.csv")]),
            ("a step's file of 2 GB", "64 MiB", [.. run, "--features", step]),
            ("a plugfest's file of 2 GB", "1 MiB", ["plugfest", input.Zeros("plugfest.json"), "--out", output]),
            ("a results file of 2 GB", "1000 MiB", ["report", input.Zeros("results.json")]),
            ("an endless reply", "32 MiB", [.. run, "--stdio", "cat /dev/zero"]),
            ("endless output on stderr", "32 MiB to its stderr", [.. run, "--stdio", "sh -c 'cat /dev/zero >&2'"]),
        ];
    }

    private static Figure Refused(string what, double seconds, string refusal, string said) =>
        said.Contains(refusal, StringComparison.Ordinal) && !said.Contains("   at ", StringComparison.Ordinal)
            ? new Figure(what, seconds, "s", AtMost: Seconds)
            : throw new InvalidOperationException($"For {what}, s124 did not say '{refusal}':\n{said}");

    private static Figure EndlessLine()
    {
        var clock = Stopwatch.StartNew();
        using var host = ToolRun.Start(["adapter", "--stdio"], HeapLimit);
        _ = Task.Run(() => Flood(host.StandardInput.BaseStream, new byte[1 << 20]));
        var reply = host.StandardOutput.ReadLine() ?? host.StandardError.ReadToEnd();
        return Refused("an endless request to the stdio host", clock.Elapsed.TotalSeconds, "128 MiB", reply);
    }

    /// <summary>Timed from when the server listens.</summary>
    private static Figure Request(string what, string[] command, string target, bool endless, string status)
    {
        using var server = ToolRun.Start(command, HeapLimit);
        try
        {
            var url = new Uri(server.StandardOutput.ReadLine()!.Split(' ')[^1]);
            var clock = Stopwatch.StartNew();
            using var client = new TcpClient(url.Host, url.Port) { ReceiveTimeout = 60_000 };
            var stream = client.GetStream();
            var body = endless ? "Transfer-Encoding: chunked" : "Content-Length: 0";
            stream.Write(Encoding.ASCII.GetBytes($"POST {target} HTTP/1.1\r\nHost: {url.Authority}\r\n{body}\r\n\r\n"));
            if (endless)
            {
                _ = Task.Run(() => Flood(stream, [.. "10000\r\n"u8, .. new byte[0x10000], .. "\r\n"u8]));
            }

            using var reply = new StreamReader(stream);
            var line = reply.ReadLine() ?? "";
            return Refused(what, clock.Elapsed.TotalSeconds, status, line);
        }
        finally
        {
            server.Kill();
        }
    }

    /// <summary>Writes until the other side closes the stream.</summary>
    private static void Flood(Stream stream, byte[] piece)
    {
        try
        {
            while (true)
            {
                stream.Write(piece);
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException) { }
    }
}
