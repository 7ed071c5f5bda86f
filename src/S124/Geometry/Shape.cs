using S124.Model;

namespace S124.Geometry;

/// <summary>A geometry as the dataset states it, with its arcs kept as arcs (PS 8.8). References and orientation are already resolved.</summary>
public abstract record Shape
{
    private protected Shape()
    {
    }

    public SpatialQuality? Quality { get; init; }
}

/// <summary>A point.</summary>
public sealed record PointShape(Position Position) : Shape;

/// <summary>A curve, whose segments join end to start.</summary>
public sealed record CurveShape(ValueList<Segment> Segments) : Shape;

/// <summary>An area, and the holes in it.</summary>
public sealed record SurfaceShape(CurveShape Exterior, ValueList<CurveShape> Holes = default) : Shape;
