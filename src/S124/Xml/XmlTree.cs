namespace S124.Xml;

/// <summary>
/// An XML file as a tree of elements, or the one reason why it is not. Exactly one of <see cref="Root"/> and
/// <see cref="Problem"/> is set.
/// </summary>
internal sealed class XmlTree
{
    /// <summary>
    /// The largest file that is read. A dataset may have 50 KB (PS 9.6); the catalogue of 10,000 of them has about 20
    /// MB.
    /// </summary>
    public const int MaximumBytes = 32 * 1024 * 1024;

    /// <summary>The deepest nesting that is read. A dataset's deepest geometry needs about 20 levels.</summary>
    public const int MaximumDepth = 100;

    public const int MaximumElements = 1_000_000;

    private XmlTree(Element[] elements, XmlProblem? problem, TextEncoding encoding, long size)
    {
        Elements = elements;
        Problem = problem;
        Encoding = encoding;
        Size = size;
    }

    public Element? Root => Elements.Length > 0 ? Elements[0] : null;

    /// <summary>Every element, the root first, in document order.</summary>
    public Element[] Elements { get; }

    public XmlProblem? Problem { get; }

    public TextEncoding Encoding { get; }

    /// <summary>The length of the file in bytes.</summary>
    public long Size { get; }

    /// <summary>
    /// Parses a file's bytes. It never throws on bad input, and never opens another file or the network.
    /// </summary>
    public static XmlTree Parse(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > MaximumBytes)
        {
            return TooLarge(bytes.Length);
        }

        var (text, encoding) = TextEncoding.Decode(bytes);
        var problem = TreeBuilder.Build(text, out var elements);
        return new XmlTree(elements, problem, encoding, bytes.Length);
    }

    /// <summary>
    /// Parses a file, and refuses one past the limit without reading it. Failure to open it throws, as
    /// <see cref="File.ReadAllBytes"/> does.
    /// </summary>
    public static XmlTree Load(string path)
    {
        var size = new FileInfo(path).Length;
        return size > MaximumBytes ? TooLarge(size) : Parse(File.ReadAllBytes(path));
    }

    /// <summary>The same file with other elements, as when it is put into the names of another edition.</summary>
    public XmlTree With(Element root) => new([root, .. root.Descendants()], null, Encoding, Size);

    public static XmlTree TooLarge(long size) =>
        new(
            [],
            new(XmlProblemKind.TooLarge, 1, $"The file has {size:N0} bytes, and the limit is {MaximumBytes:N0}."),
            TextEncoding.Utf8,
            size
        );
}

/// <summary>Why a file is not XML that can be read.</summary>
internal sealed record XmlProblem(XmlProblemKind Kind, int Line, string Message);

internal enum XmlProblemKind
{
    Empty,
    Binary,
    Truncated,
    Malformed,
    Dtd,
    TooLarge,
    TooDeep,
}
