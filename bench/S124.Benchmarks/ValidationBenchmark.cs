using System.Diagnostics;
using System.Globalization;
using S124.Cli.Options;

namespace S124.Benchmarks;

/// <summary><c>s124 validate</c> with every check, against two xmllint processes that check the schema alone.</summary>
/// <remarks>
/// <c>S124_BENCH_FILES</c> sets the number of files. The schema is read from <c>../shared</c>, so run it from the root
/// of the checkout.
/// </remarks>
internal sealed class ValidationBenchmark : IBenchmark
{
    private const int Rounds = 3;
    private const string Schema = "../shared/field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd";

    public string Name => "validate";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var schema = File.Exists(Schema)
            ? Path.GetFullPath(Schema)
            : throw new FileNotFoundException($"This benchmark needs {Schema}, and xmllint.");
        var count = int.Parse(
            Environment.GetEnvironmentVariable("S124_BENCH_FILES") ?? "100000",
            CultureInfo.InvariantCulture
        );
        var all = scratch.CreateSubdirectory("all");
        var tenth = scratch.CreateSubdirectory("tenth");
        var names = new ValidationCorpus().Write(all, count);
        new ValidationCorpus().Write(tenth, count / 10);
        yield return new Figure(
            $"mean size of {count:N0} files",
            all.EnumerateFiles().Average(file => file.Length),
            "bytes"
        );

        // The two take turns, and the best round counts for each, so that neither pays for a cold cache or a busy
        // machine.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(_ => (Peer: Xmllint(schema, all, names), Ours: Validate(all, ".", count)))
            .ToList();
        var peer = rounds.Min(round => round.Peer.Seconds);
        var ours = rounds.Min(round => round.Ours.Seconds);
        yield return new Figure("two xmllint processes, schema alone", peer, "s");
        yield return new Figure("s124 validate, all checks", ours, "s");
        yield return new Figure("time against xmllint", ours / peer, "x", AtMost: 2);
        yield return new Figure(
            "processor time against xmllint",
            rounds.Min(round => round.Ours.ProcessorSeconds) / rounds.Min(round => round.Peer.ProcessorSeconds),
            "x"
        );
        yield return new Figure("peak memory", rounds.Max(round => round.Ours.Megabytes), "MB", AtMost: 500);
        yield return new Figure(
            "time against a tenth of the files",
            ours / Enumerable.Range(0, Rounds).Min(_ => Validate(tenth, ".", count / 10).Seconds),
            "x",
            AtMost: 11
        );

        var starts = Enumerable
            .Range(0, 9)
            .Select(index => Validate(all, names[index * 7], 1).Seconds)
            .Order()
            .ToList();
        yield return new Figure("one file from a cold start, median", starts[starts.Count / 2], "s", AtMost: 0.3);
    }

    private static Cost Xmllint(string schema, DirectoryInfo folder, List<string> names) =>
        Measure(
            [
                .. names
                    .Chunk((names.Count + 1) / 2)
                    .Select(half => new ProcessStartInfo(
                        "xmllint",
                        ["--nonet", "--noout", "--quiet", "--schema", schema, .. half]
                    )),
            ],
            folder,
            wanted: ""
        );

    private static Cost Validate(DirectoryInfo folder, string path, int files) =>
        Measure(
            [AdapterOptions.Self("validate", path)],
            folder,
            wanted: $"{files:N0} file{(files == 1 ? "" : "s")} checked: no findings."
        );

    /// <summary>Runs programs side by side. Each has to accept the files, and to print just what is wanted.</summary>
    private static Cost Measure(List<ProcessStartInfo> programs, DirectoryInfo folder, string wanted)
    {
        foreach (var program in programs)
        {
            program.WorkingDirectory = folder.FullName;
            program.RedirectStandardOutput = true;
        }

        var clock = Stopwatch.StartNew();
        var processes = programs.ConvertAll(program => Process.Start(program)!);
        var outputs = processes.ConvertAll(process => process.StandardOutput.ReadToEndAsync());
        var peak = 0L;
        var used = new double[processes.Count];
        while (processes.Find(process => !process.HasExited) is { } running)
        {
            running.WaitForExit(50);
            foreach (var (index, process) in processes.Index().Where(each => !each.Item.HasExited))
            {
                try
                {
                    process.Refresh();
                    peak = Math.Max(peak, process.PeakWorkingSet64);
                    used[index] = process.TotalProcessorTime.TotalSeconds;
                }
                catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
                {
                    // It has ended since it was asked.
                }
            }
        }

        var seconds = clock.Elapsed.TotalSeconds;
        foreach (var (process, output) in processes.Zip(outputs))
        {
            if (process.ExitCode != 0 || output.Result.Trim() != wanted)
            {
                var start = output.Result[..Math.Min(output.Result.Length, 2000)];
                throw new InvalidOperationException($"{process.StartInfo.FileName} did not accept the files: {start}");
            }

            process.Dispose();
        }

        return new Cost(seconds, used.Sum(), peak / 1e6);
    }

    private sealed record Cost(double Seconds, double ProcessorSeconds, double Megabytes);
}
