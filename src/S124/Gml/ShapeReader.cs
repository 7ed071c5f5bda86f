using System.Globalization;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads the geometry of S-100's GML profile (Part 10b), inline or by reference. One that cannot be built is noted and left out.</summary>
internal sealed class ShapeReader(ReadContext reading, PositionReader positions)
{
    /// <summary>The longest chain of curves made of curves. A cycle of references runs into it too.</summary>
    public const int MaximumDepth = 32;

    /// <summary>Curves that share curves can double at each level, so references may expand a file only so far, counted in characters.</summary>
    private long allowance = 1_000_000 + (4 * reading.Tree.Size);

    /// <summary>Each shape that was built, with the element that states it.</summary>
    public List<(Shape Shape, Element Element)> Found { get; } = [];

    /// <summary>Why geometry was left out, where no check of the schema or of S-100 names the fault.</summary>
    public List<BadGeometryException> Unbuildable { get; } = [];

    /// <summary>The shapes of a feature. A surface of several patches, or a multi-point, gives one for each.</summary>
    public ValueList<Shape> Of(Element feature)
    {
        var first = Found.Count;
        foreach (var geometry in feature.Children)
        {
            if (geometry is { Name: "geometry", Children: [] })
            {
                reading.Note(
                    DeviationKind.EmptyGeometry,
                    geometry,
                    $"{feature.Name} has an empty geometry, which is passed over."
                );
            }
            else if (geometry.Name == "geometry")
            {
                Array.ForEach(geometry.Children, Add);
            }
        }

        var shapes = new Shape[Found.Count - first];
        for (var index = 0; index < shapes.Length; index++)
        {
            shapes[index] = Found[first + index].Shape;
        }

        return new(shapes);
    }

    /// <summary>The length of a radius's unit. "M" is the nautical mile of charts. "nm" is strictly a nanometre, which nobody means.</summary>
    public static double? MetresIn(string? unit) =>
        unit?.Trim() switch
        {
            "m" or "metre" or "metres" or "meter" or "meters" or [.., '/' or ':', '9', '0', '0', '1'] => 1,
            "km" or [.., '/' or ':', '9', '0', '3', '6'] => 1000,
            "NM" or "nm" or "M" or "nmi" or "[nmi_i]" or [.., '/' or ':', '9', '0', '3', '0'] => Wgs84.NauticalMile,
            "ft" or "[ft_i]" or [.., '/' or ':', '9', '0', '0', '2'] => 0.3048,
            _ => null,
        };

    private static Element Required(Element parent, string name) =>
        parent.Child(name) ?? throw new BadGeometryException(parent, $"{parent.Name} has no {name}");

