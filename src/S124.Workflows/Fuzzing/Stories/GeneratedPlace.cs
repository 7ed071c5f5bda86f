using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Geometry.Geodesy;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// A generated place. It shares no geodesy with the reference's filter, and answers only where a rough chart leaves no
/// doubt.
/// </summary>
/// <param name="Outline">In degrees. Longitudes run on past 180.</param>
/// <param name="Radius">In nautical miles, for a circle about a point.</param>
internal sealed record GeneratedPlace(Planar Outline, int Radius = 0)
{
    private const double MilesInADegree = 60;

    /// <summary>
    /// A receiver's radii and buffers may be out by 3%, and a minute of arc differs from a mile by less than 1%.
    /// </summary>
    private const double Leeway = 0.05;

    /// <summary>
    /// How many miles an edge may lie from where it is drawn here: twice the most by which a rhumb line leaves a line
    /// that is straight in degrees.
    /// </summary>
    private double Slack =>
        0.05
        + LinearComponentExtracter
            .GetLines(Outline)
            .SelectMany(line =>
                line.Coordinates.Zip(line.Coordinates.Skip(1), (from, to) =>
                    Math.Abs((to.X - from.X) * double.DegreesToRadians(to.Y - from.Y))
                )
            )
            .DefaultIfEmpty()
            .Max()
            * MilesInADegree
            / 4;

    public static string Position(Coordinate at) => $"{Angle(at.Y, 'N', 'S')} {Angle(Wgs84.Wrap(at.X), 'E', 'W')}";

    /// <summary>
    /// Whether this comes within so many miles of a route. Null where a correct receiver may say either.
    /// </summary>
    public bool? IsNear(GeneratedPlace route, double buffer)
    {
        // A degree of longitude is longest on the wide chart and shortest on the narrow one, so the true distance lies
        // between the two.
        var reach = Radius + buffer;
        var slack = Slack + route.Slack;
        var band = Outline.EnvelopeInternal.Copy();
        band.ExpandBy(((reach * (1 + Leeway)) + slack) / MilesInADegree);
        var wide = ChartAt(Math.Clamp(0, band.MinY, band.MaxY));
        var narrow = ChartAt(Math.Max(-band.MinY, band.MaxY));
        var own = narrow.Transform(Outline);
        var other = narrow.Transform(route.Outline);
        if (own.Distance(other) > (reach * (1 + Leeway)) + slack)
        {
            return false;
        }

        var meetsFirmly =
            own.Intersects(other)
            && Corners(own).Distance(Edges(other)) > slack
            && Corners(other).Distance(Edges(own)) > slack;
        if (meetsFirmly)
        {
            return true;
        }

        var greatestDistance = wide.Transform(Outline).Distance(wide.Transform(route.Outline));
        var isSurelyWithinReach = greatestDistance < (reach * (1 - Leeway)) - slack;
        return isSurelyWithinReach ? true : null;
    }

    /// <summary>As a scenario writes it.</summary>
    /// <param name="line">The word for a line.</param>
    public string Write(string line = "line") =>
        Outline switch
        {
            Polygon area => string.Join(
                " less ",
                area.Holes.Prepend(area.Shell).Select(ring => $"area {Positions(ring.Coordinates[..^1])}")
            ),
            LineString => $"{line} {Positions(Outline.Coordinates)}",
            _ when Radius > 0 => $"circle of {Radius} NM about {Position(Outline.Coordinate)}",
            _ => $"position {Position(Outline.Coordinate)}",
        };

    private static AffineTransformation ChartAt(double latitude) =>
        AffineTransformation.ScaleInstance(MilesInADegree * double.CosPi(latitude / 180), MilesInADegree);

    private static MultiPoint Corners(Planar shape) => shape.Factory.CreateMultiPointFromCoords(shape.Coordinates);

    private static Planar Edges(Planar shape) => shape is Polygon ? shape.Boundary : shape;

    private static string Positions(IEnumerable<Coordinate> path) => string.Join(", ", path.Select(Position));

    private static string Angle(double degrees, char positive, char negative) =>
        Math.Abs(degrees).ToString("0.####", CultureInfo.InvariantCulture) + (degrees < 0 ? negative : positive);
}
