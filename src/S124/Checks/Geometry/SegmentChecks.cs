using S124.Geometry.Geodesy;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Geometry;

/// <summary>
/// The rules of S-100 Part 7 on what a geometry is made of. They look at the elements, since a breach often leaves
/// nothing to build.
/// </summary>
internal sealed class SegmentChecks : IInspector<DatasetFile>
{
    private static readonly string[] Advised =
    [
        "linear",
        "loxodromic",
        "circularArc3Points",
        "circularArcCenterPointWithRadius",
    ];

    private static readonly string[] Defined =
    [
        .. Advised,
        "none",
        "geodesic",
        "elliptical",
        "conic",
        "polynomialSpline",
        "bezierSpline",
        "bSpline",
        "cubicSpline",
        "rationalSpline",
        "blendedParabolic",
    ];

    private static readonly Check SystemOnPosition = new(
        "100_0013",
        Severity.Error,
        "S-100 7-4.1.2.1",
        "A reference system belongs on a geometry or an envelope, not on a position."
    )
    {
        Name = "srs-on-position",
        Note = "The GML profile's schema allows srsName there.",
    };

    private static readonly Check Indirect = new(
        "100_0014",
        Severity.Error,
        "S-100 7-4.1.3.1",
        "A control point must be a position, not a reference to a point."
    )
    {
        Name = "indirect-position",
        Note = "The GML profile's schema allows such a reference, and the reader follows it.",
    };

    private static readonly Check Interpolation = new(
        "100_0015",
        Severity.Error,
        "S-100 7-4.2.1.1",
        "A segment must have an interpolation that S-100 defines.",
        "100_0165"
    )
    {
        Name = "unknown-interpolation",
    };

    private static readonly Check Unusual = new(
        "interpolation-not-advised",
        Severity.Warning,
        "PS 8.8",
        "A segment should be a rhumb line or a circular arc."
    )
    {
        Note =
            "'linear', which the schema fixes for LineStringSegment, is a rhumb line (S-100 10b-10.1.2). "
            + "Conics and splines are not built, so no other check sees them.",
    };

    private static readonly Check NotPlanar = new(
        "100_0018",
        Severity.Error,
        "S-100 7-4.2.5.1",
        "A polygon's interpolation must be planar.",
        "100_0016"
    )
    {
        Name = "surface-interpolation",
    };

    private static readonly Check NoSegments = new(
        "100_0019",
        Severity.Error,
        "S-100 7-4.2.6.1",
        "A curve must have a segment."
    )
    {
        Name = "curve-without-segments",
    };

    private static readonly Check NotPolygon = new(
        "100_0022",
        Severity.Error,
        "S-100 7-4.2.13.1",
        "Each patch of a surface must be a polygon."
    )
    {
        Name = "patch-not-polygon",
    };

    private static readonly Check NoExterior = new(
        "100_0023",
        Severity.Error,
        "S-100 7-4.2.14.1",
        "A surface must have an exterior ring."
    )
    {
        Name = "surface-without-exterior",
    };

    private static readonly Check NotOnePoint = new(
        "100_0025",
        Severity.Error,
        "S-100 7-4.2.16.1",
        "A point must have one position."
    )
    {
        Name = "point-positions",
    };

    private static readonly Check StartAngle = new(
        "100_0027",
        Severity.Error,
        "S-100 7-4.2.20.1",
        "An arc must start at a bearing from 0 to 360."
    )
    {
        Name = "arc-start-angle",
    };

    private static readonly Check Sweep = new(
        "100_0028",
        Severity.Error,
        "S-100 7-4.2.20.1",
        "An arc must turn by -360 to 360 degrees, and a circle by one of the two."
    )
    {
        Name = "arc-angular-distance",
    };

    private static readonly Check Radius = new(
        "100_0029",
        Severity.Error,
        "S-100 7-4.2.20.1",
        "A radius must be positive, and fall short of the antipode."
    )
    {
        Name = "arc-radius",
    };

    public static readonly NotApplicable OneAttribute = new(
        "A GML patch has one attribute for its interpolation, so it cannot state two.",
        "100_0017"
    );

    public static readonly NotApplicable Aggregates = new(
        "No feature of S-124 may have an aggregate such as a multi-point; 100_0003 reports one that does.",
        "100_0020",
        "100_0026"
    );

    public static readonly NotApplicable Records = new(
        "They are about the fields RCNM, SPAS and PTAS of the ISO 8211 encoding. "
            + "In GML a feature may have several surfaces.",
        "100_0032",
        "100_0041",
        "100_0043",
        "100_0044"
    );

