namespace S124.Cli;

/// <summary>The text files that are built into the tool, by their path in this project.</summary>
internal static class BundledFile
{
    // MSBuild spells a folder in a resource's name with the separator of the machine that built it.
    private static readonly Dictionary<string, string> Resources = typeof(BundledFile)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(BundledFile).Assembly.GetManifestResourceStream(Resources[name])!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
