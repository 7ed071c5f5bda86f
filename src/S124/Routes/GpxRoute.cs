using S124.Geometry;
using S124.Xml;

namespace S124.Routes;

/// <summary>Reads the routes and tracks of a GPX file. Their legs are rhumb lines.</summary>
internal static class GpxRoute
{
    public static Route Read(Element gpx)
    {
        var routes = gpx.All("rte").SelectMany(PathsOf);
        var tracks = gpx.All("trk").SelectMany(track => track.All("trkseg")).Select(segment => segment.All("trkpt"));
        var lines = routes.Concat(tracks).Select(points => points.ToList()).Where(points => points.Count > 0).ToList();
        var marks = gpx.All("wpt").ToList();
        var route = lines.Count > 0 ? Route.Of(lines.Select(Through)) : Route.Of(marks.Select(Point));

        // Loose waypoints are marks on the chart, and count only in a file that has nothing else.
        if (lines.Count > 0 && marks.Count > 0)
        {
            route = route.WithDoubt($"line {marks[0].Line}: waypoints outside the routes and tracks are left out");
        }

        var known = lines.SelectMany(points => points).Concat(marks).ToHashSet();
        var others = gpx.Descendants().FindAll(element => HasPosition(element) && !known.Contains(element));
        if (others is not [var first, ..])
        {
            return route;
        }

        var doubt =
            $"line {first.Line}: {Quote.Of(first.Name)} is not known, so such positions count as a line of their own";
        return Route.Join([route, Route.Of([Through(others)])]).WithDoubt(doubt);
    }

    /// <summary>
    /// Garmin's extension puts the path to the next route point, as <c>rpt</c> elements, inside each point. Equipment
    /// that does not know the extension steers straight, so both ways count.
    /// </summary>
    private static IEnumerable<IEnumerable<Element>> PathsOf(Element route)
    {
        var points = route.All("rtept").ToList();
        var shaped = points
            .SelectMany(point => point.Descendants().Where(inner => inner.Name == "rpt").Prepend(point))
            .ToList();
        return shaped.Count > points.Count ? [points, shaped] : [points];
    }

    private static bool HasPosition(Element element) =>
        element.Attribute("lat") is not null && element.Attribute("lon") is not null;

    private static Shape Point(Element point) => new PointShape(RouteFile.PositionOf(point));

    private static Shape Through(List<Element> points) =>
        points is [var only] ? Point(only) : new CurveShape([new RhumbLine([.. points.Select(RouteFile.PositionOf)])]);
}
