using System.Globalization;
using S124.Geometry;
using S124.Xml;

namespace S124.Routes;

/// <summary>
/// Reads a route, positions or areas from GeoJSON, GPX or RTZ. The content tells the format, not the file's name.
/// </summary>
internal static class RouteFile
{
    private const string Formats = "A route is read from GeoJSON, GPX or RTZ.";

    /// <exception cref="InvalidDataException">
    /// The file is not a route. The message names it, the place and the cause.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static IReadOnlyList<Shape> Load(string path)
    {
        if (new FileInfo(path).Length > XmlTree.MaximumBytes)
        {
            throw new InvalidDataException(
                $"{path}: a route file may have {XmlTree.MaximumBytes / 1024 / 1024} MB at most."
            );
        }

        return Parse(path, File.ReadAllBytes(path));
    }

    public static IReadOnlyList<Shape> Parse(string name, byte[] bytes)
    {
        try
        {
            var text = TextEncoding.Decode(bytes).Text;
            List<Shape> shapes = text.AsSpan().TrimStart() switch
            {
                ['{', ..] => GeoJsonRoute.Read(text),
                ['<', ..] => ReadXml(XmlTree.Parse(bytes)),
                ['P', 'K', ..] => throw new InvalidDataException(
                    "it is a ZIP archive, as an RTZP file is. Unpack it, and give the route inside."
                ),
                [] => throw new InvalidDataException($"it is empty. {Formats}"),
                _ => throw new InvalidDataException($"it is neither XML nor a JSON object. {Formats}"),
            };
            return shapes.Count > 0 ? shapes : throw new InvalidDataException("it holds no position.");
        }
        catch (InvalidDataException problem)
        {
            throw new InvalidDataException($"{name}: {problem.Message}", problem);
        }
    }

    /// <summary>Rhumb lines through the positions, or the one position if there is no other.</summary>
    public static Shape Through(IReadOnlyList<Position> positions) =>
        positions.Count == 1 ? new PointShape(positions[0]) : new CurveShape([new RhumbLine([.. positions])]);

    private static List<Shape> ReadXml(XmlTree tree) =>
        tree.Root switch
        {
            null => throw new InvalidDataException($"line {tree.Problem!.Line}: {tree.Problem.Message}"),
            { Name: "gpx" } gpx => ReadGpx(gpx),
            { Name: "route" } rtz => ReadRtz(rtz),
            var other => throw new InvalidDataException(
                $"line {other.Line}: the root element is {Quote.Of(other.Name)}. {Formats}"
            ),
        };

    /// <summary>
    /// Routes and tracks. Loose waypoints are marks on the chart, and count only in a file that has nothing else.
    /// </summary>
    private static List<Shape> ReadGpx(Element gpx)
    {
        var routes = gpx.All("rte").Select(route => route.All("rtept"));
        var tracks = gpx.All("trk").SelectMany(track => track.All("trkseg")).Select(segment => segment.All("trkpt"));
        var lines = routes.Concat(tracks).Where(points => points.Any()).ToList();
        if (lines.Count == 0)
        {
            return [.. gpx.All("wpt").Select(mark => new PointShape(PositionOf(mark)))];
        }

        return lines.ConvertAll(points => Through([.. points.Select(PositionOf)]));
    }

    /// <summary>A waypoint's <c>leg</c> is the one that leads to it.</summary>
    private static List<Shape> ReadRtz(Element route)
    {
        var waypoints = route.Child("waypoints")?.All("waypoint").ToList() ?? [];
        var positions = waypoints.ConvertAll(PositionOfWaypoint);
        if (positions.Count < 2)
        {
            return [.. positions.Select(position => new PointShape(position))];
        }

        var greatCircleByDefault = IsGreatCircle(route.Child("waypoints")!.Child("defaultWaypoint")) ?? false;
        var legs = Enumerable
            .Range(1, positions.Count - 1)
            .Select<int, Segment>(end =>
                IsGreatCircle(waypoints[end]) ?? greatCircleByDefault
                    ? new GeodesicLine([positions[end - 1], positions[end]])
                    : new RhumbLine([positions[end - 1], positions[end]])
            );
        return [new CurveShape([.. legs])];
    }

    private static Position PositionOfWaypoint(Element waypoint) =>
        PositionOf(
            waypoint.Child("position")
                ?? throw new InvalidDataException($"line {waypoint.Line}: the waypoint has no position.")
        );

    private static bool? IsGreatCircle(Element? waypoint) =>
        waypoint?.Child("leg")?.Attribute("geometryType")?.Trim() switch
        {
            null or "" => null,
            var type when type.Equals("Orthodrome", StringComparison.OrdinalIgnoreCase) => true,
            var type when type.Equals("Loxodrome", StringComparison.OrdinalIgnoreCase) => false,
            var type => throw new InvalidDataException(
                $"line {waypoint.Child("leg")!.Line}: geometryType is {Quote.Of(type)}, "
                    + "and must be Loxodrome or Orthodrome."
            ),
        };

    private static Position PositionOf(Element point) => new(Degrees(point, "lat", 90), Degrees(point, "lon", 180));

    private static double Degrees(Element point, string name, double limit)
    {
        var text = point.Attribute(name);
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees);
        if (isNumber && Math.Abs(degrees) <= limit)
        {
            return degrees;
        }

        var found = text is null ? "missing" : Quote.Of(text);
        throw new InvalidDataException(
            $"line {point.Line}: {name} is {found}, "
                + $"and must be decimal degrees from -{limit} to {limit}, such as 50.25."
        );
    }
}
