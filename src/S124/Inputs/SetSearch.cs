using S124.Checks;
using S124.ExchangeSets;

namespace S124.Inputs;

/// <summary>Reads what <see cref="InputSearch"/> finds into exchange sets and bare datasets.</summary>
internal static class SetSearch
{
    /// <summary>
    /// Reads each path. A folder is searched for sets, ZIP files, and bare files that end in <c>.gml</c> or
    /// <c>.xml</c>. Bad input never throws: it is in <see cref="InputSets.LeftOut"/>, which the caller has to show.
    /// </summary>
    public static InputSets Under(params IEnumerable<string> paths)
    {
        // A shell pattern may name a set twice, or a set and then its files.
        var given = paths.ToList();
        var all = InputSets.Join(given.ConvertAll(At));
        var sets = all.Sets.DistinctBy(set => Path.GetFullPath(set.Root + ".")).ToList();
        var seen = sets.SelectMany(set => set.Files)
            .Select(file => Path.GetFullPath(file.Path))
            .ToHashSet(StringComparer.Ordinal);
        var loose = all.Loose.Where(file => seen.Add(Path.GetFullPath(file.Path))).ToList();
        var used = seen.Concat(given.Where(Directory.Exists));
        return new InputSets(sets, loose) { LeftOut = InputSearch.Remaining(all.LeftOut, used) };
    }

    /// <summary>Reads one folder; an empty path is the current one.</summary>
    public static InputSets InFolder(string path)
    {
        var found = InputSearch.At(path);
        var prefix = InputSearch.PrefixOf(path);
        var topName = SetPath.Name(new DirectoryInfo(path.Length == 0 ? "." : path).Name);
        var roots = InputSets.Roots([.. found.Files.Select(file => Relative(file.Path))], relative =>
            ExchangeSetFiles.Peek(prefix + relative)
        );
        if (roots.Count == 0 && SetPath.Same(topName, SetPath.Root))
        {
            roots.Add("");
        }

        var links = found.LeftOut.Where(input => input.IsLink).ToLookup(input => RootOf(input.Path));
        List<InputSets> parts = [];
        foreach (var group in found.Files.GroupBy(file => RootOf(file.Path) ?? Relative(file.Path)))
        {
            var root = group.Key;
            if (!roots.Contains(root))
            {
                parts.AddRange(group.Select(ReadLoose));
            }
            else if (links[root].FirstOrDefault() is { } link)
            {
                parts.Add(InputSets.Without(LeftOutInput.Of(prefix + root, LinkRefusal(prefix + root, link.Path))));
            }
            else
            {
                parts.Add(ReadSet(prefix + root, root.Length > 0 ? SetPath.Name(root[..^1]) : topName, [.. group]));
            }
        }

        return InputSets.Join([.. parts, new InputSets([], []) { LeftOut = found.LeftOut }]);

        string Relative(string file) => file[Math.Min(prefix.Length, file.Length)..];

        string? RootOf(string file) => InputSets.RootOf(Relative(file), roots);
    }

    /// <summary>Reads the files of one set. A file that cannot be read is left out, and the others still count.</summary>
    public static InputSets ReadSet(string root, string folderName, List<InputFile> files) =>
        InputSets.OrLeftOut(root, () =>
        {
            var limit = new SizeLimit(root.Length > 0 ? root : Path.GetFullPath("."));
            foreach (var file in files)
            {
                limit.Take(file.IsLink ? throw LinkRefusal(root, file.Path) : new FileInfo(file.Path).Length);
            }

            var read = InputSets.Join(files.ConvertAll(ReadMember));
            return read with { Sets = [new ExchangeSet(root, read.Loose, folderName)], Loose = [] };
        });

    private static InputSets ReadMember(InputFile file) =>
        InputSets.OrLeftOut(file.Path, () => new InputSets([], [new SetFile(file.Path, file.Read())]));

    private static InputSets At(string path)
    {
        if (Directory.Exists(path))
        {
            return InFolder(path);
        }

        var found = InputSearch.At(path);
        if (found.Files is not [var file])
        {
            return new InputSets([], []) { LeftOut = found.LeftOut };
        }

        var standsForSet = InputSets.Marks(path) && !InputSets.IsXmlCatalog(path, ExchangeSetFiles.Peek);
        return standsForSet ? InFolder(path[..^Path.GetFileName(path).Length]) : ReadLoose(file);
    }

    private static InputSets ReadLoose(InputFile file)
    {
        if (!file.LooksLikeDataset && !file.LooksLikeZip)
        {
            return InputSets.Without(LeftOutInput.ByName(file.Path));
        }

        return InputSets.OrLeftOut(file.Path, () =>
        {
            var bytes = file.IsEmpty ? [] : ReadWithinLimit(file.Path);
            return Zip.Is(bytes) || file.LooksLikeZip
                ? ZipInput.Read(file.Path, bytes)
                : new InputSets([], [new SetFile(file.Path, bytes)]);
        });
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

    private static InvalidDataException LinkRefusal(string root, string link) =>
        new(
            $"{link} is a symbolic link, which could lead outside the exchange set. "
                + $"Nothing in {(root.Length > 0 ? root : "the set")} is read. Put the file itself there."
        );
}
