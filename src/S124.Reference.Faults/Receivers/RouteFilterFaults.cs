using NetTopologySuite.Densify;
using S124.Adapters;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Routes;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in deciding which warnings concern a route. Those that only show too much are warned.</summary>
internal static class RouteFilterFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Seeing("filter-swaps-axes", "Reads a dataset's positions with the longitude first.", shape =>
                Moved(shape, at => new(at.Longitude, at.Latitude))
            ),
            Seeing(
                "filter-ignores-holes",
                "Reads only the exterior ring.",
                shape => shape is SurfaceShape surface ? surface with { Holes = [] } : shape,
                onlyWarned: true
            ),
            Seeing("filter-by-bounding-box", "Tests only a warning's bounding box.", Box, onlyWarned: true),
            Seeing(
                "filter-radius-as-degrees",
                "Draws a circle in degrees, at 60 miles to the degree.",
                CircleInDegrees
            ),
            Seeing("filter-area-as-outline", "Takes an area for its boundary.", shape =>
                shape is SurfaceShape surface ? surface.Exterior : shape
            ),
            Testing(
                "filter-by-vertices",
                "Tests only the waypoints against a warning, and its vertices against the route.",
                (route, buffer) =>
                    shape =>
                        new RouteFilter(Vertices(route), buffer).Meets(shape)
                        || Vertices([shape]).Any(new RouteFilter(route, buffer).Meets)
            ),
            Testing(
                "filter-long-way-round",
                "Draws a leg across 180° the long way, through Greenwich.",
                (route, buffer) => new RouteFilter(route.Select(ThroughGreenwich), buffer).Meets
            ),
            Testing("filter-great-circle-legs", "Takes every leg for a great circle.", (route, buffer) =>
                new RouteFilter(route.Select(AlongGreatCircles), buffer).Meets
            ),
            Testing("filter-ignores-buffer", "Shows only what the route itself meets.", (route, _) =>
                new RouteFilter(route, 0).Meets
            ),
            Testing("filter-buffer-in-kilometres", "Reads the buffer as kilometres.", (route, buffer) =>
                new RouteFilter(route, buffer / 1.852).Meets
            ),
            Testing(
                "filter-buffer-as-degrees",
                "Measures the buffer in degrees, at 60 miles to the degree.",
                (route, buffer) =>
                    shape => route.Any(place => place.ToGeometry().IsWithinDistance(shape.ToGeometry(), buffer / 60))
            ),
            Fault("filter-first-part-only", "Looks only at a warning's first part.", (route, buffer) =>
                warning => new RouteFilter(route, buffer).Concerns(warning with { Parts = [.. warning.Parts.Take(1)] })
            ),
            Fault(
                "filter-shows-everything",
                "Declares a filter, and hides nothing.",
                (_, _) => _ => true,
                onlyWarned: true
            ),
        ];

    private static SeededFault Seeing(string id, string mistake, Func<Shape, Shape> seen, bool onlyWarned = false) =>
        Testing(id, mistake, (route, buffer) => shape => new RouteFilter(route, buffer).Meets(seen(shape)), onlyWarned);

    private static SeededFault Testing(
        string id,
        string mistake,
        FilterFactory<Shape> meets,
        bool onlyWarned = false
    ) =>
        Fault(
            id,
            mistake,
            (route, buffer) =>
                warning =>
                    !RouteFilter.ShapesOf(warning).Any() || RouteFilter.ShapesOf(warning).Any(meets(route, buffer)),
            onlyWarned
        );

    private static SeededFault Fault(
        string id,
        string mistake,
        FilterFactory<Dataset> filter,
        bool onlyWarned = false
    ) => new(id, Role.Receiver, "11.1.2", mistake, () => new ConfigurableReceiver { NewFilter = filter }, onlyWarned);

    private static IEnumerable<Shape> Vertices(IEnumerable<Shape> shapes) =>
        shapes.SelectMany(shape => shape.Positions).Select(position => new PointShape(position));

    private static Shape Moved(Shape shape, Func<Position, Position> move)
    {
        Segment Piece(Segment segment) =>
            segment is ArcByCentre arc
                ? arc with
                {
                    Centre = move(arc.Centre),
                }
                : new RhumbLine([.. segment.ControlPoints.Select(move)]);
        CurveShape Curve(CurveShape curve) => new([.. curve.Segments.Select(Piece)]);

        return shape switch
        {
            SurfaceShape surface => new SurfaceShape(Curve(surface.Exterior), [.. surface.Holes.Select(Curve)]),
            CurveShape curve => Curve(curve),
            _ => new PointShape(move(shape.Positions.First())),
        };
    }

    private static Shape AlongGreatCircles(Shape shape) =>
        shape is CurveShape ? new CurveShape([new GeodesicLine([.. shape.Positions])]) : shape;

    private static Shape Box(Shape shape)
    {
        if (shape is PointShape || shape.Bounds is not { } box)
        {
            return shape;
        }

        var (south, west, north, east) = box;
        var ring = new RhumbLine([
            new(south, west),
            new(north, west),
            new(north, east),
            new(south, east),
            new(south, west),
        ]);
        return new SurfaceShape(new CurveShape([ring]));
    }

    private static Shape CircleInDegrees(Shape shape)
    {
        if (shape is not SurfaceShape { Exterior.Segments: [ArcByCentre circle] } surface)
        {
            return shape;
        }

        var degrees = circle.RadiusMetres / Wgs84.NauticalMile / 60;
        var disc = Plane.Factory.CreatePoint(circle.Centre.ToCoordinate()).Buffer(degrees);
        return (SurfaceShape)WellKnownText.Shapes(disc).Single() with { Holes = surface.Holes };
    }

    private static Shape ThroughGreenwich(Shape shape) =>
        WellKnownText.Shapes(Densifier.Densify(WellKnownText.Outline(shape), 90)).FirstOrDefault() ?? shape;
}
