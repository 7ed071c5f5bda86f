using S124.ExchangeSets;
using S124.Xml;

namespace S124.Checks;

/// <summary>
/// A file to validate. One on disk is read only when asked, and is not kept, so that memory does not grow with a
/// folder.
/// </summary>
internal sealed class InputFile
{
    private readonly byte[]? content;

    private InputFile(string path, byte[]? content, bool named)
    {
        Path = path;
        this.content = content;
        Named = named;
    }

    /// <summary>The path that findings show, with forward slashes.</summary>
    public string Path { get; }

    public string Name => SetPath.Name(Path);

    /// <summary>Whether the user named this very file, which makes it a dataset whatever its extension.</summary>
    public bool Named { get; }

    /// <summary>
    /// Whether its folder lists it with no length. Such a file is never opened, since a pipe or a device also has no
    /// length and could block for ever.
    /// </summary>
    public bool IsEmpty { get; private init; }

    public bool IsLink { get; private init; }

    public bool IsOnDisk => content is null;

    public bool LooksLikeDataset => Named || (!IsHidden && SetPath.MayBeDataset(Path));

    public bool LooksLikeZip => SetPath.IsZip(Path) && (Named || !IsHidden);

    /// <summary>macOS leaves a hidden file such as <c>._124XX00A41.GML</c> beside each file that it copies.</summary>
    private bool IsHidden => Path.AsSpan(Path.LastIndexOf('/') + 1) is ['.', ..];

    public static InputFile OnDisk(string path, bool named = false) =>
        new(path.Replace(System.IO.Path.DirectorySeparatorChar, '/'), null, named);

    public static InputFile InFolder(string path, bool isEmpty, bool isLink) =>
        new(path, content: null, named: false) { IsEmpty = isEmpty, IsLink = isLink };

    public static InputFile InMemory(string path, byte[] content, bool named = false) => new(path, content, named);

    /// <exception cref="IOException">The file cannot be read.</exception>
    public byte[] Read() => content ?? (IsEmpty ? [] : File.ReadAllBytes(Path));

    /// <exception cref="IOException">The file cannot be read.</exception>
    public XmlTree Parse()
    {
        using var opened = Open();
        return opened.Parse();
    }

    /// <exception cref="IOException">The file cannot be opened.</exception>
    public InputContent Open() => IsOnDisk && !IsEmpty ? new InputContent(Path) : new InputContent(Read());

    public override string ToString() => Path;
}
