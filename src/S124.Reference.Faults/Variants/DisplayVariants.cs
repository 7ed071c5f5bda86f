using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Receiving;
using S124.Routes;
using static S124.Reference.Faults.Variants.CorrectVariant;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of an open question about the route filter or the display.</summary>
internal sealed class DisplayVariants : IVariantSource
{
    public IEnumerable<CorrectVariant> Variants =>
        [
            Filter("filter-no-geometry=hidden", (route, buffer, warning) =>
                RouteFilter.ShapesOf(warning).Any(new RouteFilter(route, buffer).Meets)
            ),
            Filter("filter-affected-area=hidden", (route, buffer, warning) =>
                new RouteFilter(route, buffer).Concerns(
                    warning with
                    {
                        Parts = [.. warning.Parts.Select(part => part with { AreasAffected = [] })],
                    }
                )
            ),
            Filter("filter-touching=hidden", (route, buffer, warning) =>
                new RouteFilter(route, buffer).Concerns(warning) && !(buffer == 0 && OnlyTouches(route, warning))
            ),
            Taking("on-chart-filtered=no", () =>
                new ReferenceImplementation
                {
                    DisplayRules = new DisplayRules
                    {
                        IsDrawn = (row, _) =>
                            row is { InForce: true, Classification: Classification.OnChart, PassesFilter: true },
                    },
                }
            ),
            Taking("resent-is-new=yes", () =>
                new ReferenceImplementation { NewStore = () => new CountingEachArrival() }
            ),
        ];

    private static CorrectVariant Filter(string reading, Func<IReadOnlyList<Shape>, double, Dataset, bool> concerns) =>
        Taking(reading, () =>
            new ReferenceImplementation { NewFilter = (route, buffer) => warning => concerns(route, buffer, warning) }
        );

    /// <summary>In the sense of DE-9IM: they meet, and their interiors do not.</summary>
    private static bool OnlyTouches(IReadOnlyList<Shape> route, Dataset warning)
    {
        var meetings = (
            from leg in route
            from shape in RouteFilter.ShapesOf(warning)
            where new RouteFilter([leg], 0).Meets(shape)
            select shape.IsOnEarth && leg.ToGeometry().Touches(shape.ToGeometry())
        ).ToList();
        return meetings.Count > 0 && meetings.TrueForAll(touches => touches);
    }

    private sealed class CountingEachArrival() : WarningStore(ReceiverRules.Standard)
    {
        private readonly Dictionary<WarningKey, DateTimeOffset> lastArrivals = [];

        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            lastArrivals[Rules.Key(dataset.Id)] = now;
            return base.Add(dataset, now);
        }

        public override DateTimeOffset ReceivedAt(Dataset dataset) => lastArrivals[Rules.Key(dataset.Id)];
    }
}
