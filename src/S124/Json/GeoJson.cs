using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using S124.Catalogue;
using S124.Geometry;
using S124.Model;
using Planar = NetTopologySuite.Geometries.Geometry;
using Position = S124.Geometry.Position;

namespace S124.Json;

/// <summary>
/// A dataset as GeoJSON (RFC 7946): a feature for each shape, with flat properties, which a GIS shows as columns.
/// </summary>
internal static class GeoJson
{
    /// <summary>GeoJSON has no arcs or rhumb lines, so they are traced to within this many metres.</summary>
    private const double ToleranceMetres = 5;

    public static JsonObject Of(Dataset dataset)
    {
        var features = new JsonArray();
        foreach (var (index, part) in dataset.Parts.Index())
        {
            var details = string.Join("; ", part.NavwarnTypeDetails.Select(CodeList.NavwarnTypeDetails.LabelOf));
            foreach (var (type, shape, text) in ShapesOf(part))
            {
                var properties = Properties(dataset, type);
                properties["part"] = index + 1;
                properties["navwarnTypeDetails"] = details;
                properties["text"] = text;
                features.Add(Feature(properties, shape));
            }
        }

        if (features.Count == 0)
        {
            features.Add(Feature(Properties(dataset, "NavwarnPreamble"), null));
        }

        return new() { ["type"] = "FeatureCollection", ["features"] = features };
    }

    /// <summary>A part without geometry gives one entry with no shape, so that its text is not lost.</summary>
    private static List<(string FeatureType, Shape? Shape, string Text)> ShapesOf(NavwarnPart part)
    {
        var text = string.Join('\n', part.Information.Select(information => information.Text));
        var affected = part.AreasAffected.SelectMany(area => area.Geometry);
        return
        [
            .. part.Geometry.DefaultIfEmpty().Select(shape => ("NavwarnPart", shape, text)),
            .. affected.Select(shape => ("NavwarnAreaAffected", shape, text)),
            .. part.TextPlacements.Select(label => ("TextPlacement", label.Geometry, label.Text)),
        ];
    }

    private static JsonObject Properties(Dataset dataset, string featureType) =>
        new()
        {
            ["warning"] = dataset.Id.ToString(),
            ["agency"] = dataset.Id.Agency,
            ["publicationTime"] = dataset.Preamble.PublicationTime.UtcDateTime,
            ["cancellationDate"] = dataset.Preamble.CancellationDate?.UtcDateTime,
            ["navwarnTypeGeneral"] = CodeList.NavwarnTypeGeneral.LabelOf(dataset.Preamble.NavwarnTypeGeneral),
            ["featureType"] = featureType,
        };

    public static JsonObject Feature(JsonObject properties, Shape? shape) =>
        new()
        {
            ["type"] = "Feature",
            ["properties"] = properties,
            ["geometry"] = shape?.ToGeometry(ToleranceMetres) is { IsEmpty: false } planar ? Of(planar) : null,
        };

    private static JsonObject Of(Planar geometry) =>
        geometry.OgcGeometryType == OgcGeometryType.GeometryCollection
            ? new()
            {
                ["type"] = "GeometryCollection",
                ["geometries"] = new JsonArray([.. ((GeometryCollection)geometry).Geometries.Select(Of)]),
            }
            : new() { ["type"] = geometry.GeometryType, ["coordinates"] = Coordinates(geometry) };

    private static JsonArray Coordinates(Planar geometry) =>
        geometry switch
        {
            Point point => Pair(point.Coordinate),
            Polygon polygon =>
            [
                Ring(polygon.Shell, counterclockwise: true),
                .. polygon.Holes.Select(hole => Ring(hole, counterclockwise: false)),
            ],
            GeometryCollection parts => [.. parts.Geometries.Select(Coordinates)],
            _ => [.. geometry.Coordinates.Select(Pair)],
        };

    /// <summary>RFC 7946 3.1.6 winds rings the opposite way to S-100.</summary>
    private static JsonArray Ring(LinearRing ring, bool counterclockwise) =>
        Coordinates(ring.IsCCW == counterclockwise ? ring : ring.Reverse());

    private static JsonArray Pair(Coordinate coordinate)
    {
        var position = Position.Of(coordinate);
        return new(Math.Round(position.Longitude, 7), Math.Round(position.Latitude, 7));
    }
}
