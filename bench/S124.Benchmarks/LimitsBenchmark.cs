using System.IO.Compression;

namespace S124.Benchmarks;

/// <summary>How soon input past each limit is refused, with the managed heap capped at 512 MB.</summary>
internal sealed class LimitsBenchmark : IBenchmark
{
    private const long HeapLimit = 512_000_000;

    public string Name => "limits";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var datasets = scratch.CreateSubdirectory("datasets");
        var line = new ValidationCorpus().Write(datasets, 100).Select(name => File.ReadAllText(Path.Combine(datasets.FullName, name))).First(gml => gml.Contains("<gml:posList>"));
        var positions = string.Concat(Enumerable.Range(0, 2_000).Select(index => index % 2 == 0 ? "80 -80 " : "-80 80 "));
        (string What, string[] Arguments)[] cases =
        [
            ("a file of 40 MB", ["validate", Text("large.gml", $"<a>{new string('x', 40 << 20)}</a>")]),
            ("100,000 levels of XML", ["validate", Text("deep.gml", string.Concat(Enumerable.Repeat("<a>", 100_000)))]),
            ("2,000,000 elements", ["validate", Text("wide.gml", $"<a>{string.Concat(Enumerable.Repeat("<b/>", 2_000_000))}</a>")]),
            ("a line that would need millions of vertices", ["validate", Text("124XX00LONG.GML", line.Replace("<gml:posList>", $"<gml:posList>{positions}"))]),
            ("a ZIP file of 30,000 entries", ["validate", Zip("many.zip", entries: 30_000, megabytes: 0)]),
            ("a ZIP file that expands to 1 GB", ["validate", Zip("bomb.zip", entries: 1, megabytes: 1_000)]),
            ("a reply that never ends", ["run", "--stdio", "cat /dev/zero", "--out", scratch.FullName]),
        ];
        foreach (var (what, arguments) in cases)
        {
            var run = ToolRun.Of(arguments, HeapLimit);
            yield return run.ExitCode is 1 or 2 && !run.Output.Contains("   at ", StringComparison.Ordinal)
                ? new Figure(what, run.Seconds, "s", AtMost: 2)
                : throw new InvalidOperationException($"{what} was not refused, and s124 exited with {run.ExitCode}:\n{run.Output}");
        }

        string Text(string name, string text)
        {
            File.WriteAllText(Path.Combine(scratch.FullName, name), text);
            return Path.Combine(scratch.FullName, name);
        }

        string Zip(string name, int entries, int megabytes)
        {
            using var zip = ZipFile.Open(Path.Combine(scratch.FullName, name), ZipArchiveMode.Create);
            var megabyte = new byte[1 << 20];
            for (var index = 0; index < entries; index++)
            {
                using var entry = zip.CreateEntry($"S100_ROOT/{index}.GML", CompressionLevel.Fastest).Open();
                for (var written = 0; written < megabytes; written++)
                {
                    entry.Write(megabyte);
                }
            }

            return Path.Combine(scratch.FullName, name);
        }
    }
}
