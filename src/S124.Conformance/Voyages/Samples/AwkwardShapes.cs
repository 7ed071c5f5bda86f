using S124.Geometry;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Valid geometries of each kind, and in the places where signs and ranges go wrong.</summary>
internal static class AwkwardShapes
{
    private const string Square = "area 55N 2E, 56N 2E, 56N 4E, 55N 4E";

    public static IReadOnlyList<(string Name, Shape Shape)> All { get; } =
    [
        At("a line", "line 55N 3E, 55.5N 3.5E, 55.2N 4E"),
        At("a closed line", "line 55N 3E, 55.5N 3.5E, 55.2N 4E, 55N 3E"),
        At("an area", Square),
        At("a circle", "circle of 2 NM about 55N 3E"),
        At("an arc by its centre", "arc of 5 NM about 55N 3E from 270 to 90"),
        ("an arc by three points", new CurveShape([new ArcByPoints(new(55, 3), new(55.1, 3.2), new(55, 3.4))])),
        ("a curve of several segments", new CurveShape([Line(new(54.9, 3), new(55, 3)), .. Bow().Segments.Take(1)])),
        ("an area bounded by an arc and a line", new SurfaceShape(Bow())),
        At("an area with a hole", $"{Square} less area 55.4N 2.5E, 55.6N 2.5E, 55.6N 3E, 55.4N 3E"),
        At(
            "an area with several holes",
            $"{Square} less area 55.1N 2.1E, 55.2N 2.1E, 55.2N 2.3E less circle of 3 NM about 55.5N 3E"
                + " less area 55.8N 3.6E, 55.9N 3.6E, 55.9N 3.8E"
        ),
        At("a position north and west", "position 36.1234567N 122.7654321W"),
        At("a position south and east", "position 34.5S 151.75E"),
        At("a position south and west", "position 56.25S 67.5W"),
        At("a position just north and east of 0°", "position 0.0000001N 0.0000001E"),
        At("a position just south and west of 0°", "position 0.25S 0.5W"),
        At("a position on the equator", "position 0N 5E"),
        At("a position on the meridian of 0°", "position 50.5N 0E"),
        At("a position at 0° and 0°", "position 0N 0E"),
        At("an area round 0° and 0°", "area 0.5S 0.5W, 0.5N 0.5W, 0.5N 0.5E, 0.5S 0.5E"),
        At("a position at 180° east", "position 15S 180E"),
        At("a position at 180° west", "position 52N 180W"),
        At("a line that ends at 180° east", "line 51N 179.5E, 51.5N 180E"),
        At("an area that ends at 180° east", "area 20S 179E, 19S 179E, 19S 180E, 20S 180E"),
        At("an area that begins at 180° west", "area 20S 180W, 19S 180W, 19S 179W, 20S 179W"),
        At("an area beyond 85° north", "area 86N 10E, 88N 10E, 88N 40E, 86N 40E"),
        At("a position near the North Pole", "position 89.9N 100W"),
        At("a position beyond 75° south", "position 77.5S 166E"),
        At("an area as large as an ocean", "area 40S 80W, 40S 170W, 10N 170W, 10N 95W"),
        At("an area a few metres wide", "area 55N 3E, 55.00005N 3E, 55.00005N 3.0001E, 55N 3.0001E"),
    ];

    /// <summary>A clockwise ring of this many different vertices, with five decimals.</summary>
    public static SurfaceShape Polygon(int vertices)
    {
        List<Position> ring = [.. Enumerable.Range(0, vertices).Select(index => Vertex(index, vertices))];
        return new SurfaceShape(new CurveShape([Line([.. ring, ring[0]])]));
    }

    private static Position Vertex(int index, int count)
    {
        var (east, north) = Math.SinCos(Math.Tau * index / count);
        return new Position(Math.Round(55 + north, 5), Math.Round(3 + east, 5));
    }

    private static (string, Shape) At(string name, string place) => (name, PlaceReader.Read(place));

    private static RhumbLine Line(params Position[] positions) => new([.. positions]);

    private static CurveShape Bow() =>
        new([new ArcByPoints(new(55, 3), new(55.1, 3.2), new(55, 3.4)), Line(new(55, 3.4), new(55, 3))]);
}
