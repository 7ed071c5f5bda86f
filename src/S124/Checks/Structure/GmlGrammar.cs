using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>
/// What the S-100 GML profile lets each of its elements hold, so that a dataset can be checked without the schema
/// files. The product's own elements are in its feature catalogue.
/// </summary>
internal static class GmlGrammar
{
    private const string Srs = "srsName srsDimension";
    private const string Primitive = $"gml:id! {Srs}";
    private const string Reference = "xlink:* nilReason owns";
    private const string Property = "xlink:* nilReason scaleMinimum scaleMaximum";
    private const string Segment = "interpolation numDerivativesAtStart numDerivativesAtEnd numDerivativeInterior";
    private const string Positions = "gml:posList|gml:pos|gml:pointProperty";
    private const string Curves = "S100:Curve|S100:CompositeCurve|S100:OrientableCurve";
    private const string AnyCurve = $"{Curves}|gml:Curve|gml:CompositeCurve|gml:OrientableCurve|gml:LineString";
    private const string Rings = "gml:exterior? gml:interior*";
    private const string Quality = "S100:informationAssociation*";
    private const string Spline = $"{Positions}* S100:degree S100:knot* S100:knotSpec? S100:isRational";

    private static readonly Dictionary<string, Rule> Gml = new()
    {
        ["boundedBy"] = new("gml:Envelope", "nilReason"),
        ["Envelope"] = new("gml:lowerCorner gml:upperCorner", Srs),
        ["lowerCorner"] = new(null, Srs),
        ["upperCorner"] = new(null, Srs),
        ["pos"] = new(null, Srs),
        ["posList"] = new(null, $"{Srs} count"),
        ["Point"] = new("gml:pos", Primitive),
        ["pointProperty"] = new("gml:Point?", Reference),
        ["pointMember"] = new("gml:Point?", Reference),
        ["LineString"] = new($"{Positions}+", Primitive),
        ["Curve"] = new("gml:segments", Primitive),
        ["CompositeCurve"] = new("gml:curveMember+", $"{Primitive} aggregationType"),
        ["OrientableCurve"] = new("gml:baseCurve", $"{Primitive} orientation"),
        ["baseCurve"] = new($"{AnyCurve}?", Reference),
        ["curveMember"] = new($"{AnyCurve}?", Reference),
        ["segments"] = new(
            "gml:LineStringSegment|gml:GeodesicString|gml:Geodesic|S100:S100_GM_Curve|"
                + "S100:S100_ArcByCenterPoint|S100:S100_CircleByCenterPoint"
                + "|S100:S100_GM_SplineCurve|S100:S100_GM_PolynomialSpline*",
            ""
        ),
        ["LineStringSegment"] = new($"{Positions}+", Segment, "linear"),
        ["GeodesicString"] = new($"{Positions}+", Segment, "geodesic"),
        ["Geodesic"] = new($"{Positions}+", Segment, "geodesic"),
        ["patches"] = new("gml:PolygonPatch*", ""),
        ["PolygonPatch"] = new(Rings, "interpolation"),
        ["exterior"] = new("gml:LinearRing|gml:Ring", ""),
        ["interior"] = new("gml:LinearRing|gml:Ring", ""),
        ["LinearRing"] = new($"{Positions}+", ""),
        ["Ring"] = new("gml:curveMember+", "aggregationType"),
    };

