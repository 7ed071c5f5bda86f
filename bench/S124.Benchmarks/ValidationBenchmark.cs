using System.Diagnostics;
using S124.Cli.Options;
using S124.Xml;

namespace S124.Benchmarks;

/// <summary><c>s124 validate</c> with every check, against two xmllint processes that check the schema alone.</summary>
/// <remarks>The schema and the real warnings are read from <c>../shared</c>, so run it from the root of the checkout.</remarks>
internal sealed class ValidationBenchmark : IBenchmark
{
    private const int Rounds = 3;
    private const int GeneratedFiles = 30_000;
    private const string Schema = "../shared/field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd";
    private const string RealWarnings = "../shared/field/nga";

    public string Name => "validate";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        if (!File.Exists(Schema))
        {
            throw new FileNotFoundException($"This benchmark needs {Schema}, {RealWarnings} and xmllint.");
        }

        var generated = scratch.CreateSubdirectory("generated");
        var seconds = ToolRun
            .Of(["generate", "--cases", $"{GeneratedFiles}", "--invalid", "10", "--out", generated.FullName])
            .SecondsIfAtMost(0);
        yield return new Figure("generate", GeneratedFiles / seconds, "files a second", AtLeast: 1000);

        // A message that states no time of issue needs one.
        var real = scratch.CreateSubdirectory("real");
        ToolRun
            .Of(["convert", RealWarnings, "--issued", "2023-04-01T00:00:00Z", "--out", real.FullName])
            .SecondsIfAtMost(0);

        var figures = Compare("generated", generated, ["valid", "invalid"], bound: 1.5)
            .Concat(Compare("real", real, ["."], bound: 1));
        foreach (var figure in figures)
        {
            yield return figure;
        }

        var starts = real.EnumerateFiles().Take(9).Select(file => Validate(real, [file.Name]).Seconds).Order().ToList();
        yield return new Figure("one file from a cold start, median", starts[starts.Count / 2], "s", AtMost: 0.3);
    }

    private static IEnumerable<Figure> Compare(string corpus, DirectoryInfo folder, string[] paths, double bound)
    {
        var files = folder.GetFiles("*.GML", SearchOption.AllDirectories);
        var names = files.Select(file => Path.GetRelativePath(folder.FullName, file.FullName)).ToList();

        // The two take turns, and the best round counts for each, so that neither pays for a cold cache or a busy
        // machine.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => (Peer: Xmllint(folder, names), Ours: Validate(folder, paths)))
            .ToList();
        var peer = rounds.Min(round => round.Peer.Seconds);
        var ours = rounds.Min(round => round.Ours.Seconds);
        var parsing = Enumerable.Range(0, Rounds).Min(_ => SecondsToParse(files));
        yield return new Figure(
            $"{corpus}: mean size of {files.Length:N0} files",
            files.Average(file => file.Length),
            "bytes"
        );
        yield return new Figure($"{corpus}: two xmllint processes, schema alone", peer, "s");
        yield return new Figure($"{corpus}: s124 validate, all checks", ours, "s");
        yield return new Figure($"{corpus}: time against xmllint", ours / peer, "x", AtMost: bound);
        yield return new Figure($"{corpus}: parsing alone, once warm, against xmllint", parsing / peer, "x");
        yield return new Figure($"{corpus}: peak memory", rounds.Max(round => round.Ours.Megabytes), "MB", AtMost: 500);
    }

    private static double SecondsToParse(FileInfo[] files)
    {
        var clock = Stopwatch.StartNew();
        Parallel.ForEach(files, new ParallelOptions { MaxDegreeOfParallelism = 2 }, file =>
            XmlTree.Load(file.FullName)
        );
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>xmllint exits with up to 4 where a file is not well formed, or not valid.</summary>
    private static Cost Xmllint(DirectoryInfo folder, List<string> names)
    {
        string[] options = ["--nonet", "--noout", "--quiet", "--schema", Path.GetFullPath(Schema)];
        var halves = names.Index().GroupBy(name => name.Index % 2, name => name.Item);
        return Measure(
            [.. halves.Select(half => new ProcessStartInfo("xmllint", [.. options, .. half]))],
            folder,
            highestExitCode: 4
        );
    }

    private static Cost Validate(DirectoryInfo folder, string[] paths) =>
        Measure([AdapterOptions.Self(["validate", .. paths, "--format", "json"])], folder, highestExitCode: 1);

    /// <summary>Runs programs side by side.</summary>
    private static Cost Measure(List<ProcessStartInfo> programs, DirectoryInfo folder, int highestExitCode)
    {
        foreach (var program in programs)
        {
            program.WorkingDirectory = folder.FullName;
            program.RedirectStandardOutput = true;
            program.RedirectStandardError = true;
        }

        var clock = Stopwatch.StartNew();
        var processes = programs.ConvertAll(program => Process.Start(program)!);
        var errors = processes.ConvertAll(process => process.StandardError.ReadToEndAsync());
        processes.ForEach(process => process.StandardOutput.BaseStream.CopyToAsync(Stream.Null));
        var peak = 0L;
        while (processes.Find(process => !process.HasExited) is { } running)
        {
            running.WaitForExit(50);
            peak = Math.Max(peak, PeakMemoryOf(running));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        foreach (var (process, error) in processes.Zip(errors))
        {
            if (process.ExitCode > highestExitCode)
            {
                throw new InvalidOperationException($"{process.StartInfo.FileName} did not run: {error.Result}");
            }

            process.Dispose();
        }

        return new Cost(seconds, peak / 1e6);
    }

    private static long PeakMemoryOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has ended since it was asked.
            return 0;
        }
    }

    private sealed record Cost(double Seconds, double Megabytes);
}
