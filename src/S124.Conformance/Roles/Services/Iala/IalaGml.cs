using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Xml;

namespace S124.Conformance.Roles.Services.Iala;

/// <summary>Reads a reply in GML, the form that the guideline shows (A.3.5) and for which it gives no schema.</summary>
internal static class IalaGml
{
    /// <summary>Whether a reply is in GML. An empty one is, and holds nothing.</summary>
    public static bool Is(string text) => Trimmed(text) is [] or ['<', ..];

    /// <summary>The datasets of a reply: one, several in a row, or any number inside other elements.</summary>
    /// <exception cref="ServiceException">The reply is not well-formed.</exception>
    public static List<byte[]> Datasets(byte[] body) => [.. Roots(body).SelectMany(DatasetsIn)];

    /// <inheritdoc cref="Datasets(byte[])"/>
    public static List<byte[]> Datasets(string text) =>
        [.. Roots(XmlReader.Create(new StringReader(Trimmed(text)), Fragments())).SelectMany(DatasetsIn)];

    /// <summary>The names and values of a metadata document, in which an operation may be named.</summary>
    public static List<string> Words(byte[] body) =>
        [
            .. from element in Roots(body).SelectMany(root => root.DescendantsAndSelf())
            let values = element.Attributes().Select(attribute => attribute.Value)
            from word in values.Append(element.Name.LocalName).Append(element.HasElements ? "" : element.Value)
            select word.Trim(),
        ];

    /// <summary>The text of the first element of that name, or null.</summary>
    public static string? Value(byte[] body, string name) =>
        Roots(body).SelectMany(root => root.DescendantsAndSelf()).FirstOrDefault(each => IsNamed(each, name))?.Value;

    private static string Trimmed(string text) => text.TrimStart('\uFEFF').Trim();

    private static bool IsNamed(XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static XmlReaderSettings Fragments() => new() { ConformanceLevel = ConformanceLevel.Fragment };

    private static List<XElement> Roots(byte[] body) => Roots(XmlReader.Create(new MemoryStream(body), Fragments()));

    private static List<XElement> Roots(XmlReader reader)
    {
        using var owned = reader;
        try
        {
            var roots = new List<XElement>();
            while (reader.MoveToContent() == XmlNodeType.Element)
            {
                roots.Add((XElement)XNode.ReadFrom(reader));
            }

            return reader.EOF ? roots : throw new XmlException("There is text outside its elements.");
        }
        catch (XmlException wrong)
        {
            throw new ServiceException($"its reply in GML is not well-formed: {Quote.Plain(wrong.Message, 200)}");
        }
    }

    private static List<byte[]> DatasetsIn(XElement root)
    {
        var pending = new Stack<XElement>([root]);
        var datasets = new List<byte[]>();
        while (pending.TryPop(out var element))
        {
            if (IsNamed(element, "Dataset"))
            {
                datasets.Add(Encoding.UTF8.GetBytes(element.ToString(SaveOptions.DisableFormatting)));
            }
            else if (!element.HasElements && Trimmed(element.Value) is ['<', ..] escaped)
            {
                // The guideline types the reply as a CharacterString, which a SOAP toolkit writes as escaped text.
                datasets.AddRange(Datasets(escaped));
            }
            else
            {
                element.Elements().Reverse().ToList().ForEach(pending.Push);
            }
        }

        return datasets;
    }
}
