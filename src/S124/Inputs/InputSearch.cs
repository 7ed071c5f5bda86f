using System.IO.Enumeration;
using S124.Checks;

namespace S124.Inputs;

/// <summary>
/// Finds the files at the paths that a user gives. Every command searches through this class. The search never throws:
/// what cannot be listed, and what is not entered, is returned with the reason.
/// </summary>
internal sealed class InputSearch
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private readonly List<InputFile> files = [];
    private readonly List<LeftOutInput> leftOut = [];
    private readonly Stack<string> folders = [];

    private InputSearch() { }

    /// <summary>Each file once, although a shell pattern may name a folder and then its files.</summary>
    public static FoundInputs Under(IReadOnlyList<string> paths)
    {
        var all = paths.Select(At).ToList();
        if (all is [var only])
        {
            return only;
        }

        var files = all.SelectMany(found => found.Files)
            .GroupBy(file => Path.GetFullPath(file.Path))
            .Select(same => same.FirstOrDefault(file => file.Named) ?? same.First())
            .ToList();
        var used = files.Select(file => file.Path).Concat(paths.Where(Directory.Exists));
        return new FoundInputs(files, Remaining(all.SelectMany(found => found.LeftOut), used));
    }

    /// <summary>The files of a folder come in the order of their paths. An empty path is the current folder.</summary>
    public static FoundInputs At(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            return new InputSearch().Search(PrefixOf(path));
        }

        if (IsDanglingLink(path))
        {
            return new FoundInputs([], [DanglingLink(path)]);
        }

        if (File.Exists(path))
        {
            return new FoundInputs([InputFile.OnDisk(path, named: true)], []);
        }

        return new FoundInputs([], [new(path, LeftOutKind.Absent, $"{path}: there is no such file or folder.")]);
    }

    /// <summary>What the path of each file that is found in a folder starts with.</summary>
    public static string PrefixOf(string folder) =>
        folder.Length == 0 ? "" : $"{folder.Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/')}/";

    /// <summary>Each once, without what was passed over at one path and then used through another.</summary>
    public static List<LeftOutInput> Remaining(IEnumerable<LeftOutInput> leftOut, IEnumerable<string> used)
    {
        var distinct = leftOut.DistinctBy(input => FullPath(input.Path)).ToList();
        var usedPaths = distinct.Count == 0 ? [] : used.Select(FullPath).ToHashSet();
        return distinct.FindAll(input => input.IsFault || !usedPaths.Contains(FullPath(input.Path)));
    }

    private static string FullPath(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length == 0 ? "." : path));

    private static LeftOutInput DanglingLink(string path) =>
        LeftOutInput.Unreadable(path, "It is a symbolic link that leads to no file.") with
        {
            IsLink = true,
        };

    private static bool IsDanglingLink(string path) => IsLink(path) && FileBehind(path) is null;

    /// <summary>Windows also marks files that are no links as reparse points, such as those of OneDrive.</summary>
    private static bool IsLink(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget is not null;
        }
        catch (Exception failure) when (LeftOutInput.Explains(failure))
        {
            return false;
        }
    }

    /// <summary>The file at the end of a chain of links. Null if there is none, or if the chain is a loop.</summary>
    private static FileInfo? FileBehind(string link)
    {
        try
        {
            var target = File.ResolveLinkTarget(Path.GetFullPath(link), returnFinalTarget: true);
            if (target is FileInfo { Exists: true } file)
            {
                return file;
            }

            // A link such as /dev/stdin may end at a pipe, which has no path.
            using var handle = File.OpenHandle(link);
            return new FileInfo(link);
        }
        catch (Exception failure) when (LeftOutInput.Explains(failure))
        {
            return null;
        }
    }

    private static Entry Describe(ref FileSystemEntry entry) =>
        new(
            entry.FileName.ToString(),
            entry.IsDirectory,
            MayBeLink: entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
            entry.Length
        );

    private FoundInputs Search(string prefix)
    {
        folders.Push(prefix);
        while (folders.TryPop(out var folder))
        {
            List(folder);
        }

        files.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        leftOut.Sort((left, right) => string.CompareOrdinal(left.Path, right.Path));
        return new FoundInputs(files, leftOut);
    }

    private void List(string prefix)
    {
        var folder = prefix.Length == 0 ? "." : prefix;
        try
        {
            foreach (var entry in new FileSystemEnumerable<Entry>(folder, Describe, Everything))
            {
                Add(prefix + entry.Name, entry);
            }
        }
        catch (Exception failure) when (LeftOutInput.Explains(failure))
        {
            leftOut.Add(LeftOutInput.Unreadable(folder, failure.Message));
        }
    }

    private void Add(string path, Entry entry)
    {
        if (Litter.ReasonFor(entry.Name, entry.IsFolder) is { } reason)
        {
            leftOut.Add(LeftOutInput.PassedOver(path, reason));
        }
        else if (entry.MayBeLink && IsLink(path))
        {
            AddLink(path, entry);
        }
        else if (entry.IsFolder)
        {
            folders.Push($"{path}/");
        }
        else if (entry.Length == 0 && !File.Exists(path))
        {
            leftOut.Add(LeftOutInput.Unreadable(path, "Its name is not valid Unicode, or its folder denies access."));
        }
        else
        {
            files.Add(InputFile.InFolder(path, isEmpty: entry.Length == 0, isLink: false));
        }
    }

    private void AddLink(string path, Entry entry)
    {
        if (entry.IsFolder)
        {
            var reason = "it is a link to a folder. To have it read, give it as a path of its own";
            leftOut.Add(LeftOutInput.PassedOver(path, reason) with { IsLink = true });
        }
        else if (FileBehind(path) is { } target)
        {
            files.Add(InputFile.InFolder(path, isEmpty: target.Length == 0, isLink: true));
        }
        else
        {
            // An editor marks a file that it has open with a hidden link that leads nowhere.
            var isHidden = entry.Name.StartsWith('.');
            leftOut.Add(isHidden ? LeftOutInput.ByName(path) with { IsLink = true } : DanglingLink(path));
        }
    }

    private readonly record struct Entry(string Name, bool IsFolder, bool MayBeLink, long Length);
}
