using System.Diagnostics;
using S124.Cli.Options;

namespace S124.Benchmarks;

/// <summary>One run of <c>s124</c> in a process of its own, from its start to its exit.</summary>
internal sealed record ToolRun(double Seconds, int ExitCode, string Output)
{
    /// <summary>Starts it with its three streams redirected.</summary>
    public static Process Start(IEnumerable<string> arguments, long? heapLimit = null)
    {
        var start = AdapterOptions.Self(arguments);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        if (heapLimit is { } limit)
        {
            start.Environment["DOTNET_GCHeapHardLimit"] = $"0x{limit:X}";
        }

        return Process.Start(start)!;
    }

    public static ToolRun Of(IEnumerable<string> arguments, long? heapLimit = null)
    {
        var started = Stopwatch.GetTimestamp();
        using var run = Start(arguments, heapLimit);
        var error = run.StandardError.ReadToEndAsync();
        var output = run.StandardOutput.ReadToEnd();
        run.WaitForExit();
        return new ToolRun(Stopwatch.GetElapsedTime(started).TotalSeconds, run.ExitCode, output + error.Result);
    }

    /// <summary>The time of a run that has to be made, and to exit with at most this code.</summary>
    public double SecondsIfAtMost(int exitCode) =>
        ExitCode <= exitCode ? Seconds : throw new InvalidOperationException($"s124 exited with {ExitCode}:\n{Output}");
}
