using System.Globalization;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads the geometry of S-100's GML profile (Part 10b), inline or by reference. One that cannot be built is noted and
/// left out.
/// </summary>
internal sealed class ShapeReader(ReadContext context, PositionReader positions)
{
    /// <summary>The longest chain of curves made of curves. A cycle of references runs into it too.</summary>
    public const int MaximumDepth = 32;

    /// <summary>
    /// Curves that share curves can double at each level, so references may expand a file only so far, counted in
    /// characters.
    /// </summary>
    private long charactersLeft = 1_000_000 + (4 * context.Tree.Size);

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
                context.Note(
                    DeviationKind.EmptyGeometry,
                    geometry,
                    $"{feature.Name} has an empty geometry, which is passed over."
                );
                context.DoubtPlaceForLastNote();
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

    /// <summary>
    /// The length of a radius's unit. "M" is the nautical mile of charts. "nm" is strictly a nanometre, which nobody
    /// means.
    /// </summary>
    public static double? MetresIn(string? unit) =>
        unit?.Trim() switch
        {
            // A unit is also named by a URI that ends in its EPSG code.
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
                "Polygon" => [Surface(patch: element, surface: element)],
                "Surface" => [.. Required(element, "patches").Children.Select(patch => Surface(patch, element))],
                _ => [Curve(element, depth: 0)],
            };
            if (shapes.Length == 0)
            {
                throw ListedFault(element, $"{element.Name} is empty");
            }

            foreach (var shape in shapes)
            {
                Found.Add((shape, element));
            }
        }
        catch (BadGeometryException error)
        {
            context.Note(DeviationKind.BadGeometry, error.At, $"A geometry is left out: {error.Message}.");
            context.DoubtPlaceForLastNote();
        }
    }

    /// <summary>
    /// Makes the exception for a fault that no other check names, and lists it in <see cref="Unbuildable"/>.
    /// </summary>
    private BadGeometryException ListedFault(Element at, string reason)
    {
        Unbuildable.Add(new(at, reason));
        return Unbuildable[^1];
    }

    /// <summary>
    /// What a property holds or refers to. Where it does both, the inline geometry rules (S-100 10b-10.1.4).
    /// </summary>
    private Element Content(Element property)
    {
        var content = Array.Find(property.Children, child => child.Name != "maskReference") ?? context.Target(property);
        if (content is null)
        {
            throw property.Attribute("href") is { } href
                ? new BadGeometryException(property, $"{Quote.Of(href)} is not in this file")
                : ListedFault(property, $"{property.Name} is empty");
        }
        CountExpansion(property, 32 * (1 + content.Children.Length));
        return content;
    }

    private void CountExpansion(Element at, long characters)
    {
        charactersLeft -= characters;
        if (charactersLeft < 0)
        {
            throw ListedFault(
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
                if (context.Target(link) is { Name: "SpatialQuality" } quality)
                {
                    return context.Quality(quality);
                }

                context.Note(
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

    private CurveShape Ring(Element boundary) => Curve(Content(boundary), depth: 0);

    private CurveShape Curve(Element element, int depth)
    {
        if (depth > MaximumDepth)
        {
            throw ListedFault(element, $"curves refer to each other in a cycle, or more than {MaximumDepth} deep");
        }

        CurveShape curve = element.Name switch
        {
            "LineString" or "LinearRing" => new([new RhumbLine(Line(element))]),
            "Curve" => new([.. Required(element, "segments").Children.SelectMany(Segments)]),
            "OrientableCurve" => OrientableCurve(element, depth),
            "CompositeCurve" or "Ring" => CompositeCurve(element, depth),
            _ => throw NotACurve(element, depth),
        };
        if (curve.Segments.Count == 0)
        {
            throw new BadGeometryException(element, $"{element.Name} is empty");
        }

        return Quality(element) is { } quality ? curve with { Quality = quality } : curve;
    }

    private CurveShape OrientableCurve(Element element, int depth)
    {
        var curve = Curve(Content(Required(element, "baseCurve")), depth + 1);
        var isReversed = element.Attribute("orientation")?.Trim() == "-";
        return isReversed ? curve with { Segments = [.. curve.Segments.Reverse().Select(Reversed)] } : curve;
    }

    private CurveShape CompositeCurve(Element element, int depth)
    {
        var members = element.All("curveMember").Select(member => Curve(Content(member), depth + 1)).ToList();
        return new([.. members.SelectMany(member => member.Segments)])
        {
            Quality = members.Find(member => member.Quality is not null)?.Quality,
        };
    }

    private BadGeometryException NotACurve(Element element, int depth)
    {
        var reason = $"{Quote.Of(element.Name)} is not a geometry that may stand here";
        var isOtherGeometryInCurve = depth > 0 && element.Name is "Point" or "MultiPoint" or "Surface" or "Polygon";
        return isOtherGeometryInCurve ? ListedFault(element, reason) : new BadGeometryException(element, reason);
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
            ("S100_GM_Curve", "none" or "circularArcCenterPointWithRadius") => throw ListedFault(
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
                : Number(element.Child(name) ?? throw ListedFault(element, $"{element.Name} has no {name}"));

        var start = Angle("startAngle", 0);
        var sweep = Angle("angularDistance", 360);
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
            ?? throw ListedFault(
                radius,
                $"the radius has the unit {Quote.Of(radius.Attribute("uom"))}, and not m, km or NM"
            );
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
        if (points.Count < 3 || points.Count % 2 == 0)
        {
            throw ListedFault(element, $"an arc by three points has {points.Count}");
        }

        return Enumerable
            .Range(0, points.Count / 2)
            .Select(arc => new ArcByPoints(points[2 * arc], points[(2 * arc) + 1], points[(2 * arc) + 2]));
    }

    private ValueList<Position> Line(Element element) =>
        ControlPoints(element) is { Count: >= 2 } points
            ? new([.. points])
            : throw ListedFault(element, $"{element.Name} has fewer than two positions");

    private List<Position> ControlPoints(Element element)
    {
        var points = new List<Position>();
        CountExpansion(element, element.Children.Length);
        foreach (var child in element.Children)
        {
            if (child.Name is "pos" or "posList")
            {
                points.AddRange(Read(child));
            }
            else if (child.Name == "pointProperty")
            {
                var position = Content(child).Child("pos")
                    ?? throw ListedFault(child, "pointProperty does not lead to a point");
                points.AddRange(Read(position));
            }
        }

        return points;
    }

    private Position[] Read(Element element)
    {
        CountExpansion(element, 16 + element.Text.Length);
        return positions.Read(element);
    }
}
