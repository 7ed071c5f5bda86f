using System.Globalization;
using System.Xml.Linq;
using S124.Conformance.ValidSamples;
using S124.Geometry;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>Defects of geometry, for each primitive of each type of feature.</summary>
internal static class GeometryDefects
{
    private const double HoleSide = 0.1;

    private static readonly HostDataset Host = new(
        () => With(PartAt(55, 3), PartAt(-35, -60), PartAt(-0.5, -0.5)),
        Widen
    );
    private static readonly HostDataset RoundHost = new(() => With(RoundPartAt(55), RoundPartAt(-35)), Widen);
    private static readonly HostDataset LongHost = new(() => SizeSamples.LongLine, Widen);

    public static IEnumerable<Defect> All => [.. OfPositions(), .. OfCurves(), .. OfSurfaces()];

    private static IEnumerable<Defect> OfPositions() =>
        [
            Host.Defect(
                "a latitude out of range",
                IsPositions,
                Moving("90.0000001° north", position => position with { Latitude = 90.0000001 }),
                Moving("91° south", position => position with { Latitude = -91 }),
                Moving("120° north", position => position with { Latitude = 120 })
            ),
            Host.Defect(
                "a longitude out of range",
                IsPositions,
                Moving("180.0000001° east", position => position with { Longitude = 180.0000001 }),
                Moving("181° west", position => position with { Longitude = -181 }),
                Moving("350° east", position => position with { Longitude = 350 })
            ),
            RoundHost.Values("a centre out of range", IsPositions, "91 3", "55 -181"),
            Host.Defect("an odd number of coordinates", IsPositions, list => list.Value += " 7"),
            Host.Defect(
                "a coordinate that is no number",
                IsPositions,
                new Edit("a decimal comma", list => list.Value = $"{list.Value[..list.Value.LastIndexOf(' ')]} 3,5"),
                new Edit("a letter", list => list.Value += "E")
            ),
            Host.Defect(
                "a coordinate of eight decimals",
                list => IsPositions(list) && !IsRing(list) && !IsSegment(list),
                Moving("", position => position with { Longitude = position.Longitude + 1e-8 })
            ),
            Host.Defect(
                "another reference system",
                element => element.Is("Point", "Curve", "Surface"),
                geometry => geometry.SetAttributeValue("srsName", "http://www.opengis.net/def/crs/EPSG/0/4230")
            ),
            Host.Defect(
                "an affected area or a label with no geometry",
                element => element.Is("NavwarnAreaAffected", "TextPlacement"),
                feature => feature.Elements().Where(child => child.Is("geometry")).Remove()
            ),
        ];

    private static IEnumerable<Defect> OfCurves() =>
        [
            Host.Defect("a vertex that follows itself", list => IsSegment(list) || IsRing(list), RepeatedVertices()),
            LongHost.Defect("a vertex that follows itself in a line of 2,100", IsSegment, RepeatedVertices()),
            Host.Defect("a curve that crosses itself", IsSegment, Changing(AddLoop)),
            Host.Defect(
                "a gap between segments",
                IsLaterSegment,
                Changing(line => line[0] = Shifted(line[0], 0.01, 0))
            ),
            Host.Defect("a line of one position", IsSegment, Changing(line => line.RemoveRange(1, line.Count - 1))),
            Host.Defect(
                "a curve across 180°",
                element => element.Is("segments") && element.Parent!.Parent.Is("curveProperty"),
                Replacing("eastwards", "10 179 11 -179"),
                Replacing("westwards", "-10 -170 -10 -179.5 -11 179.5")
            ),
            RoundHost.Defect(
                "a radius in degrees",
                element => element.Is("radius"),
                radius => radius.SetAttributeValue("uom", "deg")
            ),
            RoundHost.Values("a start angle out of range", element => element.Is("startAngle"), "-10", "360.1"),
            RoundHost.Values("an arc of over a full turn", element => element.Is("angularDistance"), "360.1", "-400"),
        ];

    private static IEnumerable<Defect> OfSurfaces() =>
        [
            Host.Defect(
                "an open ring",
                IsRing,
                Changing(ring => ring.RemoveAt(ring.Count - 1), "no last vertex"),
                Changing(ring => ring[^1] = Shifted(ring[^1], 0, 1e-7), "a gap in longitude"),
                Changing(ring => ring[^1] = Shifted(ring[^1], 1e-7, 0), "a gap in latitude")
            ),
            Host.Defect("an exterior that runs anticlockwise", RingOf("exterior"), Changing(ring => ring.Reverse())),
            RoundHost.Values("a circle that runs anticlockwise round its area", IsSweepOfCircle, "-360"),
            Host.Defect("a hole that runs clockwise", RingOf("interior"), Changing(ring => ring.Reverse())),
            Host.Defect("a ring that crosses itself", IsRing, Changing(AddLoop)),
            Host.Defect(
                "a hole outside its area",
                RingOf("interior"),
                Changing(ring => Shift(ring, north: 2), "wholly"),
                Changing(ring => Shift(ring, north: -0.45), "in part")
            ),
            Host.Defect("holes that overlap", RingOf("interior"), list => MoveOntoAnother(list, 0.05, HoleSide)),
            Host.Defect("a hole in a hole", RingOf("interior"), list => MoveOntoAnother(list, 0.02, HoleSide / 2)),
            Host.Defect(
                "an area across 180°",
                element => element.Is("PolygonPatch") && element.Descendants().Any(IsRing),
                MoveAcross180
            ),
        ];

