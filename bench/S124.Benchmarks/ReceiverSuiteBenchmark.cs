using System.Diagnostics;
using S124.Cli;

namespace S124.Benchmarks;

/// <summary>The whole <c>s124 run --role receiver</c>, report included, against the reference over stdio and in process.</summary>
internal sealed class ReceiverSuiteBenchmark : IBenchmark
{
    private const int Rounds = 3;

    public string Name => "receiver-suite";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var adapter = AdapterOptions.Self("adapter", "--stdio");
        var command = string.Join(' ', adapter.ArgumentList.Prepend(adapter.FileName).Select(word => $"\"{word}\""));
        yield return new Figure("in process", BestSeconds(scratch), "s");
        yield return new Figure("over stdio", BestSeconds(scratch, "--stdio", command), "s", AtMost: 5);
    }

    private static double BestSeconds(DirectoryInfo scratch, params string[] flags) => Enumerable.Range(0, Rounds).Min(_ =>
    {
        var start = AdapterOptions.Self(["run", "--role", "receiver", "--out", scratch.FullName, .. flags]);
        start.RedirectStandardOutput = true;
        var started = Stopwatch.GetTimestamp();
        using var run = Process.Start(start)!;
        var output = run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        return run.ExitCode == 0 ? Stopwatch.GetElapsedTime(started).TotalSeconds : throw new InvalidOperationException($"The run failed:\n{output}");
    });
}
