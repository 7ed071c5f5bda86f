using NetTopologySuite.Geometries;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry;

/// <summary>Where a shape lies: its segments are rhumb lines and its radii are distances on WGS 84 (PS 8.8).</summary>
public static class ShapeGeometry
{
    /// <summary>What can be asked of any shape.</summary>
    extension(Shape shape)
    {
        /// <summary>
        /// The shape's true extent, arcs included, rounded outward to 7 decimals. Null when it has no position.
        /// </summary>
        public Bounds? Bounds
        {
            get
            {
                var box = new Envelope();
                foreach (var vertex in Extremes(shape))
                {
                    box.ExpandToInclude(vertex);
                }

                if (box.IsNull)
                {
                    return null;
                }

                var (west, east) = Antimeridian.Span(box);
                return new(
                    South: RoundDown(box.MinY),
                    West: RoundDown(west),
                    North: RoundUp(box.MaxY),
                    East: RoundUp(east)
                );
            }
        }

        /// <summary>
        /// The shape for NetTopologySuite, with x as the longitude. What crosses 180° is cut there into several parts.
        /// An open ring is closed, and other faults of topology are kept.
        /// </summary>
        /// <param name="toleranceMetres">
        /// How far the straight edges may stray from the true lines. It is widened for a curve that would gain over
        /// 100,000 vertices.
        /// </param>
        /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
        public Planar ToGeometry(double toleranceMetres = 1)
        {
            if (toleranceMetres is <= 0 or double.NaN)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(toleranceMetres),
                    toleranceMetres,
                    "The tolerance must be positive."
                );
            }

            return shape switch
            {
                PointShape point => Plane.Factory.CreatePoint(point.Position.ToCoordinate()),
                CurveShape curve => Antimeridian.Cut(Plane.Line(Tracer.Trace(curve, toleranceMetres))),
                SurfaceShape surface => Plane.Area(surface, toleranceMetres),
                _ => throw new InvalidOperationException("A shape is a point, a curve or a surface."),
            };
        }
    }

    private static Coordinate[] Extremes(Shape shape) =>
        shape switch
        {
            PointShape point => [point.Position.ToCoordinate()],
            CurveShape curve => Tracer.Trace(curve, ExtentTolerance(curve)),
            SurfaceShape surface => Plane.Enclosed(surface.Exterior, ExtentTolerance(surface.Exterior)).Coordinates,
            _ => [],
        };

    // A rhumb line stays in the box of its ends, and an arc's extremes are always traced. Only a geodesic has to be
    // followed.
    private static double ExtentTolerance(CurveShape curve) =>
        curve.Segments.Any(segment => segment is GeodesicLine) ? 0.05 : double.PositiveInfinity;

    private static double RoundUp(double degrees) => -RoundDown(-degrees);

    private static double RoundDown(double degrees)
    {
        var rounded = Math.Round(degrees, 7);
        return rounded <= degrees ? rounded : Math.Round(rounded - 1e-7, 7);
    }
}