    private static double Number(Element element) =>
        double.TryParse(element.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new BadGeometryException(
                element,
                $"{element.Name} is {Quote.Of(element.Value)}, which is not a number"
            );

    private static Segment Reversed(Segment segment) =>
        segment switch
        {
            RhumbLine line => new RhumbLine([.. line.Positions.Reverse()]),
            GeodesicLine line => new GeodesicLine([.. line.Positions.Reverse()]),
            ArcByPoints arc => new ArcByPoints(arc.End, arc.Through, arc.Start),
            ArcByCentre arc => arc with
            {
                StartBearing = Math.Round((arc.StartBearing + arc.Sweep + 720) % 360, 9),
                Sweep = -arc.Sweep,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(segment)),
        };

    private void Add(Element property)
    {
        try
        {
            var element = property.Name.EndsWith("Property", StringComparison.Ordinal) ? Content(property) : property;
            Shape[] shapes = element.Name switch
            {
                "Point" => [Point(element)],
                "MultiPoint" => [.. element.All("pointMember").Select(member => Point(Content(member)))],
                "Polygon" => [Surface(element, element)],
                "Surface" => [.. Required(element, "patches").Children.Select(patch => Surface(patch, element))],
                _ => [Curve(element, 0)],
            };
            foreach (var shape in shapes.Length > 0 ? shapes : throw Fault(element, $"{element.Name} is empty"))
            {
                Found.Add((shape, element));
            }
        }
        catch (BadGeometryException error)
        {
            reading.Note(DeviationKind.BadGeometry, error.At, $"A geometry is left out: {error.Message}.");
        }
    }

    private BadGeometryException Fault(Element at, string reason)
    {
        Unbuildable.Add(new(at, reason));
        return Unbuildable[^1];
    }

    /// <summary>What a property holds or refers to. Where it does both, the inline geometry rules (S-100 10b-10.1.4).</summary>
    private Element Content(Element property)
    {
        var content = Array.Find(property.Children, child => child.Name != "maskReference")
            ?? reading.Target(property)
            ?? throw (
                property.Attribute("href") is { } href
                    ? new BadGeometryException(property, $"{Quote.Of(href)} is not in this file")
                    : Fault(property, $"{property.Name} is empty")
            );
        Spend(property, 32 * (1 + content.Children.Length));
        return content;
    }

    private void Spend(Element at, long characters)
    {
        if ((allowance -= characters) < 0)
        {
            throw Fault(
                at,
                "references expand the file's geometry past the limit of four times its size and a megabyte"
            );
        }
    }

    private SpatialQuality? Quality(Element geometry)
    {
        foreach (var link in geometry.Children)
        {
            if (link.Name == "informationAssociation")
            {
                if (reading.Target(link) is { Name: "SpatialQuality" } quality)
                {
                    return reading.Quality(quality);
                }

                reading.Note(
                    DeviationKind.BrokenLink,
                    link,
                    "informationAssociation does not lead to a SpatialQuality in this file.",
                    link.Attribute("href")
                );
            }
        }

        return null;
    }

    private PointShape Point(Element element) => new(Read(Required(element, "pos"))[0]) { Quality = Quality(element) };

    private SurfaceShape Surface(Element patch, Element surface) =>
        new(Ring(Required(patch, "exterior")), [.. patch.All("interior").Select(Ring)]) { Quality = Quality(surface) };

    private CurveShape Ring(Element boundary) => Curve(Content(boundary), 0);

    private CurveShape Curve(Element element, int depth)
    {
        if (depth > MaximumDepth)
        {
            throw Fault(element, $"curves refer to each other in a cycle, or more than {MaximumDepth} deep");
        }

        CurveShape curve;
        switch (element.Name)
        {
            case "LineString" or "LinearRing":
                curve = new([new RhumbLine(Line(element))]);
                break;
            case "Curve":
                curve = new([.. Required(element, "segments").Children.SelectMany(Segments)]);
                break;
            case "OrientableCurve":
                curve = Curve(Content(Required(element, "baseCurve")), depth + 1);
                curve =
                    element.Attribute("orientation")?.Trim() == "-"
                        ? curve with
                        {
                            Segments = [.. curve.Segments.Reverse().Select(Reversed)],
                        }
                        : curve;
                break;
            case "CompositeCurve" or "Ring":
                var members = element.All("curveMember").Select(member => Curve(Content(member), depth + 1)).ToList();
                curve = new([.. members.SelectMany(member => member.Segments)])
                {
                    Quality = members.Find(member => member.Quality is not null)?.Quality,
                };
                break;
            default:
                var reason = $"{Quote.Of(element.Name)} is not a geometry that may stand here";
                throw depth > 0 && element.Name is "Point" or "MultiPoint" or "Surface" or "Polygon"
                    ? Fault(element, reason)
                    : new BadGeometryException(element, reason);
        }

        return curve.Segments.Count == 0 ? throw new BadGeometryException(element, $"{element.Name} is empty")
            : Quality(element) is { } quality ? curve with { Quality = quality }
            : curve;
    }

    private IEnumerable<Segment> Segments(Element element) =>
        (element.Name, element.Attribute("interpolation")?.Trim()) switch
        {
            ("S100_CircleByCenterPoint" or "CircleByCenterPoint", _) => [Arc(element, isCircle: true)],
            ("S100_ArcByCenterPoint", _) => [Arc(element, isCircle: false)],
            ("GeodesicString" or "Geodesic", _) or ("S100_GM_Curve" or "LineStringSegment", "geodesic") =>
            [
                new GeodesicLine(Line(element)),
            ],
            ("Arc" or "ArcString", _) or ("S100_GM_Curve", "circularArc3Points") => Arcs(element),
            ("S100_GM_Curve" or "LineStringSegment", null or "linear" or "loxodromic") =>
            [
                new RhumbLine(Line(element)),
            ],
            ("S100_GM_Curve", "none" or "circularArcCenterPointWithRadius") => throw Fault(
                element,
                "its positions alone do not say where the curve runs"
            ),
            var (name, interpolation) => throw new BadGeometryException(
                element,
                $"{Quote.Of(interpolation ?? name)} is not an interpolation that S-124 uses (PS 8.8)"
            ),
        };

    private ArcByCentre Arc(Element element, bool isCircle)
    {
        // The schema gives a circle's angles defaults, which apply to an empty element.
        double Angle(string name, double otherwise) =>
            isCircle && element.Child(name) is null or { Value: "" }
                ? otherwise
                : Number(element.Child(name) ?? throw Fault(element, $"{element.Name} has no {name}"));

        var (start, sweep) = (Angle("startAngle", 0), Angle("angularDistance", 360));
        if (ControlPoints(element) is not [var centre] || Math.Abs(start) > 360 || Math.Abs(sweep) > 360)
        {
            throw new BadGeometryException(
                element,
                $"{element.Name} needs one centre, and angles of at most 360 degrees"
            );
        }

        return new(centre, Metres(Required(element, "radius")), start, sweep);
    }

    private double Metres(Element radius)
    {
        var unit = MetresIn(radius.Attribute("uom"))
            ?? throw Fault(radius, $"the radius has the unit {Quote.Of(radius.Attribute("uom"))}, and not m, km or NM");
        var metres = Math.Round(Number(radius) * unit, 6);
        return metres is > 0 and < Wgs84.HalfMeridian
            ? metres
            : throw new BadGeometryException(
                radius,
                $"the radius {Quote.Of(radius.Value)} is not a distance on the earth"
            );
    }

    private IEnumerable<Segment> Arcs(Element element)
    {
        var points = ControlPoints(element);
        return points.Count >= 3 && points.Count % 2 == 1
            ? Enumerable
                .Range(0, points.Count / 2)
                .Select(arc => new ArcByPoints(points[2 * arc], points[(2 * arc) + 1], points[(2 * arc) + 2]))
            : throw Fault(element, $"an arc by three points has {points.Count}");
    }

    private ValueList<Position> Line(Element element) =>
        ControlPoints(element) is { Count: >= 2 } points
            ? new([.. points])
            : throw Fault(element, $"{element.Name} has fewer than two positions");

    private List<Position> ControlPoints(Element element)
    {
        var points = new List<Position>();
        Spend(element, element.Children.Length);
        foreach (var child in element.Children)
        {
            if (child.Name is "pos" or "posList" or "pointProperty")
            {
                points.AddRange(
                    Read(
                        child.Name == "pointProperty"
                            ? Content(child).Child("pos")
                                ?? throw Fault(child, "pointProperty does not lead to a point")
                            : child
                    )
                );
            }
        }

        return points;
    }

    private Position[] Read(Element element)
    {
        Spend(element, 16 + element.Text.Length);
        return positions.Read(element);
    }
}
