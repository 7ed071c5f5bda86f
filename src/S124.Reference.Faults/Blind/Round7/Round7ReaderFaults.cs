using System.Text;
using System.Xml;
using System.Xml.Linq;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in reading a dataset.</summary>
internal static partial class Round7ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "one-feature-name-for-each-language",
            "4.3",
            "Feature names go into a dictionary by language, so of two names in one language only the last is kept.",
            dataset => dataset.WithParts(WithLastNameOfEachLanguage)
        ),
        FaultyReader.InBytes(
            "text-taken-from-first-node",
            "8.4",
            "A text is taken from its element's first text node, so it ends where a comment or a CDATA section begins.",
            bytes => Edited(bytes, KeepFirstTextNodes)
        ),
    ];

    private static NavwarnPart WithLastNameOfEachLanguage(NavwarnPart part) =>
        part with
        {
            FeatureNames = [.. part.FeatureNames.GroupBy(name => name.Language).Select(names => names.Last())],
        };

    private static void KeepFirstTextNodes(XDocument document)
    {
        foreach (var text in document.Named("text"))
        {
            text.Nodes().OfType<XText>().Skip(1).Remove();
        }
    }

    private static List<XElement> Named(this XContainer container, string name) =>
        [.. container.Descendants().Where(element => element.Name.LocalName == name)];

    /// <summary>A file that the edit leaves alone, or that is not XML, keeps its bytes.</summary>
    private static byte[] Edited(byte[] bytes, Action<XDocument> edit)
    {
        try
        {
            using var stream = new MemoryStream(bytes);
            using var reader = XmlReader.Create(stream);
            var document = XDocument.Load(reader);
            var isChanged = false;
            document.Changed += (_, _) => isChanged = true;
            edit(document);
            return isChanged ? Encoding.UTF8.GetBytes(document.ToString(SaveOptions.DisableFormatting)) : bytes;
        }
        catch (XmlException)
        {
            return bytes;
        }
    }
}
