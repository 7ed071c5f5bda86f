using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "text-beyond-first-piece-lost",
            "4.4",
            "One information is written for each language, so a text is cut at the catalogue's 300 characters.",
            new ProducerRules
            {
                Amend = dataset =>
                    dataset.WithParts(part =>
                        part with
                        {
                            Information = [.. part.Information.DistinctBy(text => text.Language)],
                        }
                    ),
            }
        ),
        FaultyProducer.InProducer(
            "number-counts-uncancelled-rows",
            "8.7",
            "The next number is the count of rows plus one, and a cancellation deletes a row, so a number recurs.",
            new ProducerRules { Number = year => year.Count(issued => !issued.IsCancelled) + 1 }
        ),
        FaultyProducer.InProducer(
            "expiry-written-with-month-for-minutes",
            "9.3",
            "The pattern of the expiry has MM for mm, so the month is written in place of the minutes.",
            new ProducerRules
            {
                Hears = order =>
                    order.Warning is { Expires: { } end } content
                        ? order with
                        {
                            Warning = content with { Expires = end.AddMinutes(end.Month - end.Minute) },
                        }
                        : order,
            }
        ),
        FaultyProducer.InProducer(
            "line-loses-revisited-positions",
            "8.8",
            "Repeated positions are removed with a set, so a line that comes back to a position loses a leg.",
            new ProducerRules
            {
                Hears = order =>
                    order.WithFigures(figure =>
                        figure.Kind == "line" ? figure with { Positions = [.. figure.Positions.Distinct()] } : figure
                    ),
            }
        ),
        FaultyProducer.InProducer(
            "bulletin-query-joins-geometry",
            "8.1.3",
            "The query for a bulletin has an inner join on geometry, so it omits a warning that has no position.",
            new ProducerRules { Lists = (warning, now) => warning.IsListedAt(now) && warning.Dataset.Shapes.Any() }
        ),
    ];
}
