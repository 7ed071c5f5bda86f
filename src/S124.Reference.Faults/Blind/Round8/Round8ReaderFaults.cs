using System.Xml.Linq;

namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Mistakes in reading a dataset.</summary>
internal static class Round8ReaderFaults
{
    private static readonly XName GmlId = XName.Get("id", "http://www.opengis.net/gml/3.2");
    private static readonly XName Href = XName.Get("href", "http://www.w3.org/1999/xlink");

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InDocument(
            "affected-area-given-to-preceding-part",
            "4.3",
            "An affected area is given to the part that was read last, and not to the one that its link names.",
            LinkAreasToPrecedingPart
        ),
    ];

    private static string LinkTo(XElement element) => $"#{element.Attribute(GmlId)?.Value}";

    private static void LinkAreasToPrecedingPart(XDocument document)
    {
        foreach (var area in document.Named("NavwarnAreaAffected"))
        {
            if (area.ElementsBeforeSelf(area.Name.Namespace + "NavwarnPart").LastOrDefault() is { } part)
            {
                area.Named("impacts").ForEach(link => link.SetAttributeValue(Href, LinkTo(part)));
            }
        }
    }
}
