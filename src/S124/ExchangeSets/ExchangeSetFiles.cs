using S124.Inputs;

namespace S124.ExchangeSets;

/// <summary>Exchange sets and bare datasets on a disk: folders, ZIP files and single files.</summary>
internal static class ExchangeSetFiles
{
    /// <summary>
    /// Reads all or nothing. A command uses <see cref="SetSearch"/>, so that one bad file does not stop the rest.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// A path cannot be read, passes a limit, or leads outside its set.
    /// </exception>
    public static InputSets Read(params IEnumerable<string> paths)
    {
        var found = SetSearch.Under(paths);
        return found.LeftOut.FirstOrDefault(input => input.IsFault) is { } fault
            ? throw new InvalidDataException(fault.Message)
            : found;
    }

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
            List<SetFile> targets = SetPath.IsZip(path)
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

    private static void RefuseLink(FileSystemInfo info, string path)
    {
        if (info.LinkTarget is not null)
        {
            throw new InvalidDataException(
                $"{path} is a symbolic link, which could lead outside the exchange set. Put the file itself there."
            );
        }
    }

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
