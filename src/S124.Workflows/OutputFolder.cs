using System.Text;
using S124.Conformance.Core.Questions;
using S124.Reports;
using S124.Results;

namespace S124.Workflows;

/// <summary>
/// The folder of <c>--out</c>. A file in it is replaced whole or not at all, so a full disk or a kill leaves the
/// earlier file. A user's own file that has the name of a report is never replaced.
/// </summary>
internal sealed class OutputFolder
{
    public const string ResultsFile = "results.json";
    public const string PageFile = "index.html";
    public const string SummaryFile = "summary.md";

    /// <summary>Creates the folder at once, so that a bad one is refused before the work and not after it.</summary>
    public OutputFolder(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new UsageException($"--out needs a folder, and '{path}' is not one.");
        }

        GivenPath = path;
        FullPath = Directory.CreateDirectory(path).FullName;
    }

    /// <summary>The path as the user wrote it.</summary>
    public string GivenPath { get; }

    public string FullPath { get; }

    /// <summary>The folder for a run's results and reports. A file in their way is refused before the work.</summary>
    public static OutputFolder ForReports(string path) => For(path, OwnFiles.OfARun);

    /// <summary>The folder for files of these names. A file in their way is refused before the work.</summary>
    public static OutputFolder For(string path, params IEnumerable<string> names)
    {
        var folder = new OutputFolder(path);
        OwnFiles.RequireReplaceable(names.Select(name => Path.Combine(path, name)));
        return folder;
    }

    /// <summary>A name beside the target, for a file or folder that is not complete yet.</summary>
    public static string TemporaryName(string target) => $"{target}.{Environment.ProcessId}.tmp";

    /// <summary>Writes <c>results.json</c> and the reports, and gives the path of the page.</summary>
    public string Save(RunResults results)
    {
        var json = Task.Run(() => ResultsJson.Write(results));
        var reports = Reports(results);
        Write([(ResultsFile, json.GetAwaiter().GetResult()), .. reports]);
        return Path.Combine(FullPath, PageFile);
    }

    public IReadOnlyList<string> SaveReports(RunResults results) => Write(Reports(results));

    /// <summary>Writes one file, and gives its full path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Write(string, string)"/>
    public string Write(string name, byte[] bytes) => Write([(name, bytes)])[0];

    /// <summary>Writes a file that may be too large for memory. It gets its name only when it is complete.</summary>
    public string Write(string name, Action<Stream> fill)
    {
        var target = Path.Combine(FullPath, name);
        try
        {
            using (var stream = File.Create(TemporaryName(target)))
            {
                fill(stream);
            }

            File.Move(TemporaryName(target), target, overwrite: true);
            return target;
        }
        finally
        {
            DeleteTemporary(target);
        }
    }

    /// <summary>Replaces none of the files until all are on the disk. Gives their full paths.</summary>
    public IReadOnlyList<string> Write(IReadOnlyList<(string Name, byte[] Bytes)> files)
    {
        var targets = files.Select(file => Path.Combine(FullPath, file.Name)).ToList();
        OwnFiles.RequireReplaceable(targets);
        try
        {
            foreach (var (file, target) in files.Zip(targets))
            {
                WriteTemporary(target, file.Bytes);
            }

            targets.ForEach(target => File.Move(TemporaryName(target), target, overwrite: true));
            return targets;
        }
        catch
        {
            targets.ForEach(DeleteTemporary);
            throw;
        }
    }

    private static void DeleteTemporary(string target)
    {
        if (File.Exists(TemporaryName(target)))
        {
            File.Delete(TemporaryName(target));
        }
    }

    private static void WriteTemporary(string target, byte[] bytes)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using var temporary = File.OpenHandle(TemporaryName(target), FileMode.Create, FileAccess.Write);
            RandomAccess.Write(temporary, bytes, fileOffset: 0);

            // A network disk may report that it is full only on a flush. A flush is slow, so it is made only where
            // there is an earlier file to lose.
            if (File.Exists(target))
            {
                RandomAccess.FlushToDisk(temporary);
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
            (PageFile, Encoding.UTF8.GetBytes(HtmlReport.Render(results, OpenQuestion.Texts))),
            ("junit.xml", Encoding.UTF8.GetBytes(JUnitReport.Render(results))),
            (SummaryFile, Encoding.UTF8.GetBytes(MarkdownReport.Render(results))),
        ];
}
