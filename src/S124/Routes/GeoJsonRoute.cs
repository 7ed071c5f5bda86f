using System.Text.Json;
using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Xml;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Routes;

/// <summary>Reads every geometry of a GeoJSON text (RFC 7946).</summary>
internal static class GeoJsonRoute
{
    public static Route Read(string text)
    {
        try
        {
            using var document = JsonDocument.Parse(
                text,
                new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip }
            );
            return Route.Join(Parts(new(document.RootElement, "$")).Select(Route.OfStraight));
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

    private static IEnumerable<Planar> Parts(Node node)
    {
        if (node.Value.ValueKind == JsonValueKind.Null)
        {
            return [];
        }

        var type = node["type"].Value.ToString();
        RefuseOtherSystems(node);
        return type switch
        {
            "FeatureCollection" => node["features"].Items().SelectMany(Parts),
            "Feature" => Parts(node["geometry"]),
            "GeometryCollection" => node["geometries"].Items().SelectMany(Parts),
            "Point" => [Point(node["coordinates"])],
            "MultiPoint" => node["coordinates"].Items().Select(Point),
            "LineString" => [Line(node["coordinates"])],
            "MultiLineString" => node["coordinates"].Items().Select(Line),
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

    private static Point Point(Node node) => Plane.Factory.CreatePoint(PositionOf(node));

    private static Planar Line(Node node) => Plane.Line(Positions(node, fewest: 1));

    private static Polygon Polygon(Node node) =>
        node.Items().Select(Ring).ToArray() is [var exterior, .. var holes]
            ? Plane.Factory.CreatePolygon(exterior, holes)
            : throw node.Problem("has no ring");

    /// <summary>People who type a ring often do not repeat its first corner.</summary>
    private static LinearRing Ring(Node node)
    {
        var corners = Positions(node, fewest: 3);
        return Plane.Factory.CreateLinearRing(
            corners[0].Equals2D(corners[^1]) ? corners : [.. corners, corners[0].Copy()]
        );
    }

    private static Coordinate[] Positions(Node node, int fewest)
    {
        var positions = node.Items().Select(PositionOf).ToArray();
        return positions.Length >= fewest ? positions : throw node.Problem("has too few positions");
    }

    /// <summary>Web maps carry a line on past 180° rather than cut it, so a longitude may reach 360°.</summary>
    private static Coordinate PositionOf(Node node)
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

        return new(longitude, latitude);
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
