namespace S124.Workflows.Converting;

/// <summary>Where converted datasets go. It is made when the first is written.</summary>
internal sealed class ConversionFolder(string path)
{
    private OutputFolder Output => field ??= new OutputFolder(path);

    public string PathOf(string name) => Path.Combine(path, name);

    /// <summary>
    /// Writes the file, or gives the reason why not. A file that is there stays, whatever path or link leads to it.
    /// </summary>
    public string? Save(string name, byte[] bytes)
    {
        var target = PathOf(name);
        if (!Path.Exists(target))
        {
            Output.Write(name, bytes);
            return null;
        }

        var holdsTheSame =
            File.Exists(target)
            && new FileInfo(target).Length == bytes.Length
            && File.ReadAllBytes(target).AsSpan().SequenceEqual(bytes);
        return holdsTheSame ? null : $"{target} is already there, and is not replaced. Give another --out.";
    }
}
