using System.Security;
using System.Text;
using S124.Model;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "cancelled-targets-share-first-year",
            "9.3",
            "Every target of a cancellation is written with the year of the first.",
            new ProducerRules
            {
                Amend = dataset => dataset with { References = [.. dataset.References.Select(WithOneYear)] },
            }
        ),
        FaultyProducer.InProducer(
            "text-through-latin1-column",
            "4.4",
            "Text passes through a Latin-1 column, so other letters become question marks or lose their accents.",
            new ProducerRules
            {
                Amend = dataset => dataset.WithTexts(text => Encoding.Latin1.GetString(Encoding.Latin1.GetBytes(text))),
            }
        ),
        FaultyProducer.InProducer(
            "area-name-escaped-twice",
            "4.3",
            "The name of the area is escaped by the form and again by the writer, so an ampersand becomes an "
                + "entity.",
            new ProducerRules
            {
                Hears = order =>
                    order.Warning is { } content
                        ? order with
                        {
                            Warning = content with { Area = SecurityElement.Escape(content.Area) },
                        }
                        : order,
            }
        ),
        FaultyProducer.InProducer(
            "closed-line-issued-as-area",
            "8.8",
            "The kind of a figure is inferred from its positions, so a line that returns to its start becomes "
                + "an area.",
            new ProducerRules
            {
                Hears = order =>
                    order.WithFigures(figure =>
                        figure is { Kind: "line", Positions.Count: >= 4 } && figure.Positions[0] == figure.Positions[^1]
                            ? figure with
                            {
                                Kind = "area",
                            }
                            : figure
                    ),
            }
        ),
    ];

    private static References WithOneYear(References item) =>
        item.Category == ReferenceCategory.WarningCancellation
            ? item with
            {
                Warnings = [.. item.Warnings.Select(id => id with { Year = item.Warnings[0].Year })],
            }
            : item;
}
