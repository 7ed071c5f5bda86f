using System.Text;
using S124.Geometry;
using S124.Reference.Faults.Configurable;
using S124.Routes;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InStoring(
            "text-cut-to-4000-bytes",
            "11.1.1",
            "Text is stored in a column of 4000 bytes, so the end of a long warning is lost.",
            dataset => dataset.WithTexts(text => Encoding.UTF8.GetString([.. Encoding.UTF8.GetBytes(text).Take(4000)]))
        ),
        FaultyReceiver.InDisplay(
            "highlight-indexes-affected-areas",
            "11.2",
            "The number of the selected part indexes a list of only those parts that have affected areas.",
            new DisplayRules
            {
                IsHighlighted = (row, number) =>
                    row.IsHighlighted(row.Dataset.Parts.Take(number).Count(part => part.AreasAffected.Count > 0)),
            }
        ),
        FaultyReceiver.InFilter(
            "filter-box-misses-bulge-of-arc",
            "11.1.2",
            "The spatial index has the three points of an arc joined by straight lines, so a route through its"
                + " bulge meets nothing.",
            (route, buffer) =>
                warning =>
                    new RouteFilter(route, buffer).Concerns(
                        warning.WithSegments(segment =>
                            segment is ArcByPoints arc ? new RhumbLine([arc.Start, arc.Through, arc.End]) : segment
                        )
                    )
        ),
    ];
}
