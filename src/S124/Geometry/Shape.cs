using S124.Model;

namespace S124.Geometry;

/// <summary>
/// A geometry as the dataset states it, with its arcs kept as arcs (PS 8.8). References and orientation are already
/// resolved.
/// </summary>
public abstract record Shape
{
    private protected Shape() { }

    /// <summary>How well it is known, where the dataset says so.</summary>
    public SpatialQuality? Quality { get; init; }
}

/// <summary>A point.</summary>
/// <param name="Position">Where it is.</param>
public sealed record PointShape(Position Position) : Shape;

/// <summary>A curve, whose segments join end to start.</summary>
/// <param name="Segments">One or more, in order.</param>
public sealed record CurveShape(ValueList<Segment> Segments) : Shape;

/// <summary>An area, and the holes in it.</summary>
/// <param name="Exterior">The outer ring, which S-100 winds clockwise.</param>
/// <param name="Holes">The inner rings, which S-100 winds anticlockwise.</param>
public sealed record SurfaceShape(CurveShape Exterior, ValueList<CurveShape> Holes = default) : Shape;
