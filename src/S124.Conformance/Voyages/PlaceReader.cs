using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Geometry.Topology;

namespace S124.Conformance.Voyages;

/// <summary>
/// Reads a place as a scenario writes it, such as <c>area 50N 2W, 51N 2W, 51N 1W less circle of 3 NM about 50.8N
/// 1.7W</c>.
/// </summary>
internal static partial class PlaceReader
{
    public const string Forms =
        "`position P`, `line P, P…`, `area P, P, P…`, `circle of 5 NM about P` or `arc of 5 NM about P from 270 to 90`, where P is like `50.5N 1.25W`. "
        + "`less` and another area or circle makes a hole";

    public static Shape Read(string text)
    {
        var shapes = text.Split(" less ").Select(One).ToList();
        if (shapes is [var only])
        {
            return only;
        }

        return shapes.TrueForAll(shape => shape is SurfaceShape)
            ? new SurfaceShape(
                shapes[0].Curves.First(),
                [.. shapes.Skip(1).Select(hole => Reversed(hole.Curves.First()))]
            )
            : throw new ScenarioException($"In '{text}', each side of 'less' has to be an area or a circle.");
    }

    private static Shape One(string text)
    {
        if (Round().Match(text) is { Success: true } round)
        {
            return CircleOrArc(text, round.Groups);
        }

        return text.Split(' ', 2) switch
        {
            ["position", var position] => new PointShape(PositionOf(position)),
            ["line" or "route", var list] when Positions(list) is { Length: >= 2 } line => new CurveShape([
                new RhumbLine([.. line]),
            ]),
            ["area", var list] when Positions(list) is { Length: >= 3 } ring => new SurfaceShape(
                Clockwise(new([new RhumbLine(ring[0] == ring[^1] ? [.. ring] : [.. ring, ring[0]])]))
            ),
            _ => throw new ScenarioException($"'{text}' is not a place. Write {Forms}."),
        };
    }

    private static Shape CircleOrArc(string text, GroupCollection parts)
    {
        var circle = new ArcByCentre(PositionOf(parts["centre"].Value), Number(parts["radius"]) * Wgs84.NauticalMile);
        Shape shape = new SurfaceShape(new([circle]));
        if (parts["from"].Success)
        {
            var start = Number(parts["from"]);
            var sweep = Wgs84.Bearing(Number(parts["to"]) - start);
            shape = new CurveShape([circle with { StartBearing = start, Sweep = sweep }]);
        }

        return circle.RadiusMetres > 0 && shape.IsOnEarth
            ? shape
            : throw new ScenarioException($"The radius of '{text}' is not a distance on the Earth.");
    }

    private static CurveShape Clockwise(CurveShape ring)
    {
        var charted = new ChartedCurve(ring);
        if (charted.Vertices.Length < 4)
        {
            throw new ScenarioException("An area needs three different positions.");
        }

        return charted.IsClockwise ? ring : Reversed(ring);
    }

    private static CurveShape Reversed(CurveShape ring)
    {
        if (ring.Segments[0] is ArcByCentre circle)
        {
            return new([circle with { Sweep = -circle.Sweep }]);
        }

        return new([new RhumbLine([.. ring.Positions.Reverse()])]);
    }

    private static Position[] Positions(string list) => [.. list.Split(", ").Select(PositionOf)];

    private static Position PositionOf(string text)
    {
        if (Degrees().Match(text) is { Success: true } match)
        {
            var parts = match.Groups;
            var latitude = Number(parts[1]) * (parts[2].Value == "S" ? -1 : 1);
            var longitude = Number(parts[3]) * (parts[4].Value == "W" ? -1 : 1);
            var position = new Position(latitude, longitude);
            if (position.IsInRange)
            {
                return position;
            }
        }

        throw new ScenarioException($"'{text}' is not a position. Write it in decimal degrees, as in 50.5N 1.25W.");
    }

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^([0-9]+(?:\.[0-9]+)?)([NS]) ([0-9]+(?:\.[0-9]+)?)([EW])$")]
    private static partial Regex Degrees();

    [GeneratedRegex(
        @"^(?:circle of (?<radius>[0-9]+(?:\.[0-9]+)?) NM about (?<centre>.+)"
            + @"|arc of (?<radius>[0-9]+(?:\.[0-9]+)?) NM about (?<centre>.+) from (?<from>[0-9]{1,3}) to (?<to>[0-9]{1,3}))$"
    )]
    private static partial Regex Round();
}
