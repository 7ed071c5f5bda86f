using System.Xml.Linq;

namespace S124.Tests.ExchangeSets;

/// <summary>Makes one random change to an XML file, and knows nothing of its schema.</summary>
internal sealed class XmlMutator(int seed)
{
    private static readonly string[] Values =
    [
        "",
        "x",
        "two words",
        "0",
        "1",
        "-1",
        "+7",
        "2.50",
        "1e3",
        "true",
        "TRUE",
        " GML",
        "GML",
        "ASCII",
        "DSA",
        "cancellation",
        "compressed",
        "2026",
        "2026-02-30",
        "2026-03-01Z",
        "20260301",
        "24:00:00Z",
        "10:00",
        "2026-03-01T24:00:00Z",
        "2026-03-01T10:00:60Z",
        "2026-03-01T10:00:00.123456789+01:00",
        "urn:mrn:",
        "urn:mrn:x",
        "100%",
        "a#b#c",
        "http://example.org/a b",
        ":x",
        "P1Y",
        "PT",
        "QUJD",
        "QUJ=",
        "eng",
    ];

    private static readonly XName[] StrayAttributes =
    [
        "id",
        "uuid",
        "stray",
        "{http://www.w3.org/1999/xlink}href",
        "{http://www.w3.org/2001/XMLSchema-instance}nil",
        "{http://standards.iso.org/iso/19115/-3/gco/1.0}nilReason",
        "{http://standards.iso.org/iso/19115/-3/gco/1.0}isoType",
        XNamespace.Xml + "lang",
    ];

    private readonly Random random = new(seed);

    /// <summary>A changed copy, and the change in words.</summary>
    public (XElement Root, string Change) Mutate(XElement original)
    {
        var root = new XElement(original);
        var all = root.Descendants().ToList();
        var element = Pick(all);
        var other = Pick(all);
        var value = Pick(Values);
        var leaf = Pick(all.FindAll(each => !each.HasElements));
        var attribute = Pick([.. all.Attributes().Where(each => !each.IsNamespaceDeclaration)]);
        var stray = Pick(StrayAttributes);
        var where = PathOf(element);
        var ofAttribute = $"{PathOf(attribute.Parent!)}/@{attribute.Name.LocalName}";
        (string Change, Action Apply)[] changes =
        [
            ($"remove {where}", element.Remove),
            ($"repeat {where}", () => element.AddAfterSelf(new XElement(element))),
            ($"empty {where}", element.RemoveNodes),
            ($"move {where} to the front", () => MoveToFront(element)),
            ($"rename {where} to {other.Name}", () => element.Name = other.Name),
            ($"move {where} to '{other.Name.Namespace}'", () =>
                element.Name = other.Name.Namespace + element.Name.LocalName
            ),
            ($"copy {PathOf(other)} into {where}", () => element.Add(new XElement(other))),
            ($"add '{value}' to {where}", () => element.Add(value)),
            ($"give {where} {stray}='{value}'", () => element.SetAttributeValue(stray, value)),
            ($"set {PathOf(leaf)} to '{value}'", () => leaf.Value = value),
            ($"set {PathOf(leaf)} to '{value}'", () => leaf.Value = value),
            ($"remove {ofAttribute}", attribute.Remove),
            ($"set {ofAttribute} to '{value}'", () => attribute.Value = value),
        ];
        var (change, apply) = Pick(changes);
        apply();
        return (root, change);
    }

    private static string PathOf(XElement element) => $"{element.Parent!.Name.LocalName}/{element.Name.LocalName}";

    private static void MoveToFront(XElement element)
    {
        var parent = element.Parent!;
        element.Remove();
        parent.AddFirst(element);
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
