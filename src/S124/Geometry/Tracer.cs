using NetTopologySuite.Geometries;
using S124.Geometry.Geodesy;
using S124.Model;

namespace S124.Geometry;

/// <summary>
/// Turns a curve into vertices, such that straight lines between them in longitude and latitude stay within a stated
/// distance of it. The longitudes are continuous: past 180° they go on to 181°.
/// </summary>
internal sealed class Tracer
{
    /// <summary>
    /// The most vertices added to one curve for accuracy. A curve that needs more is traced less finely.
    /// </summary>
    public const int MaxAddedVertices = 100_000;

    private const int MaxDepth = 30;

    private readonly List<Coordinate> vertices = [];
    private readonly double tolerance;
    private readonly bool onMercator;
    private int added;
    private double startSlack;
    private double endSlack;

    private Tracer(double tolerance, bool onMercator)
    {
        this.tolerance = tolerance;
        this.onMercator = onMercator;
    }

    /// <param name="toleranceMetres">Infinity gives only the control points and the extremes of arcs.</param>
    /// <param name="onMercator">
    /// Whether the vertices are for a Mercator chart, on which rhumb lines are straight and need none added.
    /// </param>
    public static Coordinate[] Trace(CurveShape curve, double toleranceMetres, bool onMercator = false)
    {
        for (var tolerance = toleranceMetres; ; tolerance *= 16)
        {
            var tracer = new Tracer(tolerance, onMercator);
            foreach (var segment in curve.Segments)
            {
                tracer.Add(segment);
            }

            if (tracer.added <= MaxAddedVertices)
            {
                return tracer.Finish();
            }
        }
    }

    /// <summary>
    /// How far a position lies from the straight line between two others, in the scale at its own latitude.
    /// </summary>
    private static double DistanceFromChord(Position position, Position from, Position to)
    {
        var scale = Math.Cos(double.DegreesToRadians(position.Latitude));
        var fromEast = Wgs84.Wrap(from.Longitude - position.Longitude) * scale;
        var fromNorth = from.Latitude - position.Latitude;
        var alongEast = (Wgs84.Wrap(to.Longitude - position.Longitude) * scale) - fromEast;
        var alongNorth = to.Latitude - from.Latitude;
        var squaredLength = (alongEast * alongEast) + (alongNorth * alongNorth);
        var nearest = squaredLength > 0 ? -((fromEast * alongEast) + (fromNorth * alongNorth)) / squaredLength : 0;
        var east = fromEast + (Math.Clamp(nearest, 0, 1) * alongEast);
        var north = fromNorth + (Math.Clamp(nearest, 0, 1) * alongNorth);
        return Math.Sqrt((east * east) + (north * north)) * Wgs84.LongestDegree;
    }

    /// <summary>
    /// From 180° W to 180° E is no distance, unless the line also runs along that meridian, as the edge of a belt round
    /// the Earth does.
    /// </summary>
    private static bool CirclesTheEarth(ValueList<Position> positions, int end)
    {
        var from = positions[end - 1].Longitude;
        var to = positions[end].Longitude;
        if (Math.Abs(to - from) != 360)
        {
            return false;
        }

        var arrivesAlongMeridian = end > 1 && positions[end - 2].Longitude == from;
        var leavesAlongMeridian = end + 1 < positions.Count && positions[end + 1].Longitude == to;
        return arrivesAlongMeridian || leavesAlongMeridian;
    }

    /// <summary>
    /// An upper bound, in metres, on how far a rhumb line bends. It spares the short edges of a long ring any further
    /// work.
    /// </summary>
    private static double MostBend(Position from, Position to)
    {
        var squareDegrees = Math.Abs(to.Latitude - from.Latitude) * Math.Abs(to.Longitude - from.Longitude);
        return squareDegrees * Wgs84.LongestDegree * Math.PI / 180;
    }

    private void Add(Segment segment)
    {
        switch (segment)
        {
            case RhumbLine line:
                AddRhumbLines(line.Positions);
                break;
            case GeodesicLine line:
                AddGeodesics(line.Positions);
                break;
            case ArcByCentre byCentre:
                var arc = Arc.Of(byCentre);
                Join(arc.At(0), segment.EndSlack);
                AddArc(arc, arc.At(1));
                endSlack = segment.EndSlack;
                break;
            case ArcByPoints byPoints when Arc.Through(byPoints) is { } halves:
                Join(byPoints.Start);
                AddArc(halves.First, byPoints.Through);
                AddArc(halves.Second, byPoints.End);
                break;
            case ArcByPoints straight:
                AddRhumbLines([straight.Start, straight.Through, straight.End]);
                break;
        }
    }

    private void AddRhumbLines(ValueList<Position> positions)
    {
        for (var i = 0; i < positions.Count; i++)
        {
            if (i == 0)
            {
                Join(positions[0]);
            }
            else if (CirclesTheEarth(positions, i))
            {
                var longitude = vertices[^1].X + positions[i].Longitude - positions[i - 1].Longitude;
                vertices.Add(new(longitude, positions[i].Latitude));
            }
            else
            {
                AddRhumbLine(Position.Of(vertices[^1]), Continued(positions[i]));
            }
        }
    }

