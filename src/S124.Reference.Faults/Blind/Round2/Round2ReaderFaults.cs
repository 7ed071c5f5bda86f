using System.Net;
using S124.Geometry;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "quality-carried-to-next-shape",
            "4.3.1",
            "The quality is not cleared between shapes, so one with none takes that of the shape before it.",
            WithQualityCarried
        ),
        FaultyReader.InModel(
            "entities-decoded-twice",
            "8.4",
            "Text is unescaped again after the parser, so text that spells an entity loses it.",
            dataset => dataset.WithTexts(text => WebUtility.HtmlDecode(text))
        ),
        FaultyReader.InModel(
            "midnight-taken-for-no-time",
            "6.2.2",
            "A time of day of zero stands for no time, so midnight is left out.",
            dataset =>
                dataset.WithRanges(range =>
                    range with
                    {
                        TimeOfDayStart = UnlessMidnight(range.TimeOfDayStart),
                        TimeOfDayEnd = UnlessMidnight(range.TimeOfDayEnd),
                    }
                )
        ),
        FaultyReader.InModel(
            "seventh-decimal-cut-by-scaling",
            "8.2",
            "Degrees are scaled to integers by a cast, which takes one off the seventh decimal of some values.",
            dataset =>
                dataset.WithPositions(at => new Position(
                    (long)(at.Latitude * 1e7) / 1e7,
                    (long)(at.Longitude * 1e7) / 1e7
                ))
        ),
        FaultyReader.InModel(
            "recurring-leap-day-dropped",
            "5.4.1",
            "A date with no year is parsed in a common year, so 29 February is left out.",
            dataset =>
                dataset.WithRanges(range =>
                    range with
                    {
                        DateStart = UnlessLeapDay(range.DateStart),
                        DateEnd = UnlessLeapDay(range.DateEnd),
                    }
                )
        ),
    ];

    private static Dataset WithQualityCarried(Dataset dataset)
    {
        SpatialQuality? last = null;
        return dataset.WithShapes(shape =>
        {
            last = shape.Quality ?? last;
            return shape with { Quality = last };
        });
    }

    private static TimeOnly? UnlessMidnight(TimeOnly? time) => time == TimeOnly.MinValue ? null : time;

    private static TruncatedDate? UnlessLeapDay(TruncatedDate? date) =>
        date is { Year: null, Month: 2, Day: 29 } ? null : date;
}
