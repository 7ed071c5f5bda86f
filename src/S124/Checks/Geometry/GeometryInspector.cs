using S124.Geometry;
using S124.Geometry.Topology;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Geometry;

/// <summary>Builds the geometry of each feature, and hands it to the checks of extent, curves and holes.</summary>
internal sealed class GeometryInspector : IInspector<DatasetFile>
{
    private static readonly Check Unbuildable = new(
        "geometry-unbuildable",
        Severity.Error,
        "PS 8.8",
        "A geometry must say enough to be drawn."
    )
    {
        Note =
            "Covers what the schema lets through: a radius in an unknown unit, an arc with no angles, "
            + "a line of one position, curves that are made of each other.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        // Features are read here one by one, so that geometry is checked even in a file that yields no dataset.
        var reading = new ReadContext(file.Tree, Recognition.EditionOf(file.Root) ?? Edition.Final);
        var agency =
            reading.Edition == Edition.Final
                ? null
                : Array.Find(file.Tree.Elements, element => element.Name == "agencyResponsibleForProduction")?.Value;
        var positions = new PositionReader(reading, agency);
        var shapes = new ShapeReader(reading, positions);
        var datasetEnvelope = ExtentChecks.Envelope(file.Root, positions, findings);
        HashSet<Shape>? inspected = null;
        foreach (var feature in file.Objects)
        {
            var first = shapes.Found.Count;
            shapes.Of(feature.Element);
            var ownEnvelope = ExtentChecks.Envelope(feature.Element, positions, findings);
            for (var index = first; index < shapes.Found.Count; index++)
            {
                var (shape, element) = shapes.Found[index];
                var coarse = ChartedCurve.CoarseOf(shape);
                var hasExtent =
                    shape is PointShape
                    || !(inspected ??= []).Add(shape)
                    || CurveChecks.Inspect(shape, coarse, element.Line, findings);
                var outline = coarse.FirstOrDefault();
                if (hasExtent && ExtentChecks.IsInside(shape, outline, element, datasetEnvelope, findings))
                {
                    ExtentChecks.IsInside(shape, outline, element, ownEnvelope, findings);
                }
            }
        }

        if (reading.Deviations.Exists(deviation => deviation.Kind == DeviationKind.BadGeometry))
        {
            ExtentChecks.Ranges(file, positions, findings);
            foreach (var fault in shapes.Unbuildable.DistinctBy(fault => fault.At))
            {
                findings.Add(
                    Unbuildable,
                    fault.At.Line,
                    $"The geometry cannot be built: {fault.Message}.",
                    Quote.Of(fault.At.Name),
                    "a geometry of S-100's GML profile",
                    Coordinates.FirstIn(fault.At)
                );
            }
        }
    }
}
