using System.Diagnostics;
using System.Text;
using S124.Reports;
using S124.Results;

namespace S124.Workflows.Plugfests;

/// <summary>Makes each run of a plugfest in its own process, so that a crash leaves the others alone.</summary>
/// <param name="tool">Gives the way to start <c>s124</c> with some arguments.</param>
/// <param name="workingDirectory">Where the paths and commands of the plugfest's file start.</param>
internal sealed class EntrantRunner(
    Func<IEnumerable<string>, ProcessStartInfo> tool,
    string workingDirectory,
    CancellationToken cancellation
)
{
    private const int LongestProblem = 2_000;

    /// <summary>Runs <c>s124 run</c>, and puts what it writes into the folder.</summary>
    /// <param name="mayJudgeNothing">Whether a complete run counts even if none of its scenarios could be run.</param>
    public EntrantRun Run(IEnumerable<string> arguments, string folder, bool mayJudgeNothing)
    {
        if (cancellation.IsCancellationRequested)
        {
            return EntrantRun.Interrupted;
        }

        // The folder may hold the results of an earlier plugfest. Those stay until new ones replace them, but must
        // not be read as this run's. So the run writes into an empty folder.
        var empty = Directory.CreateDirectory(OutputFolder.TemporaryName(folder)).FullName;
        try
        {
            var (exitCode, stderr) = RunTool(["run", .. arguments, "--out", empty]);
            if (cancellation.IsCancellationRequested)
            {
                return EntrantRun.Interrupted;
            }

            var results = MoveResults(from: empty, to: folder);
            var hasVerdict = exitCode is ExitCodes.Success or ExitCodes.Failure;
            var wasMade = results is { Run.Complete: true } && (hasVerdict || mayJudgeNothing);
            return new EntrantRun(results, wasMade ? null : Problem(exitCode, stderr.Replace(empty, folder)));
        }
        finally
        {
            Directory.Delete(empty, recursive: true);
        }
    }

    /// <summary>Null if the run wrote no results.</summary>
    private static RunResults? MoveResults(string from, string to)
    {
        if (!File.Exists(Path.Combine(from, OutputFolder.ResultsFile)))
        {
            return null;
        }

        Directory.CreateDirectory(to);
        foreach (var file in OwnFiles.OfARun.Select(name => Path.Combine(from, name)))
        {
            File.Move(file, Path.Combine(to, Path.GetFileName(file)), overwrite: true);
        }

        return ResultsJson.Read(Path.Combine(to, OutputFolder.ResultsFile));
    }

    private static string Problem(int exitCode, string stderr)
    {
        var message = ToolMessage.FindIn(stderr) ?? $"Its run ended with exit code {exitCode}. {stderr}";
        return Visible.Start(message.Trim(), LongestProblem);
    }

    private (int ExitCode, string Stderr) RunTool(IEnumerable<string> arguments)
    {
        var start = tool(arguments);
        start.WorkingDirectory = workingDirectory;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardErrorEncoding = Encoding.UTF8;
        using var process = Process.Start(start)!;
        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        process.BeginOutputReadLine();
        var stderr = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, stderr);
    }
}
