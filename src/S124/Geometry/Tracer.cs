using NetTopologySuite.Geometries;
using S124.Geometry.Geodesy;
using S124.Model;

namespace S124.Geometry;

/// <summary>
/// Turns a curve into vertices, such that straight lines between them in longitude and latitude stay within a stated distance of it.
/// The longitudes are continuous: past 180° they go on to 181°.
/// </summary>
internal sealed class Tracer
{
    /// <summary>The most vertices added to one curve for accuracy. A curve that needs more is traced less finely.</summary>
    public const int MaxAddedVertices = 100_000;

    private const int MaxDepth = 30;

    private readonly List<Coordinate> vertices = [];
    private readonly double tolerance;
    private readonly bool onMercator;
    private int added;
    private double startSlack;
    private double endSlack;

    private Tracer(double tolerance, bool onMercator) => (this.tolerance, this.onMercator) = (tolerance, onMercator);

    /// <param name="toleranceMetres">Infinity gives only the control points and the extremes of arcs.</param>
    /// <param name="onMercator">Whether the vertices are for a Mercator chart, on which rhumb lines are straight and need none added.</param>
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

    /// <summary>How far a position lies from the straight line between two others, in the scale at its own latitude.</summary>
    private static double Deviation(Position position, Position from, Position to)
    {
        var scale = Wgs84.SinCos(position.Latitude).Cos;
        var chord = new LineSegment(
            Wgs84.Wrap(from.Longitude - position.Longitude) * scale,
            from.Latitude,
            Wgs84.Wrap(to.Longitude - position.Longitude) * scale,
            to.Latitude
        );
        return chord.Distance(new Coordinate(0, position.Latitude)) * Wgs84.LongestDegree;
    }

    /// <summary>From 180° W to 180° E is no distance, unless the line also runs along that meridian, as the edge of a belt round the Earth does.</summary>
    private static bool CirclesTheEarth(ValueList<Position> positions, int end) =>
        Math.Abs(positions[end].Longitude - positions[end - 1].Longitude) == 360
        && (
            (end > 1 && positions[end - 2].Longitude == positions[end - 1].Longitude)
            || (end + 1 < positions.Count && positions[end + 1].Longitude == positions[end].Longitude)
        );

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
            case ArcByPoints byPoints when Arc.Through(byPoints) is var (first, second):
                Join(byPoints.Start);
                AddArc(first, byPoints.Through);
                AddArc(second, byPoints.End);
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
                vertices.Add(
                    new(vertices[^1].X + positions[i].Longitude - positions[i - 1].Longitude, positions[i].Latitude)
                );
            }
            else
            {
                AddRhumbLine(Position.Of(vertices[^1]), Continued(positions[i]));
            }
        }
    }

    private void AddRhumbLine(Position from, Position to)
    {
        if (Math.Abs(from.Latitude) >= 90 || Math.Abs(to.Latitude) >= 90)
        {
            // A pole is reached along a meridian.
            Append(Math.Abs(to.Latitude) >= 90 ? new(to.Latitude, from.Longitude) : new(from.Latitude, to.Longitude));
        }
        else if (
            !onMercator
            && Math.Abs(to.Latitude - from.Latitude)
                * Math.Abs(to.Longitude - from.Longitude)
                * Wgs84.LongestDegree
                * Math.PI
                / 180
                > tolerance
        )
        {
            // The test above overstates how far the line can bend, and spares the short edges of a long ring any further work.
            Refine(fraction => Rhumb.Interpolate(from, to, fraction), 0, 1, from, to, 0);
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
            Refine(fraction => Geodesic.Destination(from, bearing, metres * fraction), 0, 1, from, positions[i], 0);
            Append(positions[i]);
        }
    }

    private void AddArc(Arc arc, Position end)
    {
        // However small an arc is beside the tolerance, it keeps its form: no piece turns by more than 30°.
        var turns = arc.Turns().ToArray();
        foreach (var (from, to) in turns.Zip(turns.Skip(1)))
        {
            var pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(arc.Sweep) * (to - from) / 30));
            for (var piece = 1; piece <= pieces; piece++)
            {
                var (start, stop) = (
                    double.Lerp(from, to, (piece - 1.0) / pieces),
                    double.Lerp(from, to, (double)piece / pieces)
                );
                var reached = stop == 1 ? end : arc.At(stop);
                Refine(arc.At, start, stop, Position.Of(vertices[^1]), reached, 0);
                Append(reached);
            }
        }
    }

    /// <summary>
    /// Adds the vertices needed strictly between two fractions of a path. The quarters are tried too, since a path bends both ways across the
    /// equator.
    /// </summary>
    private void Refine(Func<double, Position> at, double start, double stop, Position from, Position to, int depth)
    {
        if (depth == MaxDepth || added > MaxAddedVertices || double.IsPositiveInfinity(tolerance))
        {
            return;
        }

        var half = (start + stop) / 2;
        var middle = at(half);
        var limit = 0.8 * tolerance;
        if (
            Deviation(middle, from, to) > limit
            || Deviation(at((start + half) / 2), from, to) > limit
            || Deviation(at((half + stop) / 2), from, to) > limit
        )
        {
            added++;
            Refine(at, start, half, from, middle, depth + 1);
            Append(middle);
            Refine(at, half, stop, middle, to, depth + 1);
        }
    }

    /// <summary>Starts a segment. Where it meets the last one within the slack of an arc's end, a stated position replaces a computed one.</summary>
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
        if (
            vertices.Count > 3
            && startSlack + endSlack > 0
            && Geodesic.Distance(Position.Of(vertices[0]), Position.Of(vertices[^1])) <= startSlack + endSlack
        )
        {
            var (moved, kept) = endSlack > 0 ? (vertices.Count - 1, 0) : (0, vertices.Count - 1);
            vertices[moved] = new(
                vertices[kept].X + (360 * Math.Round((vertices[moved].X - vertices[kept].X) / 360)),
                vertices[kept].Y
            );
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
        vertices.Count == 0
            ? position
            : position with
            {
                Longitude = position.Longitude + (360 * Math.Round((vertices[^1].X - position.Longitude) / 360)),
            };
}
