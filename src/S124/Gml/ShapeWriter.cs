using System.Globalization;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;

namespace S124.Gml;

/// <summary>
/// Writes shapes inline, in S-100's GML profile (Part 10b). The reference system is stated once, on the dataset's
/// envelope.
/// </summary>
internal sealed class ShapeWriter(GmlOutput output)
{
    public const string Wgs84 = "http://www.opengis.net/def/crs/EPSG/0/4326";

    private readonly List<SpatialQuality> qualities = [];
    private int geometryCount;

    /// <summary>Writes the dataset's envelope, unless it has no geometry. IHO's test data never has one.</summary>
    public void Envelope(IEnumerable<Shape> shapes)
    {
        if (output.IsS164 || Bounds.Of(shapes) is not { } bounds)
        {
            return;
        }

        using var boundedBy = output.Open("gml:boundedBy");
        using var envelope = output.Open("gml:Envelope");
        output.Attribute("srsName", Wgs84);
        output.Value("gml:lowerCorner", Text(new(bounds.South, bounds.West)));
        output.Value("gml:upperCorner", Text(new(bounds.North, bounds.East)));
    }

    /// <summary>Writes a feature's geometry. Where it has none, IHO's test data has an empty element.</summary>
    public void Geometry(ValueList<Shape> shapes, string name = "geometry")
    {
        if (shapes.Count == 0 && output.IsS164)
        {
            output.Open("geometry").Dispose();
        }

        foreach (var shape in shapes)
        {
            using var geometry = output.Open(name);
            using var property = output.Open(
                shape switch
                {
                    PointShape => "S100:pointProperty",
                    CurveShape => "S100:curveProperty",
                    _ => "S100:surfaceProperty",
                }
            );
            switch (shape)
            {
                case PointShape point:
                    Point(point);
                    break;
                case CurveShape curve:
                    Curve(curve);
                    break;
                case SurfaceShape surface:
                    Surface(surface);
                    break;
            }
        }
    }

    /// <summary>Writes the SpatialQuality objects that the shapes so far refer to.</summary>
    public void Qualities()
    {
        foreach (var (index, quality) in qualities.Index())
        {
            using var element = output.Open("SpatialQuality", $"quality{index + 1}");
            output.Listed("qualityOfHorizontalMeasurement", (int?)quality.QualityOfHorizontalMeasurement);
            if (quality.UncertaintyFixed is { } metres)
            {
                using var accuracy = output.Open("spatialAccuracy");
                using var uncertainty = output.Open("horizontalPositionUncertainty");
                output.Value("uncertaintyFixed", metres.ToString("0.#", CultureInfo.InvariantCulture));
            }
        }
    }

    private static string Text(Position position) =>
        $"{GmlOutput.Number(position.Latitude)} {GmlOutput.Number(position.Longitude)}";

    /// <summary>The profile allows angles one decimal.</summary>
    private static string Angle(double degrees) => GmlOutput.Number(Math.Round(degrees, 1));

    private static bool IsRounded(double degrees) => Math.Abs(Math.Round(degrees, 1) - degrees) < 1e-8;

    /// <summary>Rounding an arc's angles can move its ends, and so open a gap to the next segment.</summary>
    private static bool WouldMoveIfRounded(ArcByCentre arc) =>
        Math.Abs(arc.Sweep) < 360 && !(IsRounded(arc.StartBearing) && IsRounded(arc.Sweep));

    private string NextId() => $"g{++geometryCount}";

    private void Point(PointShape point)
    {
        using var element = output.Open("S100:Point", NextId());
        output.Value("gml:pos", Text(point.Position));
        Quality(point);
    }

    private void Curve(CurveShape curve)
    {
        using var element = output.Open("S100:Curve", NextId());
        using (output.Open("gml:segments"))
        {
            foreach (var segment in curve.Segments)
            {
                Segment(segment);
            }
        }

        Quality(curve);
    }

    private void Surface(SurfaceShape surface)
    {
        using var element = output.Open("S100:Surface", NextId());
        using (output.Open("gml:patches"))
        using (output.Open("gml:PolygonPatch"))
        {
            Ring("gml:exterior", surface.Exterior);
            foreach (var hole in surface.Holes)
            {
                Ring("gml:interior", hole);
            }
        }

        Quality(surface);
    }

    private void Ring(string boundary, CurveShape ring)
    {
        using var element = output.Open(boundary);
        if (ring is { Quality: null, Segments: [RhumbLine line] })
        {
            Positions("gml:LinearRing", line.Positions);
            return;
        }

        using var curves = output.Open("gml:Ring");
        using var member = output.Open("gml:curveMember");
        Curve(ring);
    }

    private void Segment(Segment segment)
    {
        switch (segment)
        {
            case RhumbLine line:
                Positions("gml:LineStringSegment", line.Positions);
                break;
            case GeodesicLine line:
                Positions("gml:GeodesicString", line.Positions);
                break;
            case ArcByPoints when output.IsDraft:
                throw new ArgumentException(
                    "The draft's schema has an arc only by its centre, with angles to one decimal."
                );
            case ArcByPoints arc:
                Positions("S100:S100_GM_Curve", [arc.Start, arc.Through, arc.End], "circularArc3Points");
                break;
            case ArcByCentre arc when WouldMoveIfRounded(arc):
                var exact = Arc.Of(arc);
                Segment(new ArcByPoints(exact.At(0), exact.At(0.5), exact.At(1)));
                break;
            case ArcByCentre arc:
                ArcAboutCentre(arc);
                break;
        }
    }

    private void ArcAboutCentre(ArcByCentre arc)
    {
        var isCircle = Math.Abs(arc.Sweep) == 360;
        var start = arc.StartBearing is >= 0 and <= 360 ? arc.StartBearing : ((arc.StartBearing % 360) + 360) % 360;
        using var element = output.Open(isCircle ? "S100:S100_CircleByCenterPoint" : "S100:S100_ArcByCenterPoint");
        output.Value("gml:pos", Text(arc.Centre));
        output.Value("S100:radius", GmlOutput.Number(arc.RadiusMetres), attribute: "uom", attributeValue: "m");
        output.Value("S100:startAngle", Angle(start));
        output.Value("S100:angularDistance", Angle(arc.Sweep));
    }

    private void Positions(string name, ValueList<Position> positions, string? interpolation = null)
    {
        using var element = output.Open(name);
        output.Attribute("interpolation", interpolation);
        output.Value("gml:posList", string.Join(' ', positions.Select(Text)));
    }

    /// <summary>
    /// S-124's catalogue does not name this association, so it has the name and role that S-101 gives it. The arcrole
    /// is for check 100_0177.
    /// </summary>
    private void Quality(Shape shape)
    {
        if (output.IsDraft || shape.Quality is not { } quality)
        {
            return;
        }

        if (!qualities.Contains(quality))
        {
            qualities.Add(quality);
        }

        using var link = output.Open("S100:informationAssociation");
        output.Attribute("xlink:href", $"#quality{qualities.IndexOf(quality) + 1}");
        output.Attribute("xlink:title", "SpatialAssociation");
        output.Attribute("xlink:arcrole", "http://www.iho.int/S124/roles/theQualityInformation");
    }
}
