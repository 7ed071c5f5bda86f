using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;

namespace S124.Benchmarks;

/// <summary>
/// What the stdio client adds to the cost of moving its bytes. Both it and a bare loop talk to the same program, which gives each line one
/// ready reply.
/// </summary>
internal sealed class ProtocolBenchmark : IBenchmark
{
    private const int Rounds = 300;
    private const int Requests = 250;

    private const string Echo = """
        import os, sys
        os.write(1, b'{"name":"echo","version":"1","roles":[]}\n' if sys.stdin.buffer.readline() else b'')
        reply = sys.argv[1].encode() + b'\n'
        for line in sys.stdin.buffer:
            os.write(1, reply)
        """;

    public string Name => "protocol";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var now = new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);
        var warnings = Enumerable
            .Range(1, 3)
            .Select(number =>
                $$"""{"id":{"agency":"XX","series":"NAVAREA I","year":2026,"number":{{number}}},"status":"in-force"}"""
            );
        return
        [
            .. Compare(
                "receive, a 5 KB dataset",
                ReceiveOperation.Instance,
                new ReceiveRequest(now, [new FileContent("124XX00A1.GML", new byte[5000])]),
                "{}"
            ),
            .. Compare(
                "list, three warnings",
                ListOperation.Instance,
                new ListRequest(now),
                $$"""{"warnings":[{{string.Join(',', warnings)}}]}"""
            ),
        ];
    }

    private static Figure[] Compare<TRequest, TReply>(
        string what,
        Operation<TRequest, TReply> operation,
        TRequest request,
        string reply
    )
    {
        var start = new ProcessStartInfo(OperatingSystem.IsWindows() ? "python" : "python3", ["-c", Echo, reply])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using var writer = new MessageWriter();
        writer.Start(1, operation.Name);
        writer.End(request, operation.RequestType);

        using var client = new StdioConnection(start, TimeSpan.FromMinutes(1));
        using var bare = Process.Start(start)!;

        // The two take turns, and each keeps its best round, so that other work on the machine favours neither.
        var (ours, theirs) = (double.MaxValue, double.MaxValue);
        for (var round = 0; round < Rounds; round++)
        {
            ours = Math.Min(ours, Microseconds(() => client.Send(operation, request)));
            theirs = Math.Min(
                theirs,
                Microseconds(() =>
                {
                    bare.StandardInput.BaseStream.Write(writer.Line.Span);
                    bare.StandardInput.BaseStream.Flush();
                    bare.StandardOutput.ReadLine();
                })
            );
        }

        bare.StandardInput.Close();
        return
        [
            new($"{what}: client", ours, "µs"),
            new($"{what}: bare lines", theirs, "µs"),
            new($"{what}: ratio", ours / theirs, "x", AtMost: 2),
        ];
    }

    private static double Microseconds(Action exchange)
    {
        var started = Stopwatch.GetTimestamp();
        for (var count = 0; count < Requests; count++)
        {
            exchange();
        }

        return Stopwatch.GetElapsedTime(started).TotalMicroseconds / Requests;
    }
}
