using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using S124.ExchangeSets;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// A file whose root is no dataset and holds datasets, as some services wrap a whole series. A dataset has to be a
/// file of its own (PS 8.1.2, 9.7), but no warning is lost for that.
/// </summary>
internal static partial class Wrapper
{
    /// <summary>Why the file is no dataset, if it is a wrapper.</summary>
    public static ReadProblem? Problem(Element root)
    {
        var count = DatasetsIn(root).Count;
        if (count == 0)
        {
            return null;
        }

        var held = count == 1 ? "a dataset" : $"{count} datasets";
        return new ReadProblem(
            ProblemKind.Incomplete,
            root.Line,
            $"The file wraps {held} in {Quote.Of(root.Name)}. Each dataset has to be a file of its own."
        );
    }

    /// <summary>
    /// Each dataset of a wrapper as a file below the wrapper's path, under the name that its header states. A dataset
    /// of <see cref="SeveralWarnings"/> is split too. Empty for any other file.
    /// </summary>
    public static List<SetFile> Split(string path, byte[] bytes)
    {
        var tree = XmlTree.Parse(bytes);
        if (tree.Root is null)
        {
            return [];
        }

        // The tree has lost the prefixes. It has shown that the text is within the limits, and has no DOCTYPE.
        var written = XElement.Parse(TextEncoding.Decode(bytes).Text, LoadOptions.PreserveWhitespace);
        var datasets = DatasetsIn(tree.Root).ToHashSet();
        if (datasets.Count == 0)
        {
            var warnings = SeveralWarnings.Split(written);
            return [.. warnings.Select((warning, index) => FileOf($"{path}/#{index + 1}.GML", warning))];
        }

        var names = new HashSet<string>(SetPath.Comparer);
        List<SetFile> files = [];
        foreach (var (element, source) in tree.Elements.Zip(written.DescendantsAndSelf()))
        {
            if (datasets.Contains(element))
            {
                var stated = OpenedEntry.HeaderOf(element, "datasetFileIdentifier") ?? "";
                var name = PlainName().IsMatch(stated) && names.Add(stated) ? stated : $"#{files.Count + 1}.GML";
                files.Add(FileOf($"{path}/{name}", source));
            }
        }

        return files;
    }

    private static SetFile FileOf(string path, XElement dataset)
    {
        const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""";
        return new SetFile(path, Encoding.UTF8.GetBytes(Declaration + dataset.ToString(SaveOptions.DisableFormatting)));
    }

    private static List<Element> DatasetsIn(Element root)
    {
        List<Element> found = [];
        if (!IsDataset(root))
        {
            Collect(root);
        }

        return found;

        void Collect(Element parent)
        {
            foreach (var child in parent.Children)
            {
                if (IsDataset(child))
                {
                    found.Add(child);
                }
                else
                {
                    Collect(child);
                }
            }
        }
    }

    private static bool IsDataset(Element element) =>
        element.Name is "Dataset" or "DataSet"
        && Recognition.EditionOf(element) is not null
        && ElementNames.Members(element).Count > 0;

    [GeneratedRegex(@"^\w[\w.-]{0,200}\z")]
    private static partial Regex PlainName();
}
