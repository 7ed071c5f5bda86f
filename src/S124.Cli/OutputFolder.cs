using System.Text;
using S124.Reports;
using S124.Results;

namespace S124.Cli;

/// <summary>The folder of <c>--out</c>. A file in it is replaced whole or not at all, so a full disk or a kill leaves the earlier one.</summary>
internal sealed class OutputFolder
{
    private readonly string path;

    /// <summary>Creates the folder now, so that a bad one is refused before the work and not after it.</summary>
    public OutputFolder(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new UsageException($"--out needs a folder, and '{path}' is not one.");
        }

        this.path = Directory.CreateDirectory(path).FullName;
    }

    /// <summary>Writes <c>results.json</c> and the reports, and gives the path of the page.</summary>
    public string Save(RunResults results) => Write([("results.json", ResultsJson.Write(results)), .. Reports(results)])[1];

    public IReadOnlyList<string> SaveReports(RunResults results) => Write(Reports(results));

    public string Write(string name, string text) => Write([(name, Encoding.UTF8.GetBytes(text))])[0];

    /// <summary>Replaces none of the files until all are on the disk.</summary>
    public IReadOnlyList<string> Write(IReadOnlyList<(string Name, byte[] Bytes)> files)
    {
        var moves = files.Select(file => (file.Bytes, Target: Path.Combine(path, file.Name), Draft: Path.Combine(path, $"{file.Name}.{Environment.ProcessId}.tmp"))).ToList();
        try
        {
            foreach (var (bytes, _, draft) in moves)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(draft)!);
                File.WriteAllBytes(draft, bytes);
            }

            moves.ForEach(move => File.Move(move.Draft, move.Target, overwrite: true));
            return moves.ConvertAll(move => move.Target);
        }
        finally
        {
            moves.FindAll(move => File.Exists(move.Draft)).ForEach(move => File.Delete(move.Draft));
        }
    }

    private static List<(string, byte[])> Reports(RunResults results) =>
    [
        ("index.html", Encoding.UTF8.GetBytes(HtmlReport.Render(results))),
        ("junit.xml", Encoding.UTF8.GetBytes(JUnitReport.Render(results))),
        ("summary.md", Encoding.UTF8.GetBytes(MarkdownReport.Render(results))),
    ];
}
