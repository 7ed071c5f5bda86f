using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Model;
using S124.Routes;
using S124.Weather;

namespace S124.Reference;

[Declares(Roles = ["geometry"], Capabilities = ["route-filter"])]
public partial class ReferenceImplementation : IGeometryEngine, IRouteFilter
{
    /// <summary>Makes the test of a warning from a route and a buffer in nautical miles.</summary>
    internal Func<IReadOnlyList<Shape>, double, Func<Dataset, bool>> NewFilter { get; init; } =
        (route, buffer) => new RouteFilter(route, buffer).Concerns;

    /// <summary>The same for a weather warning.</summary>
    internal Func<IReadOnlyList<Shape>, double, Func<WeatherWarning, bool>> NewWeatherFilter { get; init; } =
        (route, buffer) => new RouteFilter(route, buffer).Concerns;

    /// <inheritdoc/>
    public virtual RelateReply Relate(RelateRequest request)
    {
        var (a, b) = (WellKnownText.Read(request.A), WellKnownText.Read(request.B));
        var matrix = SpatialOperator.Relate(a, b);
        return new(
            $"{matrix}",
            SpatialOperator.All.ToDictionary(
                known => known.Name.ToLowerInvariant(),
                known => known.Holds(matrix, a.Dimension, b.Dimension)
            )
        );
    }

    /// <inheritdoc/>
    public virtual FilterReply Filter(FilterRequest request)
    {
        List<Shape> route = [.. WellKnownText.Shapes(WellKnownText.Read(request.Geometry))];
        if (!route.TrueForAll(shape => shape.IsOnEarth) || request.Buffer < 0)
        {
            throw new InvalidDataException(
                "The geometry must give the longitude first, within ±180 and ±90, and the buffer must not be negative."
            );
        }

        var concerns = NewFilter(route, request.Buffer);
        var inForce = Store.Entries(request.Now).Where(entry => entry.Ending is null).Select(entry => entry.Dataset);
        return new([
            .. inForce
                .Where(warning => Intake.PartlyPlaced.Contains(warning.Id) || concerns(warning))
                .Select(warning => ToMessageId(warning.Id)),
            .. Weather
                .InForce(request.Now)
                .Where(NewWeatherFilter(route, request.Buffer))
                .Select(warning => MessageId.Weather(warning.Number))
                .Distinct(),
        ]);
    }
}
