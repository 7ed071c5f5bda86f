using S124.ExchangeSets;

namespace S124.Inputs;

/// <summary>The sets and bare datasets in a ZIP file, and in the ZIP files that it holds.</summary>
internal static class ZipInput
{
    private const int MostLevels = 4;

    /// <summary>Each path starts with the ZIP file's own. The inner ZIP files count towards its limits.</summary>
    /// <exception cref="InvalidDataException">
    /// The outermost ZIP file is damaged, passes a limit, or has an entry that leads outside it.
    /// </exception>
    public static InputSets Read(string path, byte[] bytes) => Read(new SetFile(path, bytes), new SizeLimit(path), 1);

    private static InputSets Read(SetFile zip, SizeLimit limit, int level)
    {
        if (level > MostLevels)
        {
            throw new InvalidDataException($"{zip.Path}: ZIP files are read only {MostLevels} levels deep.");
        }

        var prefix = $"{zip.Path}/";
        var entries = Zip.Read(zip.Bytes, zip.Path, limit);
        if (entries.Count == 0)
        {
            return InputSets.Without(LeftOutInput.PassedOver(zip.Path, "it holds no file"));
        }

        var byLitter = entries.ToLookup(entry => Litter.In(prefix, entry.Path));
        var inside = InputSets.Of(byLitter[null], topName: zip.Name).Under(prefix);
        var sets = new InputSets(inside.Sets, [])
        {
            LeftOut = [.. byLitter.Select(group => group.Key).OfType<LeftOutInput>()],
        };
        return InputSets.Join([sets, .. inside.Loose.Select(file => ReadLoose(file, limit, level))]);
    }

    private static InputSets ReadLoose(SetFile file, SizeLimit limit, int level)
    {
        var isWanted = SetPath.MayBeDataset(file.Path) || SetPath.IsZip(file.Path);
        if (!isWanted || file.Name.StartsWith('.'))
        {
            return InputSets.Without(LeftOutInput.ByName(file.Path));
        }

        return SetPath.IsZip(file.Path)
            ? InputSets.OrLeftOut(file.Path, () => Read(file, limit, level + 1))
            : new InputSets([], [file]);
    }
}
