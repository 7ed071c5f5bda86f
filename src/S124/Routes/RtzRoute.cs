using System.Globalization;
using S124.Geometry;
using S124.Xml;

namespace S124.Routes;

/// <summary>Reads a route plan in RTZ (IEC 61174). A waypoint's <c>leg</c> is the one that leads to it.</summary>
internal static class RtzRoute
{
    private static readonly string[] CrossTrackLimits = ["starboardXTD", "portsideXTD"];

    public static Route Read(Element route)
    {
        var plan = route.Child("waypoints");
        var waypoints = plan?.All("waypoint").ToList() ?? [];
        var positions = waypoints.ConvertAll(PositionOf);
        if (positions.Count < 2)
        {
            return Route.Of(positions.Select(position => new PointShape(position)));
        }

        var greatCircleByDefault = IsGreatCircle(plan!.Child("defaultWaypoint")) ?? false;
        var legs = Enumerable
            .Range(1, positions.Count - 1)
            .Select<int, Segment>(end =>
                IsGreatCircle(waypoints[end]) ?? greatCircleByDefault
                    ? new GeodesicLine([positions[end - 1], positions[end]])
                    : new RhumbLine([positions[end - 1], positions[end]])
            );
        var limits = plan.Children.SelectMany(waypoint => waypoint.All("leg")).SelectMany(CrossTrackMiles);
        return Route.Of([new CurveShape([.. legs])]) with { CrossTrackMiles = limits.DefaultIfEmpty().Max() };
    }

    private static IEnumerable<double> CrossTrackMiles(Element leg)
    {
        foreach (var name in CrossTrackLimits.Where(name => !string.IsNullOrWhiteSpace(leg.Attribute(name))))
        {
            var text = leg.Attribute(name);
            var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var miles);
            yield return isNumber && double.IsFinite(miles)
                ? Math.Abs(miles)
                : throw new InvalidDataException(
                    $"line {leg.Line}: {name} is {Quote.Of(text)}, and must be nautical miles, such as 0.25."
                );
        }
    }

    private static Position PositionOf(Element waypoint) =>
        RouteFile.PositionOf(
            waypoint.Child("position")
                ?? throw new InvalidDataException($"line {waypoint.Line}: the waypoint has no position.")
        );

    private static bool? IsGreatCircle(Element? waypoint) =>
        waypoint?.Child("leg")?.Attribute("geometryType")?.Trim() switch
        {
            null or "" => null,
            var type when type.Equals("Orthodrome", StringComparison.OrdinalIgnoreCase) => true,
            var type when type.Equals("Loxodrome", StringComparison.OrdinalIgnoreCase) => false,
            var type => throw new InvalidDataException(
                $"line {waypoint.Child("leg")!.Line}: geometryType is {Quote.Of(type)}, "
                    + "and must be Loxodrome or Orthodrome."
            ),
        };
}