    private static readonly Dictionary<string, Rule> S100 = new()
    {
        ["pointProperty"] = new("S100:maskReference* S100:Point?", Property),
        ["curveProperty"] = new($"S100:maskReference* {Curves}?", Property),
        ["surfaceProperty"] = new("S100:maskReference* S100:Surface?", Property),
        ["Point"] = new($"gml:pos {Quality}", Primitive),
        ["MultiPoint"] = new($"gml:pointMember* {Quality}", $"{Primitive} aggregationType"),
        ["Curve"] = new($"gml:segments {Quality}", Primitive),
        ["CompositeCurve"] = new($"gml:curveMember+ {Quality}", $"{Primitive} aggregationType"),
        ["OrientableCurve"] = new("gml:baseCurve", $"{Primitive} orientation"),
        ["Surface"] = new($"gml:patches {Quality}", Primitive),
        ["Polygon"] = new($"{Rings} {Quality}", Primitive),
        ["S100_GM_Curve"] = new($"{Positions}*", Segment),
        ["S100_ArcByCenterPoint"] = new(
            "gml:pos|gml:pointProperty S100:radius S100:startAngle? S100:angularDistance?",
            Segment,
            "circularArcCenterPointWithRadius"
        ),
        ["S100_CircleByCenterPoint"] = new(
            "gml:pos|gml:pointProperty S100:radius S100:startAngle S100:angularDistance",
            Segment,
            "circularArcCenterPointWithRadius"
        ),
        ["S100_GM_SplineCurve"] = new(Spline, Segment),
        ["S100_GM_PolynomialSpline"] = new(
            $"{Spline} S100:derivativeAtStart* S100:derivativeAtEnd* S100:numDerivativeInterior",
            Segment
        ),
        ["radius"] = new(null, "uom!"),
        ["startAngle"] = new(null, ""),
        ["angularDistance"] = new(null, ""),
    };

    /// <summary>The root. The header may be absent here because its own check reports that.</summary>
    public static Rule Dataset { get; } =
        new(
            $"gml:boundedBy? S100:DatasetIdentificationInformation? S100:Point|S100:MultiPoint|{Curves}|"
                + "S100:Surface|S100:Polygon* members",
            "gml:id!"
        );

    public static Rule Header { get; } =
        new(
            "S100:encodingSpecification S100:encodingSpecificationEdition S100:productIdentifier "
                + "S100:productEdition S100:applicationProfile S100:datasetFileIdentifier "
                + "S100:datasetTitle S100:datasetReferenceDate S100:datasetLanguage S100:datasetAbstract? "
                + "S100:datasetTopicCategory+ S100:datasetPurpose S100:updateNumber",
            ""
        );

    /// <summary>A feature's <c>geometry</c>. Which of these its type permits is a check of its own.</summary>
    public static Rule Geometry { get; } = new("S100:pointProperty|S100:curveProperty|S100:surfaceProperty", "");

    public static Rule? RuleOf(Element element) =>
        element.Namespace switch
        {
            Namespaces.Gml => Gml.GetValueOrDefault(element.Name),
            Namespaces.S100 => S100.GetValueOrDefault(element.Name),
            _ => null,
        };

    public static bool IsGeometry(Element element) =>
        element.Name
            is "Point"
                or "MultiPoint"
                or "Curve"
                or "CompositeCurve"
                or "OrientableCurve"
                or "LineString"
                or "Surface"
                or "Polygon";

    /// <param name="content">
    /// The children in order, each a choice of names with ?, * or + after it; null for an element that holds text.
    /// </param>
    /// <param name="attributes">As <see cref="SchemaChecks.Attributes"/> takes them.</param>
    /// <param name="interpolation">The only value that the attribute of this name may have.</param>
    internal sealed class Rule(string? content, string attributes, string? interpolation = null)
    {
        public Particle[]? Content =>
            content is null ? null : field ??= Array.ConvertAll(content.Split(' '), text => new Particle(text));

        public string Attributes { get; } = attributes;

        public string? Interpolation { get; } = interpolation;
    }

    /// <summary>One place in an element's content. A name without a prefix is of the product.</summary>
    internal sealed class Particle(string text)
    {
        private readonly string[][] names = Array.ConvertAll(text.TrimEnd('?', '*', '+').Split('|'), name =>
            name.Split(':')
        );

        public bool Optional { get; } = text[^1] is '?' or '*';

        public bool Repeats { get; } = text[^1] is '*' or '+';

        public bool Takes(Element element, string productNamespace)
        {
            foreach (var name in names)
            {
                if (name[^1] == element.Name && element.Namespace == NamespaceOf(name, productNamespace))
                {
                    return true;
                }
            }

            return false;
        }

        public override string ToString() => string.Join(" or ", names.Select(name => string.Join(':', name)));

        private static string NamespaceOf(string[] name, string productNamespace) =>
            name switch
            {
                [_] => productNamespace,
                ["gml", ..] => Namespaces.Gml,
                _ => Namespaces.S100,
            };
    }
}
