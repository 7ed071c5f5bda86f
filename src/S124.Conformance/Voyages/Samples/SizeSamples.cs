using S124.Geometry;
using S124.Gml;
using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Datasets that are large in one way each, and within the 50 KB of PS 9.6.</summary>
internal static class SizeSamples
{
    /// <summary>A KB may be 1,000 bytes.</summary>
    private const int NearlyFull = 49_900;

    public static IReadOnlyList<Sample> All { get; } =
    [
        ShapeSamples.Placed("an area of 2,100 vertices", [AwkwardShapes.Polygon(2_100)]),
        ShapeSamples.Placed("a line of 1,100 vertices", [AwkwardShapes.Polygon(1_100).Exterior]),
        ShapeSamples.Placed("260 points as one part", [.. Enumerable.Range(0, 260).Select(Point)]),
        OfParts("70 parts with a position each", _ => Enumerable.Range(0, 70).Select(PlacedPart)),
        OfParts("130 parts", part => [.. Enumerable.Range(1, 129).Select(Remark), part]),
        new("nearly 50 KB", FillUp),
    ];

    private static Shape Point(int index) => new PointShape(new Position(55, 1 + (index / 100.0)));

    private static NavwarnPart Remark(int number) => Saying($"KEEP CLEAR OF BERTH {number}.");

    /// <summary>Parts have to differ (check 100_0002), and these all have one length.</summary>
    private static NavwarnPart Filler(int number) => Saying($"{number:000}. {AwkwardTexts.OfLength(295)}");

    private static NavwarnPart PlacedPart(int index) => Saying("RIG.") with { Geometry = [Point(index)] };

    /// <summary>Adds parts of text for as long as they fit.</summary>
    private static Dataset FillUp(Dataset dataset)
    {
        // A later part has one more digit in its gml:id than the part that is measured.
        const int LongerId = 1;
        var size = DatasetWriter.Write(dataset).Length;
        var sizeWithOne = DatasetWriter.Write(dataset with { Parts = [.. dataset.Parts, Filler(1)] }).Length;
        var count = Math.Max(NearlyFull - size, 0) / (sizeWithOne - size + LongerId);
        return dataset with { Parts = [.. dataset.Parts, .. Enumerable.Range(1, count).Select(Filler)] };
    }
}
