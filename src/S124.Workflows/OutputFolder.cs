using System.Text;
using S124.Reports;
using S124.Results;

namespace S124.Workflows;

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
    public string Save(RunResults results)
    {
        var json = Task.Run(() => ResultsJson.Write(results));
        var reports = Reports(results);
        return Write([("results.json", json.GetAwaiter().GetResult()), .. reports])[1];
    }

    public IReadOnlyList<string> SaveReports(RunResults results) => Write(Reports(results));

    public string Write(string name, string text) => Write([(name, Encoding.UTF8.GetBytes(text))])[0];

    /// <summary>Replaces none of the files until all are on the disk.</summary>
    public IReadOnlyList<string> Write(IReadOnlyList<(string Name, byte[] Bytes)> files)
    {
        var targets = files.Select(file => Path.Combine(path, file.Name)).ToList();
        try
        {
            foreach (var (file, target) in files.Zip(targets))
            {
                WriteDraft(target, file.Bytes);
            }

            targets.ForEach(target => File.Move(Draft(target), target, overwrite: true));
            return targets;
        }
        finally
        {
            targets.Select(Draft).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }

    private static string Draft(string target) => $"{target}.{Environment.ProcessId}.tmp";

    private static void WriteDraft(string target, byte[] bytes)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var draft = File.OpenHandle(Draft(target), FileMode.Create, FileAccess.Write);
            RandomAccess.Write(draft, bytes, fileOffset: 0);

            // A network disk may say that it is full only now. The wait is worth it where there is an earlier file to lose.
            if (File.Exists(target))
            {
                RandomAccess.FlushToDisk(draft);
            }
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            var cause =
                failure is ArgumentOutOfRangeException ? "It is larger than a file there may be." : failure.Message;
            throw new IOException($"{target} cannot be written, so no file was replaced. {cause}", failure);
        }
    }

    private static List<(string, byte[])> Reports(RunResults results) =>
        [
            ("index.html", Encoding.UTF8.GetBytes(HtmlReport.Render(results))),
            ("junit.xml", Encoding.UTF8.GetBytes(JUnitReport.Render(results))),
            ("summary.md", Encoding.UTF8.GetBytes(MarkdownReport.Render(results))),
        ];
}
