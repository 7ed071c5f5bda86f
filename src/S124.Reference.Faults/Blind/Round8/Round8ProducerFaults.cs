using System.Security;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Mistakes in writing and sending warnings.</summary>
internal static class Round8ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "fileless-entry-has-cancellers-box",
            "S-100 17-4.4.1",
            "A fileless entry is filled in from the new dataset, so its boundingBox is not that of the original.",
            new ProducerRules { Sends = contents => contents.Select(content => WithBoxOf(contents[0], content)) }
        ),
        FaultyProducer.InProducer(
            "text-escaped-before-xml-writer",
            "4.4",
            "The text is escaped and then given to an XML writer, so the mariner reads &apos; for an apostrophe.",
            new ProducerRules { Amend = dataset => dataset.WithTexts(text => SecurityElement.Escape(text)) }
        ),
        FaultyProducer.InProducer(
            "no-warning-type-by-adding-four",
            "1.4.2",
            "The type for no message on hand is the warning's plus four, so a NAVAREA says that it is a local series.",
            new ProducerRules { Amend = WithNoWarningTypeByOffset }
        ),
    ];

    private static Dataset WithNoWarningTypeByOffset(Dataset dataset) =>
        dataset.HasNoMessageOnHand ? WithId(dataset, dataset.Id with { Type = dataset.Id.Scope.Warning + 4 }) : dataset;

    private static Dataset WithId(Dataset dataset, WarningId id) =>
        dataset with
        {
            Preamble = dataset.Preamble with { MessageSeriesIdentifier = id },
        };

    private static Publication WithBoxOf(Publication source, Publication content) =>
        content with
        {
            Entry = content.Entry with { BoundingBox = source.Entry.BoundingBox },
        };
}
