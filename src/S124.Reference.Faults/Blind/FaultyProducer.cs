using S124.Adapters;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind;

/// <summary>Puts a fault into the reference producer.</summary>
internal static class FaultyProducer
{
    public static SeededFault InProducer(string id, string clause, string mistake, ProducerRules rules) =>
        new(id, Role.Producer, clause, mistake, () => new ConfigurableProducer(rules));

    public static ProduceRequest WithFigures(this ProduceRequest order, Func<Figure, Figure> change) =>
        order.Warning is { } content
            ? order with
            {
                Warning = content with { Geometry = [.. content.Geometry.Select(change)] },
            }
            : order;
}