    /// <summary>A part and its affected area each have every primitive, near that position.</summary>
    private static NavwarnPart PartAt(double south, double west) =>
        Part with
        {
            Geometry = ShapesAt(south, west),
            AreasAffected = [new NavwarnAreaAffected(ShapesAt(south + 4, west))],
            TextPlacements = [new("HAZARD", 45, 5, TextRotation: false, Point(south - 1, west))],
        };

    private static NavwarnPart RoundPartAt(double latitude) =>
        Part with
        {
            Geometry = RoundShapes(latitude, 3),
            AreasAffected = [new NavwarnAreaAffected(RoundShapes(latitude, 5))],
        };

    private static ValueList<Shape> RoundShapes(double latitude, double longitude) =>
        [
            new SurfaceShape(Curve(new ArcByCentre(At(latitude, longitude), 185.2))),
            Curve(new ArcByCentre(At(latitude, longitude + 1), 185.2, 10, 90)),
        ];

    private static ValueList<Shape> ShapesAt(double south, double west) =>
        [
            Point(south, west),
            new CurveShape(Many(3, number => (Segment)Corner(south, west + 1 + number))),
            new SurfaceShape(
                Square(south, west, 1),
                Many(3, number => Hole(south + 0.4, west + (0.2 * number), HoleSide))
            ),
        ];

    private static RhumbLine Corner(double south, double west) =>
        Line(south, west, south + 0.5, west + 0.5, south, west + 1);

    /// <summary>An envelope of the whole earth, so that a moved position is not noticed for lying outside it.</summary>
    private static void Widen(XElement dataset)
    {
        var envelope = dataset.Child("boundedBy").Child("Envelope");
        envelope.Child("lowerCorner").Value = "-90 -180";
        envelope.Child("upperCorner").Value = "90 180";
    }

    private static bool IsPositions(XElement element) => element.Is("pos", "posList");

    private static bool IsRing(XElement element) => element.Parent.Is("LinearRing");

    private static bool IsSegment(XElement element) => element.Parent.Is("LineStringSegment");

    private static bool IsSweepOfCircle(XElement element) =>
        element.Is("angularDistance") && element.Parent.Is("S100_CircleByCenterPoint");

    private static bool IsLaterSegment(XElement element) =>
        IsSegment(element) && element.Parent!.ElementsBeforeSelf().Any();

    private static Func<XElement, bool> RingOf(string boundary) =>
        element => IsRing(element) && element.Parent!.Parent.Is(boundary);

    private static Edit[] RepeatedVertices() =>
        [
            Changing(line => line.Insert(0, line[0]), "the first vertex"),
            Changing(line => line.Insert(line.Count / 2, line[line.Count / 2]), "a middle vertex"),
            Changing(line => line.Add(line[^1]), "the last vertex"),
        ];

    private static Edit Moving(string label, Func<Position, Position> move) =>
        Changing(positions => positions[positions.Count / 2] = move(positions[positions.Count / 2]), label);

    private static Edit Changing(Action<List<Position>> change, string label = "") => new(label, list =>
        {
            var positions = Read(list);
            change(positions);
            Write(list, positions);
        });

    /// <summary>Leaves one straight segment, with these coordinates.</summary>
    private static Edit Replacing(string label, string coordinates) => new(label, segments =>
        {
            var gml = segments.Name.Namespace;
            segments.ReplaceNodes(new XElement(gml + "LineStringSegment", new XElement(gml + "posList", coordinates)));
        });

    /// <summary>Makes a small loop at the second vertex. A ring keeps its direction, and a hole stays inside.</summary>
    private static void AddLoop(List<Position> line)
    {
        const double Share = 0.1;
        var corner = line[1];
        line[1] = Beyond(line[0]);
        line.Insert(2, Beyond(line[2]));

        Position Beyond(Position from) =>
            Shifted(corner, Share * (corner.Latitude - from.Latitude), Share * (corner.Longitude - from.Longitude));
    }

    private static void MoveOntoAnother(XElement list, double offset, double side)
    {
        var patch = list.Ancestors().First(element => element.Is("PolygonPatch"));
        var corner = Read(patch.Descendants().Where(RingOf("interior")).Last(other => other != list))[0];
        Write(list, Hole(corner.Latitude + offset, corner.Longitude + offset, side).Positions);
    }

    private static void MoveAcross180(XElement patch)
    {
        patch.Elements().Where(boundary => boundary.Is("interior")).Remove();
        patch.Descendants().First(IsRing).Value = "10 179 11 179 11 -179 10 -179 10 179";
    }

    private static void Shift(List<Position> positions, double north)
    {
        for (var index = 0; index < positions.Count; index++)
        {
            positions[index] = Shifted(positions[index], north, 0);
        }
    }

    private static Position Shifted(Position position, double north, double east) =>
        At(position.Latitude + north, position.Longitude + east);

    private static List<Position> Read(XElement list) =>
        [
            .. list
                .Value.Split(' ')
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(pair => new Position(pair[0], pair[1])),
        ];

    private static void Write(XElement list, IEnumerable<Position> positions) =>
        list.Value = string.Join(
            ' ',
            positions.Select(position =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{position.Latitude:0.########} {position.Longitude:0.########}"
                )
            )
        );
}
