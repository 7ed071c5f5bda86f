using System.Text.Json;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Xml;

namespace S124.Routes;

/// <summary>
/// Reads every geometry of a GeoJSON text (RFC 7946). Its lines are taken as a navigator's are: rhumb lines, the
/// shorter way round.
/// </summary>
internal static class GeoJsonRoute
{
    public static List<Shape> Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(
                text,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return [.. Shapes(new(document.RootElement, "$"))];
        }
        catch (JsonException problem)
        {
            throw new InvalidDataException(
                $"line {problem.LineNumber + 1}: the JSON is malformed or cut short "
                    + $"at byte {problem.BytePositionInLine + 1} of the line.",
                problem
            );
        }
        catch (InvalidOperationException problem)
        {
            throw new InvalidDataException("a JSON string holds an escape that is no character.", problem);
        }
    }

    private static IEnumerable<Shape> Shapes(Node node)
    {
        if (node.Value.ValueKind == JsonValueKind.Null)
        {
            return [];
        }

        var type = node["type"].Value.ToString();
        RefuseOtherSystems(node);
        return type switch
        {
            "FeatureCollection" => node["features"].Items().SelectMany(Shapes),
            "Feature" => Shapes(node["geometry"]),
            "GeometryCollection" => node["geometries"].Items().SelectMany(Shapes),
            "Point" => [new PointShape(PositionOf(node["coordinates"]))],
            "MultiPoint" => node["coordinates"].Items().Select(point => new PointShape(PositionOf(point))),
            "LineString" => [RouteFile.Through(Positions(node["coordinates"], fewest: 1))],
            "MultiLineString" => node["coordinates"]
                .Items()
                .Select(line => RouteFile.Through(Positions(line, fewest: 1))),
            "Polygon" => [Polygon(node["coordinates"])],
            "MultiPolygon" => node["coordinates"].Items().Select(Polygon),
            _ => throw node.Problem($"has the type {Quote.Of(type)}, which GeoJSON does not define"),
        };
    }

    /// <summary>GeoJSON of 2008 could name a projection, whose metres might pass for degrees.</summary>
    private static void RefuseOtherSystems(Node node)
    {
        if (!node.Value.TryGetProperty("crs", out var crs) || crs.ValueKind != JsonValueKind.Object)
        {
            return;
        }

        var name = crs.GetRawText();
        var isWgs84 =
            name.Contains("CRS84", StringComparison.OrdinalIgnoreCase)
            || name.Contains("4326", StringComparison.Ordinal);
        if (!isWgs84)
        {
            throw node["crs"].Problem("names a reference system other than WGS 84. Export the route in EPSG:4326");
        }
    }

    private static SurfaceShape Polygon(Node node)
    {
        var rings = node.Items()
            .Select(ring => new CurveShape([new RhumbLine([.. Positions(ring, fewest: 3)])]))
            .ToList();
        return rings.Count > 0 ? new(rings[0], [.. rings.Skip(1)]) : throw node.Problem("has no ring");
    }

    private static List<Position> Positions(Node node, int fewest)
    {
        var positions = node.Items().Select(PositionOf).ToList();
        return positions.Count >= fewest ? positions : throw node.Problem("has too few positions");
    }

    /// <summary>Web maps carry a line on past 180° rather than cut it, so a longitude may reach 360°.</summary>
    private static Position PositionOf(Node node)
    {
        var values = node.Items().Take(2).Select(item => item.Value).ToArray();
        if (values is not [{ ValueKind: JsonValueKind.Number } x, { ValueKind: JsonValueKind.Number } y])
        {
            throw node.Problem("must be two numbers: longitude, then latitude");
        }

        if (!IsWithin(x, 360, out var longitude) || !IsWithin(y, 90, out var latitude))
        {
            var found = Quote.Plain($"{x}, {y}", 80);
            throw node.Problem($"is [{found}], which is out of range. GeoJSON gives the longitude first, in degrees");
        }

        return new(latitude, Wgs84.Wrap(longitude));
    }

    private static bool IsWithin(JsonElement number, double limit, out double degrees) =>
        number.TryGetDouble(out degrees) && Math.Abs(degrees) <= limit;

    /// <summary>A value with its JSON path, for messages.</summary>
    private readonly record struct Node(JsonElement Value, string Path)
    {
        public Node this[string name] =>
            Value.ValueKind == JsonValueKind.Object && Value.TryGetProperty(name, out var member)
                ? new(member, $"{Path}.{name}")
                : throw Problem($"must be an object with \"{name}\"");

        public IEnumerable<Node> Items()
        {
            var path = Path;
            return Value.ValueKind == JsonValueKind.Array
                ? Value.EnumerateArray().Select((item, index) => new Node(item, $"{path}[{index}]"))
                : throw Problem("must be an array");
        }

        public InvalidDataException Problem(string what) => new($"{Path} {what}.");
    }
}
