using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Model;
using S124.Routes;
using Position = S124.Geometry.Position;

namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Mistakes in the route filter.</summary>
internal static class Round8ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InFilter(
            "route-buffer-has-square-ended-legs",
            "11.1.2",
            "The buffer is one rectangle for each leg, so a point off the outside of a turn or past the end is hidden.",
            InRectanglesOfLegs
        ),
    ];

    private static Func<Dataset, bool> InRectanglesOfLegs(IReadOnlyList<Shape> route, double buffer)
    {
        var whole = new RouteFilter(route, buffer);
        if (route is not [CurveShape { Segments: [RhumbLine line] }])
        {
            return whole.Concerns;
        }

        var legs = line.Positions.Zip(line.Positions.Skip(1)).ToList();
        return warning => !RouteFilter.ShapesOf(warning).Any() || RouteFilter.ShapesOf(warning).Any(Meets);

        bool Meets(Shape shape) =>
            shape is PointShape point
                ? legs.Exists(leg => IsInRectangle(point, leg.First, leg.Second, buffer))
                : whole.Meets(shape);
    }

    private static bool IsInRectangle(PointShape point, Position start, Position end, double buffer)
    {
        var leg = new LineSegment(OffsetFrom(point.Position, start), OffsetFrom(point.Position, end));
        var isAbeam = leg.ProjectionFactor(new Coordinate(0, 0)) is >= 0 and <= 1;
        return isAbeam && new RouteFilter([new CurveShape([new RhumbLine([start, end])])], buffer).Meets(point);
    }

    /// <summary>Eastward and northward, both in degrees of latitude.</summary>
    private static Coordinate OffsetFrom(Position origin, Position position)
    {
        var longitudes = Math.IEEERemainder(position.Longitude - origin.Longitude, 360);
        var east = longitudes * Math.Cos(double.DegreesToRadians(origin.Latitude));
        return new Coordinate(east, position.Latitude - origin.Latitude);
    }
}
