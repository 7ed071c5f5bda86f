using System.Globalization;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Xml;

namespace S124.Routes;

/// <summary>
/// Reads a route, positions or areas from GeoJSON, GPX, RTZ or RTZP. The content tells the format, not the file's name.
/// </summary>
internal static class RouteFile
{
    private const string Formats = "A route is read from GeoJSON, GPX, RTZ or RTZP.";

    /// <exception cref="InvalidDataException">
    /// The file is not a route. The message names it, the place and the cause.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Route Load(string path)
    {
        if (new FileInfo(path).Length > XmlTree.MaximumBytes)
        {
            throw new InvalidDataException(
                $"{path}: a route file may have {XmlTree.MaximumBytes / 1024 / 1024} MB at most."
            );
        }

        return Parse(path, File.ReadAllBytes(path));
    }

    public static Route Parse(string name, byte[] bytes) =>
        Zip.Is(bytes) ? ParsePackage(name, bytes) : ParseText(name, bytes);

    /// <summary>The position in the attributes <c>lat</c> and <c>lon</c>.</summary>
    public static Position PositionOf(Element point) => new(Degrees(point, "lat", 90), Degrees(point, "lon", 180));

    /// <summary>An RTZP file is a ZIP of a route and its attachments.</summary>
    private static Route ParsePackage(string name, byte[] bytes)
    {
        var routes = Zip.Read(bytes, name)
            .Where(file => file.Path.EndsWith(".rtz", StringComparison.OrdinalIgnoreCase))
            .Where(file => !Path.GetFileName(file.Path).StartsWith("._", StringComparison.Ordinal))
            .Select(file => ParseText($"{name}/{file.Path}", file.Bytes))
            .ToList();
        return routes.Count > 0
            ? Route.Join(routes)
            : throw new InvalidDataException($"{name}: it is a ZIP archive with no .rtz file in it. {Formats}");
    }

    private static Route ParseText(string name, byte[] bytes)
    {
        try
        {
            var text = TextEncoding.Decode(bytes).Text;
            var route = text.AsSpan().TrimStart() switch
            {
                ['{', ..] => GeoJsonRoute.Read(text),
                ['<', ..] => ReadXml(XmlTree.Parse(bytes)),
                [] => throw new InvalidDataException($"it is empty. {Formats}"),
                _ => throw new InvalidDataException($"it is neither XML nor a JSON object. {Formats}"),
            };
            return route.Places.Count > 0
                ? route with
                {
                    Doubts = [.. route.Doubts.Select(doubt => $"{name}: {doubt}")],
                }
                : throw new InvalidDataException("it holds no position.");
        }
        catch (InvalidDataException problem)
        {
            throw new InvalidDataException($"{name}: {problem.Message}", problem);
        }
    }

    private static Route ReadXml(XmlTree tree) =>
        tree.Root switch
        {
            null => throw new InvalidDataException($"line {tree.Problem!.Line}: {tree.Problem.Message}"),
            { Name: "gpx" } gpx => GpxRoute.Read(gpx),
            { Name: "route" } rtz => RtzRoute.Read(rtz),
            var other => throw new InvalidDataException(
                $"line {other.Line}: the root element is {Quote.Of(other.Name)}. {Formats}"
            ),
        };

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
