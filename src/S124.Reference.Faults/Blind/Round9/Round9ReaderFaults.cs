using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in reading a dataset.</summary>
internal static partial class Round9ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        InElements(
            "chain-of-arcs-keeps-first-arc",
            "8.8",
            "A circularArc3Points segment is read as exactly three positions, so the further arcs of a segment with "
                + "five or more are lost.",
            element => element.Name.LocalName == "posList" && IsArcByPoints(element.Parent),
            positions => positions.Value = string.Join(' ', Numbers(positions).Take(6))
        ),
        InElements(
            "ring-keeps-first-curve-member",
            "8.8",
            "A Ring is expected to wrap one curve, so a boundary that is made of several loses all but the first.",
            element => element.IsRepeatOf("curveMember") && element.Parent?.Name.LocalName == "Ring",
            member => member.Remove()
        ),
        InElements(
            "default-sweep-of-circle-not-applied",
            "8.8",
            "The parser does not apply the schema's defaults, so a circle whose angularDistance is empty sweeps 0° "
                + "in place of 360°.",
            element => element.Name.LocalName == "angularDistance" && element.Value.Length == 0,
            sweep => sweep.Value = "0"
        ),
        InElements(
            "two-reversals-do-not-cancel",
            "8.8",
            "A negative orientation sets a flag instead of toggling it, so the reverse of a reversed curve runs "
                + "backwards.",
            element => IsReversal(element) && IsReversal(BaseCurveOf(element)),
            curve => curve.SetAttributeValue("orientation", "+")
        ),
        FaultyReader.InBytes(
            "commented-out-element-read",
            "6.2.2",
            "Elements are found by a search for their tags, so one that a producer has commented out is read as "
                + "content.",
            bytes => Encoding.UTF8.GetBytes(CommentedElement().Replace(Encoding.UTF8.GetString(bytes), "$1"))
        ),
        FaultyReader.InModel(
            "feature-reference-keeps-last-value",
            "4.3",
            "The attributes of a featureReference are bound to single fields, so of several AtoN numbers or MRNs "
                + "only the last is kept.",
            dataset => dataset.WithParts(WithLastValues)
        ),
    ];

    private static SeededFault InElements(
        string id,
        string clause,
        string mistake,
        Func<XElement, bool> isMisread,
        Action<XElement> change
    ) =>
        FaultyReader.InDocument(id, clause, mistake, document =>
            document.Descendants().Where(isMisread).ToList().ForEach(change)
        );

    private static bool IsArcByPoints(XElement? segment) =>
        segment?.Attribute("interpolation")?.Value == "circularArc3Points";

    private static string[] Numbers(XElement positions) =>
        positions.Value.Split(Xml.Element.Whitespace, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsReversal(XElement? curve) => curve?.Attribute("orientation")?.Value == "-";

    private static XElement? BaseCurveOf(XElement curve)
    {
        var property = curve.Elements().FirstOrDefault(child => child.Name.LocalName == "baseCurve");
        var link = AttributeOf(property, "href");
        return property?.Elements().FirstOrDefault()
            ?? curve.Document?.Descendants().FirstOrDefault(other => $"#{AttributeOf(other, "id")}" == link);
    }

    private static string? AttributeOf(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private static NavwarnPart WithLastValues(NavwarnPart part)
    {
        var references = part.FeatureReferences.Select(reference => new FeatureReference(
            [.. reference.AtoNNumbers.TakeLast(1)],
            [.. reference.InteroperabilityIdentifiers.TakeLast(1)]
        ));
        return part with { FeatureReferences = [.. references] };
    }

    [GeneratedRegex(@"<!--\s*(<([\w:]+)(?:(?!-->).)*</\2>)\s*-->", RegexOptions.Singleline)]
    private static partial Regex CommentedElement();
}
