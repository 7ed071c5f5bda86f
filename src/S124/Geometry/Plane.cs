using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry;

/// <summary>Makes traced curves into lines and areas in the plane of longitude and latitude.</summary>
internal static class Plane
{
    /// <summary>The newer overlay and relate engines are the ones that cope with nearly coincident lines.</summary>
    public static NtsGeometryServices Services { get; } = new(GeometryOverlay.NG, GeometryRelate.NG);

    public static GeometryFactory Factory { get; } = Services.CreateGeometryFactory();

    public static Planar Line(Coordinate[] vertices) =>
        vertices.Length == 1 ? Factory.CreatePoint(vertices[0]) : Factory.CreateLineString(vertices);

    public static Planar Area(SurfaceShape surface, double toleranceMetres)
    {
        var outer = Enclosed(surface.Exterior, toleranceMetres);
        var holes = surface.Holes.Select(hole => Enclosed(hole, toleranceMetres)).OfType<Polygon>().ToArray();
        if (outer is not Polygon shell || holes.Length == 0)
        {
            return Antimeridian.Cut(outer);
        }

        if (holes.Append(shell).All(ring => Antimeridian.IsClear(ring.EnvelopeInternal)))
        {
            return Factory.CreatePolygon(shell.Shell, [.. shell.Holes, .. holes.Select(hole => hole.Shell)]);
        }

        return holes.Aggregate(GeometryFixer.Fix(Antimeridian.Cut(shell)), (rest, hole) =>
            rest.Difference(GeometryFixer.Fix(Antimeridian.Cut(hole)))
        );
    }

    /// <summary>
    /// What a ring encloses, with continuous longitudes. A ring with too few vertices to enclose anything is a line or
    /// a point.
    /// </summary>
    public static Planar Enclosed(CurveShape ring, double toleranceMetres)
    {
        var vertices = Tracer.Trace(ring, toleranceMetres);
        if (vertices.Length < 3 || !vertices.All(vertex => vertex.IsValid))
        {
            return Line(vertices);
        }

        var first = vertices[0];
        var last = vertices[^1];
        var circle = ring.Segments is [ArcByCentre { Sweep: 360 or -360 } only] ? only : null;
        if (Math.Abs(last.X - first.X) > 180)
        {
            return PolarCap(vertices, circle);
        }

        Coordinate[] closed = first.Equals2D(last) ? vertices : [.. vertices, first.Copy()];
        if (closed.Length < 4)
        {
            return Line(vertices);
        }

        if (circle is not null && HoldsBothPoles(circle))
        {
            // Both poles are inside, so the ring goes round the part of the Earth that is left out.
            var middle = Factory.CreateLineString(closed).EnvelopeInternal.Centre.X;
            var wholeEarth = Box(new(x1: middle - 180, x2: middle + 180, y1: -90, y2: 90));
            return Factory.CreatePolygon(wholeEarth.Shell, [Factory.CreateLinearRing(closed)]);
        }

        return Factory.CreatePolygon(closed);
    }

    /// <summary>
    /// The area of a ring that goes round a pole. For a circle, that is the pole on the side of the centre. For another
    /// ring, it is the pole that gives the smaller area.
    /// </summary>
    private static Polygon PolarCap(Coordinate[] vertices, ArcByCentre? circle)
    {
        var first = vertices[0];
        var longitudeGained = vertices[^1].X - first.X;
        var side = circle?.Centre.Latitude
            ?? vertices.Zip(vertices.Skip(1), (a, b) => (a.Y + b.Y) * (b.X - a.X)).Sum() * longitudeGained;
        var pole = side < 0 ? -90 : 90;
        var oneTurnOn = first.X + Math.CopySign(360, longitudeGained);
        return Factory.CreatePolygon([
            .. vertices,
            new(oneTurnOn, first.Y),
            new(oneTurnOn, pole),
            new(first.X, pole),
            first.Copy(),
        ]);
    }

    private static bool HoldsBothPoles(ArcByCentre circle)
    {
        var toFarPole = (Wgs84.HalfMeridian / 2) + Math.Abs(Wgs84.MeridianArc(circle.Centre.Latitude));
        return circle.RadiusMetres > toFarPole;
    }

    private static Polygon Box(Envelope envelope) => (Polygon)Factory.ToGeometry(envelope);
}
