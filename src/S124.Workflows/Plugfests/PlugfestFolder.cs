using System.Security.Cryptography;
using System.Text.RegularExpressions;
using S124.Results.Plugfests;

namespace S124.Workflows.Plugfests;

/// <summary>The output folder of a plugfest. What an earlier plugfest left there is removed, and nothing else is.</summary>
/// <param name="output">Its full path.</param>
internal sealed partial class PlugfestFolder(PlugfestFile file, string output)
{
    private string Feed => Path.Combine(output, PlugfestFile.FeedFolder);

    /// <exception cref="UsageException">A user's file is in the way, or a private key would lie among the reports.</exception>
    public void RequireUsable()
    {
        foreach (var entrant in file.Entrants)
        {
            OwnFiles.RequireReplaceable([.. ReportsIn(entrant.Key), .. ReportsIn(entrant.Key, Participant.FedFolder)]);
            var feature = Path.Combine(Feed, $"{entrant.Key}.feature");
            if (File.Exists(feature) && !IsFeed(feature))
            {
                throw OwnFiles.NotOurs(feature);
            }

            foreach (var (_, authority) in entrant.Flags.Where(pair => pair.Flag == "--authority"))
            {
                AuthorityFolder.RequireOutsideReports(Path.Combine(file.Folder, authority), output);
            }
        }
    }

    /// <summary>Has to be called while the earlier plugfest's page is still there, since that names its entrants.</summary>
    /// <param name="feedFiles">The full paths of all that this plugfest wrote into its feed.</param>
    public void RemoveStale(IReadOnlyList<Participant> participants, IEnumerable<string> feedFiles)
    {
        var unfed = participants.Where(participant => participant is { Fed: null, Problem: null, Elsewhere: false });
        var reports = unfed
            .SelectMany(participant => ReportsIn(participant.Key, Participant.FedFolder))
            .Concat(ReportsOfFormerEntrants())
            .Where(OwnFiles.IsOurs);
        var inputs = file
            .Entrants.SelectMany(entrant => new[] { entrant.Results, entrant.Fed })
            .OfType<string>()
            .Select(path => Path.Combine(file.Folder, path));
        var needed = inputs.Concat(feedFiles).Select(Path.GetFullPath);
        reports.Concat(FilesOfFeeds()).Except(needed).ToList().ForEach(Delete);
    }

    private static bool IsFeed(string feature) =>
        File.ReadLines(feature).Take(2).ToList() is [var tag, var heading]
        && tag == $"@profile:from-{Path.GetFileNameWithoutExtension(feature)}"
        && heading.StartsWith("Feature: What ", StringComparison.Ordinal);

    /// <summary>A fed dataset lies in a folder that is named for its hash.</summary>
    private static bool IsFedDataset(string path)
    {
        var folder = Path.GetFileName(Path.GetDirectoryName(path))!;
        return folder.Length == ProducerFeed.HashLength
            && Convert
                .ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)))
                .StartsWith(folder, StringComparison.Ordinal);
    }

    private IEnumerable<string> ReportsIn(params string[] folders) =>
        OwnFiles.OfARun.Select(name => Path.Combine([output, .. folders, name]));

    private IEnumerable<string> FilesOfFeeds()
    {
        if (!Directory.Exists(Feed))
        {
            return [];
        }

        var withoutLinks = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        var datasets = Directory.GetFiles(Feed, "*", withoutLinks).Where(IsFedDataset).ToList();
        var contents = datasets.Select(dataset => Path.ChangeExtension(dataset, "json")).Where(File.Exists);
        return [.. Directory.GetFiles(Feed, "*.feature").Where(IsFeed), .. datasets, .. contents];
    }

    private IEnumerable<string> ReportsOfFormerEntrants()
    {
        var page = Path.Combine(output, OutputFolder.PageFile);
        foreach (var row in EntrantRow().Matches(OwnFiles.IsOurs(page) ? File.ReadAllText(page) : "").AsEnumerable())
        {
            var key = Uri.UnescapeDataString(row.Groups["key"].Value);
            var isFolderName = key.Length > 0 && !key.AsSpan().ContainsAny(@"./\:");
            if (!isFolderName || file.Entrants.Any(entrant => entrant.Key == key))
            {
                continue;
            }

            // Results that came from elsewhere may be the only copy of them.
            var keepsResults = row.Value.Contains("run elsewhere", StringComparison.Ordinal);
            foreach (var report in ReportsIn(key).Concat(ReportsIn(key, Participant.FedFolder)))
            {
                if (!keepsResults || Path.GetFileName(report) != OutputFolder.ResultsFile)
                {
                    yield return report;
                }
            }
        }
    }

    /// <summary>Deletes a file, and each folder below the output that it leaves empty.</summary>
    private void Delete(string path)
    {
        File.Delete(path);
        var folder = new FileInfo(path).Directory!;
        while (Path.GetRelativePath(output, folder.FullName) != "." && !folder.EnumerateFileSystemInfos().Any())
        {
            folder.Delete();
            folder = folder.Parent!;
        }
    }

    /// <summary>A link to an entrant's report, with the note that follows it.</summary>
    [GeneratedRegex("""<a href="(?<key>[^"/]+)/index\.html">.*?</(?:div|th)>""")]
    private static partial Regex EntrantRow();
}
