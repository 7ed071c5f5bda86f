using System.IO.Enumeration;

namespace S124.ExchangeSets;

/// <summary>Exchange sets and bare datasets on a disk: folders, ZIP files and single files.</summary>
internal static class ExchangeSetFiles
{
    /// <summary>
    /// Reads each path. A folder is searched for sets, ZIP files, and bare files that end in <c>.gml</c> or
    /// <c>.xml</c>.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// A path cannot be read, passes a limit, or leads outside its set.
    /// </exception>
    public static InputSets Read(params IEnumerable<string> paths)
    {
        // A shell pattern may name a set twice, or a set and then its files.
        var all = InputSets.Join([.. paths.Select(path => Guard(path, () => ReadOne(path)))]);
        var sets = all.Sets.DistinctBy(set => Path.GetFullPath(set.Root + ".")).ToList();
        var seen = sets.SelectMany(set => set.Files)
            .Select(file => Path.GetFullPath(file.Path))
            .ToHashSet(StringComparer.Ordinal);
        return new InputSets(sets, [.. all.Loose.Where(file => seen.Add(Path.GetFullPath(file.Path)))]);
    }

    /// <summary>Reads one folder; an empty path is the current one.</summary>
    /// <exception cref="InvalidDataException">As for <see cref="Read"/>.</exception>
    public static InputSets ReadFolder(string path) => Guard(path, () => Search(path));

    /// <summary>The content of a small plain file; nothing for any other, or for one that cannot be read.</summary>
    public static byte[] Peek(string path)
    {
        try
        {
            return new FileInfo(path) is { LinkTarget: null, Length: > 0 and < 1 << 20 } ? File.ReadAllBytes(path) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>
    /// Writes files into a folder, or into a ZIP file if the path ends in <c>.zip</c>. Nothing that exists is
    /// overwritten.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// A file exists already, cannot be written, or would lie outside the folder.
    /// </exception>
    public static void Write(string path, IReadOnlyList<SetFile> files) => Guard(path, () =>
        {
            List<SetFile> targets = HasExtension(path, ".zip")
                ? [new SetFile(path, Zip.Write(files))]
                : [.. files.Select(file => file with { Path = Inside(path, file.Path) })];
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
        var confined = SetPath.Confine(relative)
            ?? throw new InvalidDataException($"'{relative}' leads outside {folder}.");
        var path = folder;
        foreach (var step in confined.Split('/'))
        {
            path = Path.Combine(path, step);
            RefuseLink(new FileInfo(path), path);
        }

        return path;
    }

    private static InputSets ReadOne(string path)
    {
        if (Directory.Exists(path))
        {
            return Search(path);
        }

        if (!File.Exists(path))
        {
            throw new InvalidDataException($"{path}: there is no such file or folder.");
        }

        return InputSets.Marks(path) && !InputSets.IsXmlCatalog(path, Peek)
            ? Search(path[..^Path.GetFileName(path).Length])
            : ReadFile(path);
    }

    private static InputSets ReadFile(string path)
    {
        var bytes = ReadWithinLimit(path);
        return Zip.Is(bytes) || HasExtension(path, ".zip")
            ? InputSets.OfZip(path, bytes)
            : new InputSets([], [new SetFile(path, bytes)]);
    }

    private static byte[] ReadWithinLimit(string path)
    {
        using var stream = File.OpenRead(path);
        var stated = stream.CanSeek ? stream.Length : 0;
        new SizeLimit(path).Take(stated);
        using var content = new MemoryStream((int)stated);
        var buffer = new byte[16384];
        for (int count; (count = stream.Read(buffer)) > 0; )
        {
            // A pipe states no length.
            new SizeLimit(path).Take(content.Length + count);
            content.Write(buffer, 0, count);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static InputSets Search(string path)
    {
        var top = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Length == 0 ? "." : path)));
        var prefix = path.Length == 0 ? "" : $"{WithSlashes(path).TrimEnd('/')}/";
        var found = Walk(top)
            .Select(info => (Info: info, Path: WithSlashes(Path.GetRelativePath(top.FullName, info.FullName))))
            .Where(file => !SetPath.IsLitter(file.Path))
            .OrderBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        var roots = InputSets.Roots([.. found.Select(file => file.Path)], relative => Peek(prefix + relative));
        if (roots.Count == 0 && SetPath.Same(top.Name, SetPath.Root))
        {
            roots.Add("");
        }

        var parts = new List<InputSets>();
        foreach (var group in found.GroupBy(file => InputSets.RootOf(file.Path, roots) ?? file.Path))
        {
            var root = group.Key;
            var files = group.Select(file => (file.Info, prefix + file.Path)).ToList();
            if (!roots.Contains(root))
            {
                parts.AddRange(ReadLoose(files));
            }
            else if (root.Length > 0)
            {
                parts.Add(ReadSet(prefix + root, SetPath.Name(root[..^1]), files, new SizeLimit(prefix + root)));
            }
            else
            {
                parts.Add(ReadSet(prefix, top.Name, files, new SizeLimit(top.FullName)));
            }
        }

        return InputSets.Join(parts);
    }

    private static IEnumerable<InputSets> ReadLoose(List<(FileSystemInfo Info, string Path)> files) =>
        from file in files
        where file.Info is FileInfo && (SetPath.MayBeDataset(file.Path) || HasExtension(file.Path, ".zip"))
        select IsEmpty(file.Info) ? new InputSets([], [new SetFile(file.Path, [])]) : ReadFile(file.Path);

    private static InputSets ReadSet(
        string root,
        string folderName,
        List<(FileSystemInfo Info, string Path)> files,
        SizeLimit limit
    )
    {
        foreach (var (info, path) in files)
        {
            RefuseLink(info, path);
            limit.Take(((FileInfo)info).Length);
        }

        var read = files.ConvertAll(file => new SetFile(
            file.Path,
            IsEmpty(file.Info) ? [] : File.ReadAllBytes(file.Info.FullName)
        ));
        return new InputSets([new ExchangeSet(root, read, folderName)], []);
    }

    private static string WithSlashes(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Every file and link below a folder. A link to a folder is listed and never entered.</summary>
    private static FileSystemEnumerable<FileSystemInfo> Walk(DirectoryInfo top) =>
        new(
            top.FullName,
            (ref entry) => entry.ToFileSystemInfo(),
            new EnumerationOptions
            {
                RecurseSubdirectories = true,
                AttributesToSkip = 0,
                IgnoreInaccessible = false,
            }
        )
        {
            ShouldIncludePredicate = (ref entry) =>
                !entry.IsDirectory || entry.ToFileSystemInfo().LinkTarget is not null,
            ShouldRecursePredicate = (ref entry) =>
                entry.FileName is not (['.', ..] or "System Volume Information" or "lost+found")
                && entry.ToFileSystemInfo().LinkTarget is null,
        };

    /// <summary>
    /// An empty file is never opened, since a pipe or a device also has no length and could block for ever.
    /// </summary>
    private static bool IsEmpty(FileSystemInfo info) => info is FileInfo { LinkTarget: null, Length: 0 };

    private static void RefuseLink(FileSystemInfo info, string path)
    {
        if (info.LinkTarget is not null)
        {
            throw new InvalidDataException(
                $"{path} is a symbolic link, which could lead outside the exchange set. Put the file itself there."
            );
        }
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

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
