using S124.Adapters;
using S124.Geometry;
using S124.Routes;

namespace S124.Reference.Receiving;

/// <summary>Which of the warnings in force concern a route or an area (PS 11.1.2).</summary>
internal static class ReferenceRouteFilter
{
    public static FilterReply Filter(ReferenceReceiver receiver, FilterRequest request)
    {
        var filter = new RouteFilter(RouteIn(request), request.Buffer);
        var navigational = receiver
            .InForce(request.Now)
            .Where(warning => receiver.MayLieAnywhere(warning) || filter.Concerns(warning))
            .Select(warning => warning.Id.ToMessageId());
        var weather = receiver
            .Weather.InForce(request.Now)
            .Where(filter.Concerns)
            .Select(warning => MessageId.Weather(warning.Number));
        return new FilterReply([.. navigational, .. weather.Distinct()]);
    }

    /// <exception cref="InvalidDataException">The geometry is not on the Earth, or the buffer is negative.</exception>
    public static List<Shape> RouteIn(FilterRequest request)
    {
        List<Shape> route = [.. WellKnownText.Shapes(WellKnownText.Read(request.Geometry))];
        if (!route.TrueForAll(shape => shape.IsOnEarth) || request.Buffer < 0)
        {
            throw new InvalidDataException(
                "The geometry must give the longitude first, within ±180 and ±90, and the buffer must not be negative."
            );
        }

        return route;
    }
}
