using System.Globalization;
using System.Text;
using S124.Geometry;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "parts-with-same-text-merged",
            "4.3",
            "Parts are kept in a set that compares their information, so the second with the same words is lost.",
            dataset =>
                dataset with
                {
                    Parts = [.. dataset.Parts.DistinctBy(part => (part.Information, part.NavwarnTypeDetails))],
                }
        ),
        FaultyReader.InBytes(
            "utf8-decoded-block-by-block",
            "8.4",
            "Each block of 4096 bytes is decoded alone, which spoils a character that lies across two.",
            bytes =>
                Encoding.UTF8.GetBytes(string.Concat(bytes.Chunk(4096).Select(block => Encoding.UTF8.GetString(block))))
        ),
        FaultyReader.InModel(
            "anticlockwise-sweep-normalised",
            "8.8",
            "The sweep of an arc is brought into 0 to 360 like a bearing, which gives the other part of the "
                + "circle.",
            dataset =>
                dataset.WithSegments(segment =>
                    segment is ArcByCentre { Sweep: < 0 and > -360 } arc
                        ? arc with
                        {
                            Sweep = arc.Sweep + 360,
                        }
                        : segment
                )
        ),
        FaultyReader.InModel(
            "light-number-read-as-number",
            "8.4",
            "Values that look like numbers become numbers, so the light number 0420.10 loses its zeros.",
            dataset =>
                dataset.WithParts(part =>
                    part with
                    {
                        FeatureReferences =
                        [
                            .. part.FeatureReferences.Select(item =>
                                item with
                                {
                                    AtoNNumbers = [.. item.AtoNNumbers.Select(AsNumber)],
                                }
                            ),
                        ],
                    }
                )
        ),
    ];

    private static string AsNumber(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : text;
}
