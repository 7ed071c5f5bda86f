using System.Text;
using S124.Geometry;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "range-dates-taken-by-place",
            "5.4.1",
            "The first date of a range is taken for its end, as the schema orders them, so a lone start becomes one.",
            dataset =>
                dataset.WithRanges(range =>
                    range.DateEnd is null ? range with { DateEnd = range.DateStart, DateStart = null } : range
                )
        ),
        FaultyReader.InModel(
            "hazard-code-kept-in-one-byte",
            "4.3.1",
            "A listed value is kept in one byte, so a kind of hazard with a code over 255 becomes another.",
            dataset =>
                dataset.WithParts(part =>
                    part with
                    {
                        NavwarnTypeDetails = [.. part.NavwarnTypeDetails.Select(InOneByte)],
                    }
                )
        ),
        FaultyReader.InModel(
            "namibia-read-as-missing-value",
            "4.3",
            "Values pass through a table library that reads NA as missing, so the nationality of Namibia is lost.",
            dataset =>
                dataset with
                {
                    Preamble = dataset.Preamble with { MessageSeriesIdentifier = WithoutNa(dataset.Id) },
                    References =
                    [
                        .. dataset.References.Select(item =>
                            item with
                            {
                                Warnings = [.. item.Warnings.Select(WithoutNa)],
                            }
                        ),
                    ],
                }
        ),
        FaultyReader.InModel(
            "text-length-in-characters-used-for-bytes",
            "8.4",
            "Text is copied by its count of characters from a buffer of UTF-8, so one beyond ASCII loses its end.",
            dataset => dataset.WithTexts(CutToCountOfCharacters)
        ),
        FaultyReader.InModel(
            "segments-grouped-by-kind",
            "8.8",
            "The XML mapper keeps a list for each kind of segment, so line, arc, line is read as line, line, arc.",
            dataset => WithCurves(dataset, GroupedByKind)
        ),
        FaultyReader.InModel(
            "close-vertices-taken-for-repeats",
            "8.8",
            "A vertex within 0.00001 degrees of the one before it is dropped as a repeat.",
            dataset => dataset.WithSegments(segment => segment is RhumbLine line ? WithoutCloseVertices(line) : segment)
        ),
    ];

    private static CodeListValue InOneByte(CodeListValue value) =>
        value.Code is { } code ? CodeListValue.Listed(unchecked((byte)code)) : value;

    private static WarningId WithoutNa(WarningId id) => id.Nationality == "NA" ? id with { Nationality = null } : id;

    private static string CutToCountOfCharacters(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text), 0, text.Length);

    private static Dataset WithCurves(Dataset dataset, Func<CurveShape, CurveShape> change) =>
        dataset.WithShapes(shape =>
            shape switch
            {
                CurveShape curve => change(curve),
                SurfaceShape surface => surface with
                {
                    Exterior = change(surface.Exterior),
                    Holes = [.. surface.Holes.Select(change)],
                },
                _ => shape,
            }
        );

    private static CurveShape GroupedByKind(CurveShape curve) =>
        curve with
        {
            Segments = [.. curve.Segments.GroupBy(segment => segment.GetType()).SelectMany(kind => kind)],
        };

    /// <summary>The line keeps both of its ends.</summary>
    private static RhumbLine WithoutCloseVertices(RhumbLine line)
    {
        const double Tolerance = 1e-5;
        var between = line
            .Positions.Zip(line.Positions.Skip(1), (before, vertex) => (Before: before, Vertex: vertex))
            .SkipLast(1)
            .Where(edge => edge.Before.ToCoordinate().Distance(edge.Vertex.ToCoordinate()) >= Tolerance)
            .Select(edge => edge.Vertex);
        return new RhumbLine([line.Positions[0], .. between, line.Positions[^1]]);
    }
}
