using System.Runtime.InteropServices;
using System.Text;
using System.Xml;

namespace S124.Xml;

/// <summary>
/// Builds the tree in one pass. Each thread keeps its lists and its table of names, since a validator parses many small
/// files alike.
/// </summary>
internal sealed class TreeBuilder
{
    /// <summary>
    /// After this many characters a thread starts afresh, so that the names of past files cannot pile up.
    /// </summary>
    private const int CharactersPerBuilder = 8_000_000;

    [ThreadStatic]
    private static TreeBuilder? current;

    private readonly XmlReaderSettings settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        NameTable = new NameTable(),
    };

    private readonly List<Element> all = [];
    private readonly List<Element> siblings = [];
    private readonly List<ElementAttribute> attributes = [];
    private readonly Level[] levels = new Level[XmlTree.MaximumDepth];
    private long characters;

    public static XmlProblem? Build(string text, out Element[] elements)
    {
        var builder = current ??= new TreeBuilder();
        XmlProblem? problem;
        try
        {
            problem = builder.Read(text);
        }
        catch (XmlException error)
        {
            problem = XmlDiagnosis.Explain(error, text, rootSeen: builder.all.Count > 0);
        }

        elements = problem is null ? [.. builder.all] : [];
        builder.all.Clear();
        builder.siblings.Clear();
        builder.characters += text.Length;
        if (builder.characters > CharactersPerBuilder)
        {
            current = null;
        }

        return problem;
    }

    private XmlProblem? Read(string text)
    {
        using var reader = XmlReader.Create(new StringReader(text), settings);
        var place = (IXmlLineInfo)reader;
        Element? open = null;
        var depth = 0;
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element when depth == XmlTree.MaximumDepth:
                    return new(
                        XmlProblemKind.TooDeep,
                        place.LineNumber,
                        $"Elements are nested more than {XmlTree.MaximumDepth} deep, which is the limit."
                    );
                case XmlNodeType.Element when all.Count == XmlTree.MaximumElements:
                    return new(
                        XmlProblemKind.TooLarge,
                        place.LineNumber,
                        $"The file has more than {XmlTree.MaximumElements:N0} elements, which is the limit."
                    );
                case XmlNodeType.Element:
                    var empty = reader.IsEmptyElement;
                    var element = new Element(
                        reader.LocalName,
                        reader.NamespaceURI,
                        place.LineNumber,
                        open,
                        ReadAttributes(reader)
                    );
                    all.Add(element);
                    siblings.Add(element);
                    if (!empty)
                    {
                        levels[depth++] = new Level { FirstChild = siblings.Count };
                        open = element;
                    }

                    break;
                case XmlNodeType.EndElement:
                    Close(open!, ref levels[--depth]);
                    open = open!.Parent;
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                case XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when IsBeforeFirstChild(depth):
                    levels[depth - 1].Append(reader.Value);
                    break;
            }
        }

        return null;
    }

    /// <summary>Whether an element is open and has no child yet. Only then can white space be its text.</summary>
    private bool IsBeforeFirstChild(int depth) => depth > 0 && levels[depth - 1].FirstChild == siblings.Count;

    private ElementAttribute[] ReadAttributes(XmlReader reader)
    {
        if (reader.AttributeCount == 0)
        {
            return [];
        }

        attributes.Clear();
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI != "http://www.w3.org/2000/xmlns/")
            {
                attributes.Add(new(reader.LocalName, reader.NamespaceURI, reader.Value));
            }
        }

        return [.. attributes];
    }

    private void Close(Element element, ref Level level)
    {
        var text = level.Pieces?.ToString() ?? level.Text ?? "";
        var count = siblings.Count - level.FirstChild;
        if (count > 0)
        {
            element.Children = CollectionsMarshal.AsSpan(siblings)[level.FirstChild..].ToArray();
            siblings.RemoveRange(level.FirstChild, count);
        }

        element.Text = count > 0 && string.IsNullOrWhiteSpace(text) ? "" : text;
    }

    /// <summary>
    /// An open element: where its children start among the siblings, and its text, which comments and CDATA may split.
    /// </summary>
    private struct Level
    {
        public int FirstChild;
        public string? Text;
        public StringBuilder? Pieces;

        public void Append(string piece)
        {
            if (Text is null)
            {
                Text = piece;
            }
            else
            {
                Pieces ??= new StringBuilder(Text);
                Pieces.Append(piece);
            }
        }
    }
}
