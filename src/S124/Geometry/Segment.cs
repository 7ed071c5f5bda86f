using S124.Model;

namespace S124.Geometry;

/// <summary>A stretch of a curve with one interpolation (PS 8.8).</summary>
public abstract record Segment
{
    private protected Segment() { }
}

/// <summary>Rhumb lines from each position to the next.</summary>
/// <param name="Positions">Two or more. Each line goes the shorter way round.</param>
public sealed record RhumbLine(ValueList<Position> Positions) : Segment;

/// <summary>The circular arc through three positions.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Through">Any position between its ends.</param>
/// <param name="End">Where it ends.</param>
public sealed record ArcByPoints(Position Start, Position Through, Position End) : Segment;

/// <summary>An arc or a circle about a centre.</summary>
/// <param name="Centre">The centre.</param>
/// <param name="RadiusMetres">The geodesic distance from the centre, on WGS 84.</param>
/// <param name="StartBearing">The bearing of its start from the centre, in degrees clockwise from true north.</param>
/// <param name="Sweep">The degrees that it turns by, clockwise when positive. ±360 makes a circle.</param>
public sealed record ArcByCentre(Position Centre, double RadiusMetres, double StartBearing = 0, double Sweep = 360)
    : Segment;

/// <summary>
/// Shortest paths from each position to the next, as on a route's great-circle legs. PS 8.8 advises against them in a
/// dataset.
/// </summary>
/// <param name="Positions">Two or more.</param>
public sealed record GeodesicLine(ValueList<Position> Positions) : Segment;
