using S124.Model;

namespace S124.Geometry;

/// <summary>A stretch of a curve with one interpolation (PS 8.8).</summary>
public abstract record Segment
{
    private protected Segment()
    {
    }
}

/// <summary>Rhumb lines from each position to the next.</summary>
public sealed record RhumbLine(ValueList<Position> Positions) : Segment;

/// <summary>The circular arc through three positions.</summary>
public sealed record ArcByPoints(Position Start, Position Through, Position End) : Segment;

/// <summary>An arc about a centre. Angles are degrees clockwise from true north; a sweep of ±360 makes a circle.</summary>
public sealed record ArcByCentre(Position Centre, double RadiusMetres, double StartBearing = 0, double Sweep = 360) : Segment;

/// <summary>Shortest paths from each position to the next, as on a route's great-circle legs. PS 8.8 advises against them in a dataset.</summary>
public sealed record GeodesicLine(ValueList<Position> Positions) : Segment;
