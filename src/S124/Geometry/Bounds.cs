namespace S124.Geometry;

/// <summary>
/// A box in degrees, with <paramref name="West"/> never east of <paramref name="East"/>. What crosses 180° (PS 8.9.1
/// forbids it) spans all longitudes.
/// </summary>
/// <param name="South">The lowest latitude.</param>
/// <param name="West">The lowest longitude.</param>
/// <param name="North">The highest latitude.</param>
/// <param name="East">The highest longitude.</param>
public readonly record struct Bounds(double South, double West, double North, double East)
{
    /// <summary>The box round all the shapes, or null when they have no position.</summary>
    public static Bounds? Of(IEnumerable<Shape> shapes)
    {
        Bounds? all = null;
        foreach (var shape in shapes)
        {
            if (shape.Bounds is { } box)
            {
                all = all?.Union(box) ?? box;
            }
        }

        return all;
    }

    internal Bounds Union(Bounds other) =>
        new(
            Math.Min(South, other.South),
            Math.Min(West, other.West),
            Math.Max(North, other.North),
            Math.Max(East, other.East)
        );

    internal bool Covers(Bounds other) =>
        South <= other.South && West <= other.West && North >= other.North && East >= other.East;
}
