using S124.Geometry;
using S124.Gml;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples with long lists. Each stays within 50,000 bytes, the stricter reading of PS 9.6.</summary>
internal static class SizeSamples
{
    private const int MostBytes = 50_000;

    public static Dataset ManyParts => With([.. Many(130, number => Saying($"RIG {number}."))]);

    public static Dataset LongLine => Marking(Curve(new RhumbLine(Zigzag(2_100))));

    public static IEnumerable<Sample> All()
    {
        var numbers = Numbered(Enumerable.Range(1, 140));
        var ring = new RhumbLine([.. Zigzag(1_100), At(54, 12), At(54, 1.01), Zigzag(1)[0]]);
        var holes = Many(70, number => Hole(55, 1 + (number / 10.0), 0.05));
        var segments = Many(140, number => (Segment)Line(55 + (number % 2), number, 56 - (number % 2), number + 1));
        var placed = Many(70, number => Saying($"RIG {number}.") with { Geometry = [Point(55, number / 10.0)] });
        var areas = Many(40, number => new NavwarnAreaAffected([Point(56, number)]));
        var days = Many(40, number => new FixedDateRange(new(2026 + number, 3, 1), new(2026 + number, 3, 2)));
        var wide = Many(40, number => Saying($"{number}{string.Concat(Enumerable.Repeat("海\U00020BB7É", 95))}"));
        return
        [
            new("130 parts", ManyParts),
            new("70 parts that each have a point", With([.. placed])),
            new("300 points in one part", Marking([.. Many(300, number => Point(55, number / 100.0))])),
            new("a line of 2,100 vertices", LongLine),
            new("a ring of 1,100 vertices", Marking(new SurfaceShape(Curve(ring)))),
            new("70 holes", Marking(new SurfaceShape(Square(50, 0, 10), holes))),
            new("a curve of 140 segments", Marking(new CurveShape(segments))),
            new(
                "40 affected areas and 40 date ranges",
                With(Part with { AreasAffected = areas, FixedDateRanges = days })
            ),
            new("a bulletin of 140 warnings", Bulletin(Id, numbers)),
            new(
                "a cancellation of 140 warnings",
                Warning with
                {
                    References = [new(ReferenceCategory.WarningCancellation, numbers)],
                }
            ),
            new(
                "40 References",
                Warning with
                {
                    References = Many(40, number => new References(
                        ReferenceCategory.WarningReference,
                        Numbered(number)
                    )),
                }
            ),
            new("40 KB of characters of several bytes, which straddle the ends of buffers", With([.. wide])),
            new("exactly 50,000 bytes", PaddedTo(MostBytes, ManyParts)),
        ];
    }

    /// <summary>Fills the abstract, whose length has no limit, until the file has exactly that many bytes.</summary>
    public static Dataset PaddedTo(int bytes, Dataset dataset)
    {
        var lacking = bytes - DatasetWriter.Write(WithAbstract(".")).Length;
        return WithAbstract(TextSamples.Words(lacking + 1));

        Dataset WithAbstract(string text) =>
            dataset with
            {
                Identification = dataset.Identification with { Abstract = text },
            };
    }

    public static ValueList<Position> Zigzag(int count) =>
        Many(count, number => At(55 + (number % 2 / 100.0), 1 + (number / 100.0)));
}
