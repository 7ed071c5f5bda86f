using System.Diagnostics;
using System.Globalization;
using S124.Geometry.Geodesy;

namespace S124.Geometry;

/// <summary>The positions that a shape states, and the ends of its segments.</summary>
internal static class StatedPositions
{
    extension(Position position)
    {
        public bool IsInRange => Math.Abs(position.Latitude) <= 90 && Math.Abs(position.Longitude) <= 180;

        /// <summary>For a message: <c>50.5° N 1.25° W</c>.</summary>
        public string Text
        {
            get
            {
                var latitude = Math.Abs(position.Latitude);
                var longitude = Math.Abs(position.Longitude);
                var northOrSouth = position.Latitude < 0 ? 'S' : 'N';
                var eastOrWest = position.Longitude < 0 ? 'W' : 'E';
                return string.Create(
                    CultureInfo.InvariantCulture,
                    $"{latitude:0.#######}° {northOrSouth} {longitude:0.#######}° {eastOrWest}"
                );
            }
        }
    }

    extension(Segment segment)
    {
        public IEnumerable<Position> ControlPoints =>
            segment switch
            {
                RhumbLine line => line.Positions,
                GeodesicLine line => line.Positions,
                ArcByPoints arc => [arc.Start, arc.Through, arc.End],
                ArcByCentre arc => [arc.Centre],
                _ => [],
            };

        public (Position Start, Position End) Ends =>
            segment switch
            {
                RhumbLine line => (line.Positions[0], line.Positions[^1]),
                GeodesicLine line => (line.Positions[0], line.Positions[^1]),
                ArcByPoints arc => (arc.Start, arc.End),
                ArcByCentre arc => (Arc.Of(arc).At(0), Arc.Of(arc).At(1)),
                _ => throw new UnreachableException(),
            };

        /// <summary>
        /// The size of an arc in metres: its radius, or by three points about half its length. Other segments have 0.
        /// </summary>
        public double Reach =>
            segment switch
            {
                ArcByCentre arc => arc.RadiusMetres,
                ArcByPoints arc => ChordsOf(arc) / 2,
                _ => 0,
            };

        /// <summary>
        /// How far, in metres, a position may be from an end and still be that end. The ends of an arc about a centre
        /// are computed, from two angles that the GML profile rounds to 0.1°.
        /// </summary>
        public double EndSlack =>
            segment is ArcByCentre arc ? 1 + (arc.RadiusMetres * double.DegreesToRadians(0.1)) : 0;
    }

    extension(Shape shape)
    {
        /// <summary>A curve itself, or the rings of a surface, the exterior first.</summary>
        public IEnumerable<CurveShape> Curves =>
            shape switch
            {
                CurveShape curve => [curve],
                SurfaceShape surface => surface.Holes.Prepend(surface.Exterior),
                _ => [],
            };

        public IEnumerable<Position> Positions =>
            shape is PointShape point
                ? [point.Position]
                : shape.Curves.SelectMany(curve => curve.Segments).SelectMany(segment => segment.ControlPoints);

        /// <summary>
        /// Whether every position is in range, and every radius one that a circle on the Earth can have.
        /// </summary>
        public bool IsOnEarth =>
            shape.Positions.All(position => position.IsInRange)
            && shape.Curves.SelectMany(curve => curve.Segments).OfType<ArcByCentre>().All(IsPossible);
    }

    private static double ChordsOf(ArcByPoints arc) =>
        Geodesic.Distance(arc.Start, arc.Through) + Geodesic.Distance(arc.Through, arc.End);

    private static bool IsPossible(ArcByCentre arc) =>
        arc.RadiusMetres is >= 0 and < Wgs84.HalfMeridian && double.IsFinite(arc.StartBearing + arc.Sweep);
}
