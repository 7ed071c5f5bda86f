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

    public static (double West, double East) Span(Envelope box) =>
        IsClear(box) ? (box.MinX, box.MaxX)
        : IsCrossedBy(box) ? (-180, 180)
        : (box.MinX - (360 * FirstTurn(box)), box.MaxX - (360 * FirstTurn(box)));

    public static Planar Cut(Planar geometry)
    {
        var box = geometry.EnvelopeInternal;
        if (IsClear(box) || !(box.Width <= 360 * MaxTurns) || !double.IsFinite(box.Height))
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
            .Select(turn =>
                Shift(
                    whole.Intersection(
                        Plane.Factory.ToGeometry(
                            new((turn * 360) - 180, (turn * 360) + 180, box.MinY - 1, box.MaxY + 1)
                        )
                    ),
                    -turn
                )
            )
            .SelectMany(cut => Enumerable.Range(0, cut.NumGeometries).Select(cut.GetGeometryN))
            .Where(part => !part.IsEmpty && part.Dimension == whole.Dimension);
        var joined = Plane.Factory.BuildGeometry(parts);

        // An area round a pole was opened along a meridian, where its two parts now meet again.
        return joined.Dimension == Dimension.Surface && box.Width >= 359 ? joined.Union() : joined;
    }

    private static Planar Shift(Planar geometry, double turns) =>
        turns == 0 ? geometry : AffineTransformation.TranslationInstance(turns * 360, 0).Transform(geometry);

    private static double FirstTurn(Envelope box) => Math.Floor((box.MinX + 180) / 360);

    private static double LastTurn(Envelope box) => Math.Ceiling((box.MaxX - 180) / 360);
}
