using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Routes;
using static S124.Reference.Faults.Variants.CorrectVariant;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of an open question about the route filter or the display.</summary>
internal static class DisplayVariants
{
    public static IEnumerable<CorrectVariant> All =>
        [
            Filter(FilterNoGeometry.Hidden, (route, buffer, warning) =>
                RouteFilter.ShapesOf(warning).Any(new RouteFilter(route, buffer).Meets)
            ),
            Filter(FilterAffectedArea.Hidden, (route, buffer, warning) =>
                new RouteFilter(route, buffer).Concerns(
                    warning with
                    {
                        Parts = [.. warning.Parts.Select(part => part with { AreasAffected = [] })],
                    }
                )
            ),
            Filter(FilterTouching.Hidden, (route, buffer, warning) =>
                new RouteFilter(route, buffer).Concerns(warning) && !(buffer == 0 && OnlyTouches(route, warning))
            ),
            Taking(OnChartFiltered.No, () =>
                new ConfigurableReceiver
                {
                    DisplayRules = new()
                    {
                        IsDrawn = (row, _) =>
                            row is { InForce: true, Classification: Classification.OnChart, PassesFilter: true },
                    },
                }
            ),
            Taking(ResentIsNew.Yes, () => new ConfigurableReceiver { NewStore = () => new CountingEachArrival() }),
        ];

    private static CorrectVariant Filter(
        VariantReading reading,
        Func<IReadOnlyList<Shape>, double, Dataset, bool> concerns
    ) =>
        Taking(reading, () =>
            new ConfigurableReceiver { NewFilter = (route, buffer) => warning => concerns(route, buffer, warning) }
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

    private sealed class CountingEachArrival : ConfigurableStore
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
