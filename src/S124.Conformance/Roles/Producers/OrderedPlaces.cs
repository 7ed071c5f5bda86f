using System.Globalization;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>Reads the column <c>marking</c>: places with "; " between them, or a count for a made-up one.</summary>
internal static class OrderedPlaces
{
    public static ValueList<Shape> Read(string text) => [.. text.Split("; ").SelectMany(ShapesOf)];

    private static IEnumerable<Shape> ShapesOf(string place) =>
        place.Split(' ') switch
        {
            [var count, "positions"] when IsCount(count) => Zigzag(count).Select(position => new PointShape(position)),
            ["line", "of", var count, "positions"] when IsCount(count) => [Plain.Curve(new RhumbLine(Zigzag(count)))],
            _ => [Orderable(place)],
        };

    /// <summary>The protocol's figures have no arc, and no circle as a hole or with one.</summary>
    private static Shape Orderable(string place)
    {
        var shape = PlaceReader.Read(place);
        var isCircle = shape is SurfaceShape { Exterior.Segments: [ArcByCentre], Holes.Count: 0 };
        var isStraight = shape.Curves.SelectMany(curve => curve.Segments).All(segment => segment is RhumbLine);
        return isCircle || isStraight
            ? shape
            : throw new Core.ScenarioException(
                $"An order cannot hold '{place}'. It has no arc, and only straight holes."
            );
    }

    private static bool IsCount(string word) => int.TryParse(word, out var count) && count is >= 2 and <= 3000;

    private static ValueList<Position> Zigzag(string count) =>
        SizeSamples.Zigzag(int.Parse(count, CultureInfo.InvariantCulture));
}
