using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry;

/// <summary>Brings geometry whose longitudes run on past 180° back into range.</summary>
internal static class Antimeridian
{
    /// <summary>More turns round the Earth than this are not followed.</summary>
    private const int MaxTurns = 16;

    public static bool IsClear(Envelope box) => box.IsNull || (box.MinX >= -180 && box.MaxX <= 180);

    /// <summary>Whether the box has width on both sides of 180°. To end on that meridian is not to cross it.</summary>
    private static bool IsCrossedBy(Envelope box) => !box.IsNull && FirstTurn(box) < LastTurn(box);

    /// <summary>The box's longitudes, brought into range. A box that crosses 180° spans all longitudes.</summary>
    public static (double West, double East) Span(Envelope box)
    {
        if (IsClear(box))
        {
            return (box.MinX, box.MaxX);
        }

        if (IsCrossedBy(box))
        {
            return (-180, 180);
        }

        var excess = 360 * FirstTurn(box);
        return (box.MinX - excess, box.MaxX - excess);
    }

    /// <summary>The geometry with its longitudes in range, in several parts if it crosses 180°.</summary>
    public static Planar Cut(Planar geometry)
    {
        var box = geometry.EnvelopeInternal;
        var canBeCut = box.Width <= 360 * MaxTurns && double.IsFinite(box.Height);
        if (IsClear(box) || !canBeCut)
        {
            return geometry;
        }

        if (!IsCrossedBy(box))
        {
            return Shift(geometry, -FirstTurn(box));
        }

        var whole = GeometryFixer.Fix(geometry);
        var parts = Enumerable
            .Range(0, (int)(LastTurn(box) - FirstTurn(box)) + 1)
            .Select(step => FirstTurn(box) + step)
            .Select(turn => PartInTurn(whole, box, turn))
            .SelectMany(cut => Enumerable.Range(0, cut.NumGeometries).Select(cut.GetGeometryN))
            .Where(part => !part.IsEmpty && part.Dimension == whole.Dimension);
        var joined = Plane.Factory.BuildGeometry(parts);

        // An area round a pole was opened along a meridian, where its two parts meet again.
        return joined.Dimension == Dimension.Surface && box.Width >= 359 ? joined.Union() : joined;
    }

    /// <summary>What lies within one turn round the Earth, moved into range. Turn 1 is from 180° to 540°.</summary>
    private static Planar PartInTurn(Planar whole, Envelope box, double turn)
    {
        var window = new Envelope(x1: (turn * 360) - 180, x2: (turn * 360) + 180, y1: box.MinY - 1, y2: box.MaxY + 1);
        return Shift(whole.Intersection(Plane.Factory.ToGeometry(window)), -turn);
    }

    /// <summary>The geometry moved east by whole turns round the Earth.</summary>
    public static Planar Shift(Planar geometry, double turns) =>
        turns == 0 ? geometry : AffineTransformation.TranslationInstance(turns * 360, 0).Transform(geometry);

    private static double FirstTurn(Envelope box) => Math.Floor((box.MinX + 180) / 360);

    private static double LastTurn(Envelope box) => Math.Ceiling((box.MaxX - 180) / 360);
}
