using S124.Inputs;
using S124.Xml;

namespace S124.ExchangeSets;

/// <summary>Files sorted into the exchange sets that they form, and those that belong to none.</summary>
internal sealed record InputSets(IReadOnlyList<ExchangeSet> Sets, IReadOnlyList<SetFile> Loose)
{
    /// <summary>What was found beside these files and is not used.</summary>
    public IReadOnlyList<LeftOutInput> LeftOut { get; init; } = [];

    /// <summary>Sorts files as the adapter protocol carries them.</summary>
    /// <param name="topName">The name of the folder that the paths start from, if they start from one.</param>
    public static InputSets Of(IEnumerable<SetFile> files, string? topName = null)
    {
        var all = files.Where(file => !SetPath.IsLitter(file.Path)).ToList();
        var roots = Roots([.. all.Select(file => file.Path)], path => all.First(file => file.Path == path).Bytes);
        var byRoot = all.ToLookup(file => RootOf(file.Path, roots));
        return new InputSets(
            [
                .. roots
                    .Order(StringComparer.Ordinal)
                    .Select(root => new ExchangeSet(
                        root,
                        [.. byRoot[root]],
                        root.Length > 0 ? SetPath.Name(root[..^1]) : topName
                    )),
            ],
            [.. byRoot[null]]
        );
    }

    /// <inheritdoc cref="ZipInput.Read(string, byte[])"/>
    public static InputSets OfZip(string path, byte[] bytes) => ZipInput.Read(path, bytes);

    public static InputSets Without(LeftOutInput input) => new([], []) { LeftOut = [input] };

    /// <summary>What is read at a path, or else why it cannot be.</summary>
    public static InputSets OrLeftOut(string path, Func<InputSets> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (LeftOutInput.Explains(failure))
        {
            return Without(LeftOutInput.Of(path, failure));
        }
    }

    /// <summary>Whether a file has a name that makes its folder an exchange set.</summary>
    public static bool Marks(string path) =>
        SetPath.Same(SetPath.Name(path), SetPath.Catalogue)
        || SetPath.Same(SetPath.Name(path), SetPath.CatalogueSignature);

    /// <summary>
    /// Whether a file is an OASIS catalog, which goes by the same name and often lies beside schemas and samples.
    /// </summary>
    public static bool IsXmlCatalog(string path, Func<string, byte[]> read) =>
        SetPath.Name(path) == "catalog.xml"
        && XmlTree.Parse(read(path)).Root?.Namespace == "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    public static InputSets Join(IReadOnlyList<InputSets> parts) =>
        new([.. parts.SelectMany(part => part.Sets)], [.. parts.SelectMany(part => part.Loose)])
        {
            LeftOut = [.. parts.SelectMany(part => part.LeftOut)],
        };

    /// <summary>
    /// The folders that are sets: each outermost one with a catalogue or its signature, each <c>S100_ROOT</c> with one,
    /// and each <c>S100_ROOT</c> that has lost both.
    /// </summary>
    /// <param name="read">
    /// Gives the content of a file, to tell an OASIS <c>catalog.xml</c> from an exchange catalogue.
    /// </param>
    public static HashSet<string> Roots(IReadOnlyList<string> paths, Func<string, byte[]> read)
    {
        var marked = paths
            .Where(path => Marks(path) && !IsXmlCatalog(path, read))
            .Select(SetPath.Folder)
            .ToHashSet(StringComparer.Ordinal);
        var roots = marked
            .Where(folder => IsNamedRoot(folder) || !Ancestors(folder).Skip(1).Any(marked.Contains))
            .ToHashSet(StringComparer.Ordinal);
        var withoutCatalogue = paths
            .Where(path => RootOf(path, roots) is null)
            .Select(path => Ancestors(SetPath.Folder(path)).FirstOrDefault(IsNamedRoot));
        roots.UnionWith([.. withoutCatalogue.OfType<string>()]);
        return roots;
    }

    public static string? RootOf(string path, HashSet<string> roots) =>
        roots.Count == 0 ? null : Ancestors(SetPath.Folder(path)).FirstOrDefault(roots.Contains);

    /// <summary>The same, with each path starting from where the user found it.</summary>
    public InputSets Under(string prefix) =>
        new(
            [
                .. Sets.Select(set => new ExchangeSet(
                    prefix + set.Root,
                    [.. set.Files.Select(file => file with { Path = prefix + file.Path })],
                    set.FolderName
                )),
            ],
            [.. Loose.Select(file => file with { Path = prefix + file.Path })]
        );

    private static bool IsNamedRoot(string folder) =>
        folder.Length > 0 && SetPath.Same(SetPath.Name(folder[..^1]), SetPath.Root);

    /// <summary>The folder, then each one above it, ending with the empty path.</summary>
    private static IEnumerable<string> Ancestors(string folder)
    {
        for (; folder.Length > 0; folder = SetPath.Folder(folder[..^1]))
        {
            yield return folder;
        }

        yield return "";
    }
}