    private void AddRhumbLine(Position from, Position to)
    {
        // A pole is reached and left along a meridian.
        if (Math.Abs(to.Latitude) >= 90)
        {
            Append(new(to.Latitude, from.Longitude));
        }
        else if (Math.Abs(from.Latitude) >= 90)
        {
            Append(new(from.Latitude, to.Longitude));
        }
        else if (!onMercator && MostBend(from, to) > tolerance)
        {
            Refine(fraction => Rhumb.Interpolate(from, to, fraction), start: 0, stop: 1, from, to);
        }

        Append(to);
    }

    private void AddGeodesics(ValueList<Position> positions)
    {
        for (var i = 0; i < positions.Count; i++)
        {
            if (i == 0)
            {
                Join(positions[0]);
                continue;
            }

            var from = positions[i - 1];
            var (metres, bearing) = Geodesic.Between(from, positions[i]);
            Refine(
                fraction => Geodesic.Destination(from, bearing, metres * fraction),
                start: 0,
                stop: 1,
                from,
                positions[i]
            );
            Append(positions[i]);
        }
    }

    private void AddArc(Arc arc, Position end)
    {
        // However small an arc is beside the tolerance, it keeps its form: no piece turns by more than 30°.
        var path = new ArcPath(arc);
        var turns = path.Turns();
        Func<double, Position> at = path.At;
        foreach (var (from, to) in turns.Zip(turns.Skip(1)))
        {
            var pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(arc.Sweep) * (to - from) / 30));
            for (var piece = 1; piece <= pieces; piece++)
            {
                var start = double.Lerp(from, to, (piece - 1.0) / pieces);
                var stop = double.Lerp(from, to, (double)piece / pieces);
                var reached = stop == 1 ? end : at(stop);
                Refine(at, start, stop, Position.Of(vertices[^1]), reached);
                Append(reached);
            }
        }
    }

    /// <summary>
    /// Adds the vertices needed strictly between two fractions of a path. The quarters are tried too, since a path
    /// bends both ways across the equator.
    /// </summary>
    private void Refine(Func<double, Position> at, double start, double stop, Position from, Position to, int depth = 0)
    {
        if (depth == MaxDepth || added > MaxAddedVertices || double.IsPositiveInfinity(tolerance))
        {
            return;
        }

        var half = (start + stop) / 2;
        var middle = at(half);
        var limit = 0.8 * tolerance;
        if (
            DistanceFromChord(middle, from, to) > limit
            || DistanceFromChord(at((start + half) / 2), from, to) > limit
            || DistanceFromChord(at((half + stop) / 2), from, to) > limit
        )
        {
            added++;
            Refine(at, start, half, from, middle, depth + 1);
            Append(middle);
            Refine(at, half, stop, middle, to, depth + 1);
        }
    }

    /// <summary>
    /// Starts a segment. Where it meets the last one within the slack of an arc's end, a stated position replaces a
    /// computed one.
    /// </summary>
    private void Join(Position start, double slack = 0)
    {
        if (vertices.Count == 0)
        {
            startSlack = slack;
            Append(start);
        }
        else if (slack + endSlack == 0 || Geodesic.Distance(Position.Of(vertices[^1]), start) > slack + endSlack)
        {
            Append(start);
        }
        else if (slack == 0)
        {
            vertices[^1] = Continued(start).ToCoordinate();
        }

        endSlack = 0;
    }

    private Coordinate[] Finish()
    {
        // A ring that nearly closes at an arc's end is closed, by moving the computed end to the other.
        var slack = startSlack + endSlack;
        var mayBeRing = vertices.Count > 3 && slack > 0;
        if (mayBeRing && Geodesic.Distance(Position.Of(vertices[0]), Position.Of(vertices[^1])) <= slack)
        {
            var moved = endSlack > 0 ? ^1 : 0;
            var kept = endSlack > 0 ? vertices[0] : vertices[^1];
            vertices[moved] = new(NearestTurn(kept.X, to: vertices[moved].X), kept.Y);
        }

        return [.. vertices];
    }

    private void Append(Position position)
    {
        var vertex = Continued(position).ToCoordinate();
        if (vertices.Count == 0 || !vertices[^1].Equals2D(vertex))
        {
            vertices.Add(vertex);
        }
    }

    /// <summary>The same position, with the longitude that is nearest to the last vertex.</summary>
    private Position Continued(Position position) =>
        vertices.Count == 0 ? position : new(position.Latitude, NearestTurn(position.Longitude, to: vertices[^1].X));

    /// <summary>The longitude, plus the whole turns that bring it nearest to another.</summary>
    private static double NearestTurn(double longitude, double to) =>
        longitude + (360 * Math.Round((to - longitude) / 360));
}
