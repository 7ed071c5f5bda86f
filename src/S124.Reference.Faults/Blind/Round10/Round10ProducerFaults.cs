using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Reference.Faults.Configurable;
using S124.Reference.Producing;

namespace S124.Reference.Faults.Blind.Round10;

/// <summary>Mistakes in issuing warnings.</summary>
internal static class Round10ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "bounding-box-rounded-to-nearest-hundredth",
            "8.9",
            "The boundingBox is printed with two decimals, so it can leave out the hazard that it has to cover.",
            new ProducerRules { Sends = contents => contents.Select(WithRoundedBox) }
        ),
        new(
            "replacement-inherits-old-expiry",
            Role.Producer,
            "8.1.3",
            "A replacement starts as a copy of the old warning, so one with no expiry keeps the old cancellationDate.",
            () => new InheritingProducer()
        ),
    ];

    private static Publication WithBox(Publication publication, Bounds? box) =>
        publication with
        {
            Entry = publication.Entry with { BoundingBox = box },
        };

    private static Publication WithRoundedBox(Publication publication) =>
        publication.Entry.BoundingBox is { } box ? WithBox(publication, Rounded(box)) : publication;

    private static Bounds Rounded(Bounds box) =>
        new(Math.Round(box.South, 2), Math.Round(box.West, 2), Math.Round(box.North, 2), Math.Round(box.East, 2));

    private sealed class InheritingProducer : ReferenceImplementation, IProducer
    {
        private readonly List<ProduceRequest> orders = [];
        private ReferenceProducer producer = new();

        void IProducer.Reset(ResetRequest request)
        {
            orders.Clear();
            producer = new ReferenceProducer();
        }

        public override ProduceReply Produce(ProduceRequest request)
        {
            var order = WithInheritedExpiry(request);
            var reply = producer.Produce(order);
            orders.Add(order);
            return reply;
        }

        private ProduceRequest WithInheritedExpiry(ProduceRequest order)
        {
            if (order is not { Warning: { Expires: null } content, Cancels: [var target, ..] })
            {
                return order;
            }

            var original = orders
                .Where(earlier => earlier.Series == order.Series && earlier.Now.UtcDateTime.Year == target.Year)
                .ElementAtOrDefault(target.Number - 1);
            return order with { Warning = content with { Expires = original?.Warning?.Expires } };
        }
    }
}
