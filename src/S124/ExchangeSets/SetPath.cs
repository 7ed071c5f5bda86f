namespace S124.ExchangeSets;

/// <summary>
/// Paths inside a set, as real media spell them: with either slash, in any letter case, with or without <c>file:</c>.
/// </summary>
internal static class SetPath
{
    public const string Root = "S100_ROOT";
    public const string Catalogue = "CATALOG.XML";
    public const string CatalogueSignature = "CATALOG.SIGN";

    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public static bool Same(string? left, string? right) => Comparer.Equals(left, right);

    public static string Name(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>The path up to and with its last slash, written as a forward one.</summary>
    public static string Folder(string path) => path[..^Name(path).Length].Replace('\\', '/');

    /// <summary>
    /// A relative path with forward slashes and no dots; null if it is absolute or climbs out of its folder.
    /// </summary>
    public static string? Confine(string path)
    {
        if (
            path is ['/' or '\\', ..]
            || path.Contains(':', StringComparison.Ordinal)
            || path.Contains('\0', StringComparison.Ordinal)
        )
        {
            return null;
        }

        var steps = path.Split('/', '\\').Where(step => step is not ("" or ".")).ToList();

        // Windows drops a name's trailing dots and spaces, so ".. " climbs too.
        return steps.Count == 0 || steps.Exists(step => step.TrimEnd('.', ' ').Length == 0)
            ? null
            : string.Join('/', steps);
    }

    /// <summary>
    /// Where a catalogue's <c>fileName</c> points, from <c>S100_ROOT</c> and never from the root of the disk; null if
    /// outside.
    /// </summary>
    public static string? Resolve(string fileName)
    {
        var path = fileName.Trim();
        path = path.StartsWith("file:", StringComparison.OrdinalIgnoreCase) ? path[5..].TrimStart(':') : path;
        var confined = Confine(Uri.UnescapeDataString(path).TrimStart('/', '\\'));
        return confined?.StartsWith($"{Root}/", StringComparison.OrdinalIgnoreCase) == true
            ? confined[(Root.Length + 1)..]
            : confined;
    }

    /// <summary>The four characters after the product's number in a file's name (S-100 17-4.3), if any.</summary>
    public static string? ProducerCode(string name) =>
        name.Length > 7 && name[..3].All(char.IsAsciiDigit) && name[3..7].All(char.IsAsciiLetterOrDigit)
            ? name[3..7].ToUpperInvariant()
            : null;

    public static bool MayBeDataset(string path) =>
        path.EndsWith(".gml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);

    public static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>What desktops leave on a USB stick or in a ZIP file, unasked.</summary>
    public static bool IsLitter(string path) =>
        Name(path) is ".DS_Store" or "Thumbs.db" or "desktop.ini" or ['.', '_', ..]
        || path.Split('/', '\\').Contains("__MACOSX");
}
