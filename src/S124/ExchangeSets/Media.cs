using System.IO.Enumeration;

namespace S124.ExchangeSets;

/// <summary>Exchange sets and bare datasets on a disk: folders, ZIP files and single files.</summary>
internal static class Media
{
    /// <summary>Reads each path. A folder is searched for sets, ZIP files, and bare files that end in <c>.gml</c> or <c>.xml</c>.</summary>
    /// <exception cref="InvalidDataException">A path cannot be read, passes a limit, or leads outside its set.</exception>
    public static Consignment Read(params IEnumerable<string> paths)
    {
        // A shell pattern may name a set twice, or a set and then its files.
        var all = Consignment.Join([.. paths.Select(path => Guard(path, () => ReadOne(path)))]);
        var sets = all.Sets.DistinctBy(set => Path.GetFullPath(set.Root + ".")).ToList();
        var seen = sets.SelectMany(set => set.Files).Select(file => Path.GetFullPath(file.Path)).ToHashSet(StringComparer.Ordinal);
        return new Consignment(sets, [.. all.Loose.Where(file => seen.Add(Path.GetFullPath(file.Path)))]);
    }

    /// <summary>Reads one folder; an empty path is the current one.</summary>
    /// <exception cref="InvalidDataException">As for <see cref="Read"/>.</exception>
    public static Consignment ReadFolder(string path) => Guard(path, () => Search(path));

    /// <summary>Writes files into a folder, or into a ZIP file if the path ends in <c>.zip</c>. Nothing that exists is overwritten.</summary>
    /// <exception cref="InvalidDataException">A file exists already, cannot be written, or would lie outside the folder.</exception>
    public static void Write(string path, IReadOnlyList<SetFile> files) => Guard(path, () =>
    {
        List<SetFile> targets = HasExtension(path, ".zip") ? [new SetFile(path, Zip.Write(files))] : [.. files.Select(file => file with { Path = Inside(path, file.Path) })];
        if (targets.Find(target => Path.Exists(target.Path)) is { } taken)
        {
            throw new InvalidDataException($"{taken.Path} exists already, and is not overwritten.");
        }

        foreach (var target in targets)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target.Path))!);
            using var stream = new FileStream(target.Path, FileMode.CreateNew, FileAccess.Write);
            stream.Write(target.Bytes);
        }

        return targets;
    });

    private static string Inside(string folder, string relative)
    {
        var path = folder;
        foreach (var step in (SetPath.Confine(relative) ?? throw new InvalidDataException($"'{relative}' leads outside {folder}.")).Split('/'))
        {
            path = Path.Combine(path, step);
            RefuseLink(new FileInfo(path), path);
        }

        return path;
    }

    private static Consignment ReadOne(string path)
    {
        if (Directory.Exists(path))
        {
            return Search(path);
        }

        if (!File.Exists(path))
        {
            throw new InvalidDataException($"{path}: there is no such file or folder.");
        }

        return Consignment.Marks(path) ? Search(path[..^Path.GetFileName(path).Length]) : ReadFile(path);
    }

    private static Consignment ReadFile(string path)
    {
        using var stream = File.OpenRead(path);
        new Allowance(path).Take(stream.CanSeek ? stream.Length : 0);
        using var content = new MemoryStream();
        var buffer = new byte[16384];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            // A pipe states no length.
            content.Write(buffer, 0, count);
            new Allowance(path).Take(content.Length);
        }

        var bytes = content.ToArray();
        return Zip.Is(bytes) || HasExtension(path, ".zip") ? Consignment.OfZip(path, bytes) : new Consignment([], [new SetFile(path, bytes)]);
    }

    private static Consignment Search(string path)
    {
        var top = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length == 0 ? "." : path)));
        var prefix = path.Length == 0 ? "" : $"{Path.TrimEndingDirectorySeparator(path).Replace(Path.DirectorySeparatorChar, '/').TrimEnd('/')}/";
        var found = Walk(top).Select(info => (Info: info, Path: Path.GetRelativePath(top.FullName, info.FullName).Replace(Path.DirectorySeparatorChar, '/')))
            .Where(file => !SetPath.IsLitter(file.Path)).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        var roots = Consignment.Roots([.. found.Select(file => file.Path)]);
        if (roots.Count == 0 && SetPath.Same(top.Name, SetPath.Root))
        {
            roots.Add("");
        }

        var parts = new List<Consignment>();
        foreach (var group in found.GroupBy(file => Consignment.RootOf(file.Path, roots) ?? file.Path))
        {
            var root = group.Key;
            if (!roots.Contains(root))
            {
                parts.AddRange(group.Where(file => file.Info is FileInfo && (SetPath.MayBeDataset(file.Path) || HasExtension(file.Path, ".zip")))
                    .Select(file => IsEmpty(file.Info) ? new Consignment([], [new SetFile(prefix + file.Path, [])]) : ReadFile(prefix + file.Path)));
                continue;
            }

            var allowance = new Allowance(root.Length > 0 ? prefix + root : top.FullName);
            foreach (var file in group)
            {
                RefuseLink(file.Info, prefix + file.Path);
                allowance.Take(((FileInfo)file.Info).Length);
            }

            var files = group.Select(file => new SetFile(prefix + file.Path, IsEmpty(file.Info) ? [] : File.ReadAllBytes(file.Info.FullName)));
            parts.Add(new Consignment([new ExchangeSet(prefix + root, [.. files], root.Length > 0 ? SetPath.Name(root[..^1]) : top.Name)], []));
        }

        return Consignment.Join(parts);
    }

    /// <summary>Every file and link below a folder. A link to a folder is listed and never entered.</summary>
    private static FileSystemEnumerable<FileSystemInfo> Walk(DirectoryInfo top) =>
        new(top.FullName, (ref entry) => entry.ToFileSystemInfo(), new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0, IgnoreInaccessible = false })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory || entry.ToFileSystemInfo().LinkTarget is not null,
            ShouldRecursePredicate = (ref entry) => entry.FileName is not (['.', ..] or "System Volume Information" or "lost+found") && entry.ToFileSystemInfo().LinkTarget is null,
        };

    /// <summary>Pipes and devices have no length either, and opening one could wait for ever.</summary>
    private static bool IsEmpty(FileSystemInfo info) => info is FileInfo { LinkTarget: null, Length: 0 };

    private static void RefuseLink(FileSystemInfo info, string path)
    {
        if (info.LinkTarget is not null)
        {
            throw new InvalidDataException($"{path} is a symbolic link, which could lead outside the exchange set. Put the file itself there.");
        }
    }

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static T Guard<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }
}