    public void Inspect(DatasetFile file, Findings findings)
    {
        foreach (var element in file.Tree.Elements)
        {
            if (element.Namespace != file.Root.Namespace && FaultOf(element) is { } fault)
            {
                var position = Coordinates.FirstIn(element);
                findings.Add(fault.Check, element.Line, fault.Message, fault.Found, fault.Wanted, position);
            }
        }
    }

    private static Fault? FaultOf(Element element) =>
        OfPosition(element) ?? OfCurveOrSurface(element) ?? OfArc(element);

    private static Fault? OfPosition(Element element) =>
        element switch
        {
            { Name: "pos" or "posList", Attributes.Length: > 0 } when element.Attribute("srsName") is { } name => new(
                SystemOnPosition,
                $"{element.Name} states a reference system.",
                $"srsName={Quote.Of(name)}",
                "srsName on the geometry or the envelope"
            ),
            { Name: "pointProperty", Children: [], Parent.Name: not "geometry" }
                when element.Attribute("href") is { } target => new(
                Indirect,
                $"{element.Parent.Name} refers to a point for a position.",
                Quote.Of(target),
                "gml:pos"
            ),
            { Name: "Point", Children: [_, _, ..] } when element.All("pos").Count() is > 1 and var count => new(
                NotOnePoint,
                "The point has several positions.",
                $"{count}",
                "1"
            ),
            _ => null,
        };

    private static Fault? OfCurveOrSurface(Element element) =>
        element switch
        {
            { Name: "segments", Children: [] } => new(NoSegments, "The curve has no segment.", "none", "one or more"),
            { Parent.Name: "segments" } => OfSegment(element),
            { Name: not "PolygonPatch", Parent.Name: "patches" } => new(
                NotPolygon,
                "The surface has a patch that is no polygon.",
                Quote.Of(element.Name),
                "PolygonPatch"
            ),
            { Name: "PolygonPatch" or "Polygon" } when element.Child("exterior") is null => new(
                NoExterior,
                "The polygon has no exterior ring.",
                "none",
                "one"
            ),
            { Name: "PolygonPatch" } when element.Attribute("interpolation")?.Trim() is { } kind and not "planar" =>
                new(NotPlanar, "The polygon is not planar.", Quote.Of(kind), "planar"),
            _ => null,
        };

    private static Fault? OfArc(Element element) =>
        element switch
        {
            { Parent.Name: "segments" } => null,
            { Name: "startAngle" } when Coordinates.Number(element.Value) is < 0 or > 360 => new(
                StartAngle,
                "The arc's first bearing is out of range.",
                Quote.Of(element.Value),
                "0 to 360"
            ),
            { Name: "angularDistance" } when IsImpossibleTurn(element) => new(
                Sweep,
                $"{element.Parent!.Name} cannot turn by this angle.",
                Quote.Of(element.Value),
                "-360 to 360 for an arc, and -360 or 360 for a circle"
            ),
            { Name: "radius" } when MetresOf(element) is <= 0 or >= Wgs84.HalfMeridian => new(
                Radius,
                "No circle on the Earth has this radius.",
                Quote.Of($"{element.Value} {element.Attribute("uom")}"),
                "more than 0 and less than 20,003,931 m"
            ),
            _ => null,
        };

    private static bool IsImpossibleTurn(Element angularDistance)
    {
        var turn = Math.Abs(Coordinates.Number(angularDistance.Value));
        return turn > 360 || (turn < 360 && angularDistance.Parent!.Name == "S100_CircleByCenterPoint");
    }

    private static double MetresOf(Element radius)
    {
        var metresInUnit = ShapeReader.MetresIn(radius.Attribute("uom")) ?? 1;
        return Math.Round(Coordinates.Number(radius.Value) * metresInUnit, 6);
    }

    private static Fault? OfSegment(Element segment)
    {
        const string Wanted = "loxodromic, circularArc3Points or circularArcCenterPointWithRadius";
        if (InterpolationOf(segment) is not { } kind || Advised.Contains(kind))
        {
            return null;
        }

        return Defined.Contains(kind)
            ? new(Unusual, "The segment has an interpolation that S-124 advises against.", Quote.Of(kind), Wanted)
            : new(
                Interpolation,
                "The segment has an interpolation that S-100 does not define.",
                Quote.Of(kind),
                Wanted
            );
    }

    /// <summary>Null for a segment whose element allows only an advised interpolation.</summary>
    private static string? InterpolationOf(Element segment)
    {
        var stated = segment.Attribute("interpolation")?.Trim();
        return segment.Name switch
        {
            "GeodesicString" or "Geodesic" => "geodesic",
            "S100_GM_SplineCurve" or "S100_GM_PolynomialSpline" => stated is null || Advised.Contains(stated)
                ? "polynomialSpline"
                : stated,
            "S100_GM_Curve" => stated,
            _ => null,
        };
    }

    private sealed record Fault(Check Check, string Message, string Found, string Wanted);
}
