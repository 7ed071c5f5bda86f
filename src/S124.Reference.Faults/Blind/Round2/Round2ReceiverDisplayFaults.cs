using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InDisplay(
            "overnight-range-never-drawn",
            "11.1.2",
            "A part is drawn between its two times of day, so one whose hours pass midnight is never drawn.",
            new DisplayRules
            {
                IsDrawn = (row, part) =>
                    row.IsDrawn && !part.FixedDateRanges.Any(range => range.TimeOfDayStart > range.TimeOfDayEnd),
            }
        ),
        FaultyReceiver.InDisplay(
            "classification-without-agency",
            "11.1.2",
            "A classification is kept by series name, year and number, so it also hides the warning of another"
                + " agency.",
            new DisplayRules
            {
                Classify = row =>
                    row.Request.Classified?.LastOrDefault(choice =>
                        HasLabelOf(choice.Id, row.Dataset.Id)
                    )?.Classification
                    ?? row.Classification,
            }
        ),
        FaultyReceiver.InDisplay(
            "part-hidden-after-first-range",
            "11.1.2",
            "A part is taken off the chart when its first date range ends, though it has later ones.",
            new DisplayRules
            {
                IsDrawn = (row, part) => row.IsDrawn && !IsPastFirstOfSeveralRanges(part, row.Request.Now),
            }
        ),
        FaultyReceiver.InDisplay(
            "text-shown-as-markup",
            "11.1.1",
            "Text goes into an HTML view unescaped, so words between angle brackets vanish.",
            new DisplayRules
            {
                Text = (part, language) =>
                    PartText.Preferring(part, language) is { } text
                        ? Regex.Replace(text, "<[A-Za-z/][^>]*>?", "")
                        : null,
            }
        ),
        FaultyReceiver.InRestart(
            "restart-resets-time-of-receipt",
            "11.1.1",
            "A restart imports the saved files again, and so gives each the time of the restart as its time of"
                + " receipt.",
            (journal, now) => journal.Select(delivery => delivery with { Now = now })
        ),
        FaultyReceiver.InDisplay(
            "one-text-per-language",
            "11.1.1",
            "The texts of a part are put in a map by language, so only the last paragraph of each is shown.",
            new DisplayRules
            {
                Text = (part, language) =>
                    PartText.Preferring(
                        part with
                        {
                            Information =
                            [
                                .. part.Information.GroupBy(text => text.Language).Select(same => same.Last()),
                            ],
                        },
                        language
                    ),
            }
        ),
        FaultyReceiver.InStoring(
            "stored-longitude-loses-sign-near-greenwich",
            "11.1.1",
            "Positions are stored as signed degrees and minutes, so a longitude between 0 and 1 west becomes "
                + "east.",
            dataset =>
                dataset.WithPositions(at => at.Longitude is > -1 and < 0 ? at with { Longitude = -at.Longitude } : at)
        ),
        FaultyReceiver.InStoring(
            "geometry-paired-with-parts-by-index",
            "11.1.2",
            "Geometries and parts are paired by index, so a part with no geometry takes that of the next.",
            WithGeometryMovedUp
        ),
        FaultyReceiver.InStoring(
            "mixed-geometry-keeps-first-kind",
            "11.1.1",
            "The shapes of a part are stored as one multi-geometry, so those of another kind than the first "
                + "are lost.",
            dataset =>
                dataset.WithParts(part =>
                    part with
                    {
                        Geometry = [.. part.Geometry.Where(shape => shape.GetType() == part.Geometry[0].GetType())],
                    }
                )
        ),
    ];

    private static bool HasLabelOf(MessageId chosen, WarningId id) =>
        chosen.Series == id.Series && chosen.Year == id.Year && chosen.Number == id.Number;

    private static bool IsPastFirstOfSeveralRanges(NavwarnPart part, DateTimeOffset now) =>
        part.FixedDateRanges.Count > 1 && DateRanges.Instant(part.FixedDateRanges[0].DateEnd, TimeOnly.MaxValue) < now;

    private static Dataset WithGeometryMovedUp(Dataset dataset)
    {
        var geometries = dataset.Parts.Select(part => part.Geometry).Where(shapes => shapes.Count > 0).ToList();
        return dataset with
        {
            Parts =
            [
                .. dataset.Parts.Select((part, index) => part with { Geometry = geometries.ElementAtOrDefault(index) }),
            ],
        };
    }
}
