using NetTopologySuite.Geometries;
using S124.Geometry;
using S124.Results;
using Position = S124.Geometry.Position;

namespace S124.Conformance.Account;

/// <summary>The geometry role is sent no files: its shapes stand in its steps, as "A is POINT(1 2)".</summary>
internal static class StepShapes
{
    public static IEnumerable<Shape> Of(ScenarioResult scenario) =>
        scenario
            .Steps.Select(step => step.Text.Split(' ', 3))
            .Where(words => words is ["A" or "B", "is", _])
            .Select(words => ShapeOf(WellKnownText.Read(Roles.Geometry.LargeShapes.Expand(words[2]))))
            .OfType<Shape>();

    private static Shape? ShapeOf(NetTopologySuite.Geometries.Geometry geometry) =>
        geometry switch
        {
            { IsEmpty: true } => null,
            Point point => new PointShape(Position.Of(point.Coordinate)),
            LineString line => CurveOf(line),
            Polygon area => new SurfaceShape(CurveOf(area.Shell), [.. area.Holes.Select(CurveOf)]),
            _ => null,
        };

    private static CurveShape CurveOf(LineString line) =>
        new([new RhumbLine([.. line.Coordinates.Select(Position.Of)])]);
}
