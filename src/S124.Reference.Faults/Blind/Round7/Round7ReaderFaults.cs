using System.Xml.Linq;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in reading a dataset.</summary>
internal static class Round7ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "one-feature-name-for-each-language",
            "4.3",
            "Feature names go into a dictionary by language, so of two names in one language only the last is kept.",
            dataset => dataset.WithParts(WithLastNameOfEachLanguage)
        ),
        FaultyReader.InDocument(
            "text-taken-from-first-node",
            "8.4",
            "A text is taken from its element's first text node, so it ends where a comment or a CDATA section begins.",
            KeepFirstTextNodes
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
}
