using S124.Geometry;
using S124.Model;

namespace S124.Conformance.Voyages.Samples;

/// <summary>A warning at each of the <see cref="AwkwardShapes"/>.</summary>
internal static class ShapeSamples
{
    public static IReadOnlyList<Sample> All { get; } =
    [
        .. AwkwardShapes.All.Select(each => Placed(each.Name, [each.Shape])),
        Placed(
            "a point and a line and an area as one part",
            [
                PlaceReader.Read("position 54N 3E"),
                PlaceReader.Read("line 54.2N 3E, 54.4N 3.5E"),
                PlaceReader.Read("area 55N 2E, 56N 2E, 56N 4E"),
            ]
        ),
    ];

    /// <summary>The text gives no position, so that it cannot disagree with the geometry.</summary>
    public static Sample Placed(string name, ValueList<Shape> geometry) =>
        Sample.OfPart(name, _ => Sample.Saying("HAZARDOUS OPERATIONS.") with { Geometry = geometry });
}
