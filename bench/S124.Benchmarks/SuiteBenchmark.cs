using S124.Cli.Options;

namespace S124.Benchmarks;

/// <summary>
/// The whole of <c>s124 run</c> against the reference, on one job and with its report. The best of three rounds counts.
/// </summary>
internal sealed class SuiteBenchmark : IBenchmark
{
    private const string Plain = "not @signed and not @slow";

    public string Name => "suite";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var adapter = AdapterOptions.Self("adapter", "--stdio");
        var command = string.Join(' ', adapter.ArgumentList.Prepend(adapter.FileName).Select(word => $"\"{word}\""));
        var inProcess = Seconds("--role", "receiver", "--tags", Plain);
        var overStdio = Seconds("--role", "receiver", "--tags", Plain, "--stdio", command);
        yield return new Figure("the receiver suite over stdio", overStdio, "s", AtMost: 5);
        yield return new Figure("the same against the run in process", overStdio / inProcess, "x");
        yield return new Figure("every role", Seconds("--tags", Plain), "s", AtMost: 15);
        yield return new Figure("the signed rerun and @slow", Seconds("--tags", "@signed or @slow"), "s");

        double Seconds(params string[] flags) =>
            Enumerable
                .Range(0, 3)
                .Min(_ => ToolRun.Of(["run", "--jobs", "1", "--out", scratch.FullName, .. flags]).SecondsIfAtMost(0));
    }
}
