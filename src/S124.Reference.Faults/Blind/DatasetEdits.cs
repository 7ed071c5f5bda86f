using S124.Geometry;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind;

/// <summary>Questions about a dataset, and copies of it with each item of one kind changed.</summary>
internal static class DatasetEdits
{
    public static bool Names(this Dataset dataset, ReferenceCategory category, Dataset other) =>
        dataset.Named(category).Any(id => WarningKey.Of(id) == WarningKey.Of(other.Id));

    /// <summary>Whether the two are different datasets of one series.</summary>
    public static bool IsSiblingOf(this Dataset dataset, Dataset other) =>
        SeriesKey.Of(dataset.Id) == SeriesKey.Of(other.Id) && WarningKey.Of(dataset.Id) != WarningKey.Of(other.Id);

    public static Dataset WithParts(this Dataset dataset, Func<NavwarnPart, NavwarnPart> change) =>
        dataset with
        {
            Parts = [.. dataset.Parts.Select(change)],
        };

    public static Dataset WithTexts(this Dataset dataset, Func<string, string> change) =>
        dataset.WithParts(part =>
            part with
            {
                Information = [.. part.Information.Select(text => text with { Text = change(text.Text) })],
            }
        );

    public static Dataset WithRanges(this Dataset dataset, Func<FixedDateRange, FixedDateRange> change) =>
        dataset.WithParts(part => part with { FixedDateRanges = [.. part.FixedDateRanges.Select(change)] });

    public static Dataset WithShapes(this Dataset dataset, Func<Shape, Shape> change) =>
        dataset.WithParts(part =>
            part with
            {
                Geometry = [.. part.Geometry.Select(change)],
                AreasAffected =
                [
                    .. part.AreasAffected.Select(area => new NavwarnAreaAffected([.. area.Geometry.Select(change)])),
                ],
            }
        );

    public static Dataset WithSegments(this Dataset dataset, Func<Segment, Segment> change)
    {
        return dataset.WithShapes(shape =>
            shape switch
            {
                CurveShape curve => Changed(curve),
                SurfaceShape surface => surface with
                {
                    Exterior = Changed(surface.Exterior),
                    Holes = [.. surface.Holes.Select(Changed)],
                },
                _ => shape,
            }
        );

        CurveShape Changed(CurveShape curve) => curve with { Segments = [.. curve.Segments.Select(change)] };
    }

    public static Dataset WithPositions(this Dataset dataset, Func<Position, Position> change) =>
        dataset
            .WithShapes(shape => shape is PointShape point ? point with { Position = change(point.Position) } : shape)
            .WithSegments(segment =>
                segment switch
                {
                    RhumbLine line => new RhumbLine([.. line.Positions.Select(change)]),
                    GeodesicLine line => new GeodesicLine([.. line.Positions.Select(change)]),
                    ArcByPoints arc => new ArcByPoints(change(arc.Start), change(arc.Through), change(arc.End)),
                    ArcByCentre arc => arc with { Centre = change(arc.Centre) },
                    _ => segment,
                }
            );
}
