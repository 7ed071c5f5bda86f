using S124.Adapters;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "bulletin-omits-what-ends-today",
            "8.1.3",
            "A bulletin compares dates without times, so it omits a warning that expires later that day.",
            new ProducerRules
            {
                Lists = (warning, now) =>
                    warning.IsListedAt(now)
                    && warning.Dataset.Preamble.CancellationDate?.UtcDateTime.Date != now.UtcDateTime.Date,
            }
        ),
        FaultyProducer.InProducer(
            "later-holes-wound-clockwise",
            "S-100 7-4.3.2",
            "Only the first hole is turned anticlockwise, and later ones are wound like the boundary.",
            new ProducerRules
            {
                Hears = order =>
                    order.WithFigures(figure =>
                        figure with
                        {
                            Holes = figure
                                .Holes?.Select((hole, index) => index == 0 ? hole : [.. hole.Reverse()])
                                .ToList(),
                        }
                    ),
            }
        ),
        FaultyProducer.InProducer(
            "replacement-loses-expiry",
            "9.3",
            "The form for a replacement does not pass on the expiry, so the new warning never ends by itself.",
            new ProducerRules
            {
                Hears = order =>
                    order is { Action: ProduceAction.Replace, Warning: { } content }
                        ? order with
                        {
                            Warning = content with { Expires = null },
                        }
                        : order,
            }
        ),
        FaultyProducer.InProducer(
            "radius-in-whole-cables",
            "8.8",
            "A radius is stored in whole cables, rounded down, so a zone of 500 metres shrinks to 370.",
            new ProducerRules
            {
                Hears = order =>
                    order.WithFigures(figure =>
                        figure.RadiusMetres is { } radius
                            ? figure with
                            {
                                RadiusMetres = Math.Max(1, Math.Floor((radius / 185.2) + 1e-9)) * 185.2,
                            }
                            : figure
                    ),
            }
        ),
    ];
}
