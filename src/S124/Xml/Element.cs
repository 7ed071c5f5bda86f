namespace S124.Xml;

/// <summary>
/// An XML element with its line. Comments and processing instructions are gone, and CDATA is plain text.
/// </summary>
internal sealed class Element(string name, string @namespace, int line, Element? parent, ElementAttribute[] attributes)
{
    /// <summary>The local name, without a prefix.</summary>
    public string Name { get; } = name;

    /// <summary>The namespace, or an empty string.</summary>
    public string Namespace { get; } = @namespace;

    public int Line { get; } = line;

    public Element? Parent { get; } = parent;

    /// <summary>The attributes, less the namespace declarations.</summary>
    public ElementAttribute[] Attributes { get; } = attributes;

    public Element[] Children { get; internal set; } = [];

    /// <summary>The element's own text as written. White space between children is dropped.</summary>
    public string Text { get; internal set; } = "";

    /// <summary>The text without outer white space, as XML Schema reads every type but a string.</summary>
    public string Value => Text is [> ' ', .., > ' '] ? Text : Text.Trim(Whitespace);

    /// <summary>The text as a list of numbers, once a reader has parsed it so. A validator reads each position twice.</summary>
    public List<double>? Numbers { get; set; }

    /// <summary>The four characters that XML counts as white space.</summary>
    public static char[] Whitespace { get; } = [' ', '\n', '\t', '\r'];

    /// <summary>The first child of this local name, in any namespace.</summary>
    public Element? Child(string localName)
    {
        foreach (var child in Children)
        {
            if (child.Name == localName)
            {
                return child;
            }
        }

        return null;
    }

    /// <summary>The children of this local name, in any namespace.</summary>
    public IEnumerable<Element> All(string localName)
    {
        foreach (var child in Children)
        {
            if (child.Name == localName)
            {
                yield return child;
            }
        }
    }

    /// <summary>The value of the first attribute of this local name, in the given namespace or else in any.</summary>
    public string? Attribute(string localName, string? inNamespace = null)
    {
        foreach (var attribute in Attributes)
        {
            if (attribute.Name == localName && (inNamespace is null || attribute.Namespace == inNamespace))
            {
                return attribute.Value;
            }
        }

        return null;
    }

    /// <summary>Every element below this one, in document order.</summary>
    public List<Element> Descendants()
    {
        var found = new List<Element>();
        AddDescendants(found);
        return found;
    }

    public override string ToString() => $"<{Name}> on line {Line}";

    private void AddDescendants(List<Element> found)
    {
        foreach (var child in Children)
        {
            found.Add(child);
            child.AddDescendants(found);
        }
    }
}

/// <summary>An attribute, by local name and namespace.</summary>
internal readonly record struct ElementAttribute(string Name, string Namespace, string Value);
