using System.Text;
using System.Xml.Linq;
using S124.Adapters;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>One way to put a fault into an element.</summary>
/// <param name="Label">Tells the ways of one defect apart. It is empty for a defect that has only one.</param>
internal sealed record Edit(string Label, Action<XElement> Apply);

/// <summary>A valid dataset into whose elements defects are put, one at a time.</summary>
internal sealed class HostDataset(Func<Dataset> make, Action<XElement>? prepare = null)
{
    private const string FileName = "124XX00SAMPLE.GML";

    private readonly Lazy<XElement> root = new(() =>
    {
        var parsed = XElement.Parse(Encoding.UTF8.GetString(DatasetWriter.Write(make())));
        prepare?.Invoke(parsed);
        return parsed;
    });

    public Defect Defect(string name, Func<XElement, bool> canStandIn, Action<XElement> edit) =>
        Defect(name, canStandIn, new Edit("", edit));

    /// <summary>A defect that is a wrong value.</summary>
    public Defect Values(string name, Func<XElement, bool> canStandIn, params string[] values) =>
        Defect(name, canStandIn, [.. values.Select(value => new Edit($"\"{value}\"", at => at.Value = value))]);

    /// <summary>The edits take turns, so that each edit and each place is tried at least once.</summary>
    public Defect Defect(string name, Func<XElement, bool> canStandIn, params Edit[] edits)
    {
        return new Defect(name, () => [FileOf(root.Value)], Placements);

        IEnumerable<Placement> Placements()
        {
            var places = Places([.. root.Value.Descendants().Where(canStandIn)]);
            return Enumerable
                .Range(0, Math.Max(places.Count, edits.Length))
                .Select(turn => Place(places[turn % places.Count], edits[turn % edits.Length]));
        }
    }

    /// <summary>
    /// The middle element of each kind, which escapes a check of only the first or only the last. To these come the
    /// first and the last in each type of feature.
    /// </summary>
    private static List<XElement> Places(List<XElement> candidates)
    {
        var middles = candidates.GroupBy(KindOf).Select(kind => kind.ElementAt(kind.Count() / 2));
        var ends = candidates
            .GroupBy(element => PathOf(element)[0].Name)
            .SelectMany(type => new[] { type.First(), type.Last() });
        return [.. middles.Union(ends)];
    }

    /// <summary>The element and its ancestors, from the feature or the header down.</summary>
    private static List<XElement> PathOf(XElement element) =>
        [.. element.AncestorsAndSelf().TakeWhile(each => each.Parent is not null && !each.Is("members")).Reverse()];

    private static string KindOf(XElement element) =>
        string.Join('/', PathOf(element).Select(each => each.Name.LocalName));

    /// <summary>As in <c>NavwarnPart[2]/featureName[3]/language</c>.</summary>
    private static string Describe(XElement element) => string.Join('/', PathOf(element).Select(WithIndex));

    private static string WithIndex(XElement element)
    {
        var isAlone = element.Parent!.Elements(element.Name).Count() == 1;
        var number = element.ElementsBeforeSelf(element.Name).Count() + 1;
        return isAlone ? element.Name.LocalName : $"{element.Name.LocalName}[{number}]";
    }

    private static FileContent FileOf(XElement dataset)
    {
        var xml = $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{dataset.ToString(SaveOptions.DisableFormatting)}\n";
        return new FileContent(FileName, Encoding.UTF8.GetBytes(xml.Replace("><", ">\n<", StringComparison.Ordinal)));
    }

    private Placement Place(XElement original, Edit edit)
    {
        var copy = new XElement(root.Value);
        var index = root.Value.Descendants().TakeWhile(element => element != original).Count();
        edit.Apply(copy.Descendants().ElementAt(index));
        return new Placement($"{edit.Label} at {Describe(original)}".TrimStart(), [FileOf(copy)]);
    }
}

internal static class ElementNameExtensions
{
    public static bool Is(this XElement? element, params ReadOnlySpan<string> names) =>
        element is not null && names.Contains(element.Name.LocalName);

    public static XElement Child(this XElement element, string name) => element.Elements().First(each => each.Is(name));
}
