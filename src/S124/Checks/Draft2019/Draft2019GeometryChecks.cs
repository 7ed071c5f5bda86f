using NetTopologySuite.Geometries;
using S124.Checks.Geometry;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>
/// The geometry of a draft dataset. Where a check of 2.0.0 measures the same thing, its findings are reported under the
/// draft's number.
/// </summary>
internal sealed class Draft2019GeometryChecks : IInspector<Draft2019File>
{
    private static readonly Check NotCovered = new(
        "draft-100",
        Severity.Warning,
        "Draft Appendix E",
        "Each feature's geometry should be COVERED_BY the dataset's bounding box."
    );

    private static readonly Check Datum = new(
        "draft-117",
        Severity.Error,
        "Draft 8.2",
        "Positions must be on WGS 84, which is EPSG 4326."
    )
    {
        Note =
            "Appendix E looks in the discovery metadata of S-100 4.0.0, which is not read. "
            + "This looks at each srsName of the dataset.",
    };

    private static readonly Check Outside = new(
        "draft-119",
        Severity.Warning,
        "Draft Appendix E",
        "Each feature should overlap the dataset's bounding box, or be WITHIN it."
    );
    private static readonly Check Dense = new(
        "draft-128",
        Severity.Warning,
        "Draft Appendix E",
        "Vertices should be at least 3 m apart, which is 0.3 mm at 1:10,000."
    );

    private static readonly Check Unbuildable = new(
        "draft-geometry",
        Severity.Error,
        "Draft 7.4",
        "A geometry must lie on the Earth, and say enough to be drawn."
    )
    {
        Note = "Appendix E has no such check.",
    };

    public void Inspect(Draft2019File file, Findings findings)
    {
        InspectReferenceSystems(file, findings);
        ReportUnbuildable(file, findings);
        InspectShapes(file, findings);
    }

    private static void InspectReferenceSystems(Draft2019File file, Findings findings)
    {
        foreach (var element in file.Tree.Elements)
        {
            if (element.Attribute("srsName")?.Trim() is { } name and not [.., '/' or ':' or '#', '4', '3', '2', '6'])
            {
                findings.Add(
                    Datum,
                    element.Line,
                    "The reference system is not EPSG 4326.",
                    Quote.Of(name),
                    ShapeWriter.Wgs84
                );
            }
        }
    }

    private static void ReportUnbuildable(Draft2019File file, Findings findings)
    {
        foreach (
            var deviation in file.Reading.Deviations.Where(deviation => deviation.Kind == DeviationKind.BadGeometry)
        )
        {
            findings.Add(
                Unbuildable,
                deviation.Line,
                deviation.Message,
                "a geometry that cannot be built",
                "a point, a curve or a surface"
            );
        }
    }

    private static void InspectShapes(Draft2019File file, Findings findings)
    {
        var extentFindings = new Findings();
        var curveFindings = new Findings();
        var positions = new PositionReader(new ReadContext(file.Tree, Edition.Draft), null);
        var box = ExtentChecks.Envelope(file.Root, positions, extentFindings);
        var whollyOutside = new HashSet<Shape>();
        foreach (var (shape, element) in file.Reading.Shapes.DistinctBy(found => found.Shape))
        {
            var coarse = ChartedCurve.CoarseOf(shape);
            var hasExtent = shape is PointShape || CurveChecks.Inspect(shape, coarse, element.Line, curveFindings);
            if (
                hasExtent
                && !ExtentChecks.IsInside(shape, coarse.FirstOrDefault(), element, box, extentFindings)
                && !Meets(shape, box!.Value)
            )
            {
                whollyOutside.Add(shape);
            }
        }

        findings.AddAs(NotCovered, extentFindings.All);
        findings.AddAs(Dense, curveFindings.All.Where(finding => finding.Check.Id == "S124_Dev0129"));
        var features = file.Reading.Shapes.GroupBy(found => Owner(found.Element));
        foreach (var feature in features.Where(feature => feature.All(found => whollyOutside.Contains(found.Shape))))
        {
            findings.Add(
                Outside,
                feature.Key.Line,
                "The feature lies wholly outside the bounding box.",
                "no position in the box",
                "a box that holds the feature"
            );
        }
    }

    private static bool Meets(Shape shape, Bounds box) =>
        Plane.Factory.ToGeometry(new Envelope(box.West, box.East, box.South, box.North)).Intersects(shape.ToGeometry());

    /// <summary>
    /// The feature that holds a geometry. A shared geometry, which features only refer to, is its own owner.
    /// </summary>
    private static Element Owner(Element geometry) =>
        geometry.Parent is { Name: not ("member" or "DataSet") } parent ? Owner(parent) : geometry;
}
