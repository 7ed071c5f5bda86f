using S124.Adapters;
using S124.Geometry;
using S124.Reference.Faults.Configurable;
using S124.Reference.Producing;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6ProducerFaults
{
    private static readonly TimeSpan SixWeeks = TimeSpan.FromDays(42);

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "bulletin-omits-replacements",
            "8.1.3",
            "Any dataset that cancels is filed as a cancellation, so a bulletin omits a replacement that is in force.",
            new ProducerRules
            {
                Lists = (warning, now) => warning.IsListedAt(now) && warning.Action != ProduceAction.Replace,
            }
        ),
        FaultyProducer.InProducer(
            "holes-all-given-to-first-area",
            "8.8",
            "Each hole is added to the first area of the warning, whichever area it was drawn in.",
            new ProducerRules
            {
                Hears = order =>
                    WithContent(order, content => content with { Geometry = WithHolesInFirstArea(content.Geometry) }),
            }
        ),
        FaultyProducer.InProducer(
            "longitude-in-two-digits-of-degrees",
            "8.8",
            "A longitude is kept in the same DDMM field as a latitude, so 123 degrees becomes 23.",
            new ProducerRules
            {
                Amend = dataset => dataset.WithPositions(at => new Position(at.Latitude, at.Longitude % 100)),
            }
        ),
        FaultyProducer.InProducer(
            "expiry-cut-to-six-weeks",
            "9.3",
            "The six weeks for which a warning is broadcast are taken for its longest life, and a later expiry is cut.",
            new ProducerRules
            {
                Hears = order =>
                    order.Warning?.Expires > order.Now + SixWeeks
                        ? WithContent(order, content => content with { Expires = order.Now + SixWeeks })
                        : order,
            }
        ),
        new(
            "form-keeps-expiry-of-last-warning",
            Role.Producer,
            "8.1.3",
            "The form is not cleared between orders, so a warning with no expiry gets that of the one before it.",
            () => new UnclearedForm()
        ),
    ];

    private static ProduceRequest WithContent(ProduceRequest order, Func<WarningContent, WarningContent> change) =>
        order.Warning is { } content ? order with { Warning = change(content) } : order;

    private static List<Figure> WithHolesInFirstArea(IReadOnlyList<Figure> figures)
    {
        var changed = figures.Select(figure => figure with { Holes = null }).ToList();
        var first = changed.FindIndex(figure => figure.Kind == "area");
        if (first >= 0)
        {
            changed[first] = changed[first] with { Holes = [.. figures.SelectMany(figure => figure.Holes ?? [])] };
        }

        return changed;
    }

    private sealed class UnclearedForm : ReferenceImplementation, IProducer
    {
        private ReferenceProducer producer = new();
        private DateTimeOffset? expiry;

        void IProducer.Reset(ResetRequest request)
        {
            producer = new ReferenceProducer();
            expiry = null;
        }

        /// <summary>The form drops an expiry that has passed.</summary>
        public override ProduceReply Produce(ProduceRequest request)
        {
            var kept = expiry > request.Now ? expiry : null;
            expiry = request.Warning?.Expires ?? kept;
            return producer.Produce(WithContent(request, content => content with { Expires = expiry }));
        }
    }
}
