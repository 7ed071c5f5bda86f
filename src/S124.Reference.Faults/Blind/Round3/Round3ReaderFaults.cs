using S124.Geometry;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InModel(
            "line-breaks-removed-from-text",
            "8.4",
            "The file is read line by line and joined, so the words on each side of a line break run together.",
            dataset => dataset.WithTexts(text => text.ReplaceLineEndings(""))
        ),
        FaultyReader.InModel(
            "holes-carried-to-next-surface",
            "8.8",
            "The list of holes is not cleared between surfaces, so each surface also gets the holes of those "
                + "before it.",
            WithHolesCarried
        ),
        FaultyReader.InModel(
            "label-with-zero-offset-dropped",
            "4.3",
            "Mandatory numbers are tested for truth, so a label whose bearing or distance is zero is dropped.",
            dataset =>
                dataset.WithParts(part =>
                    part with
                    {
                        TextPlacements =
                        [
                            .. part.TextPlacements.Where(label =>
                                label.TextOffsetBearing != 0 && label.TextOffsetDistance != 0
                            ),
                        ],
                    }
                )
        ),
        FaultyReader.InModel(
            "southern-sign-lost-below-one-degree",
            "8.2",
            "The sign is taken from the whole degrees, so a latitude between 0 and 1 south becomes north.",
            dataset =>
                dataset.WithPositions(at => at.Latitude is > -1 and < 0 ? at with { Latitude = -at.Latitude } : at)
        ),
    ];

    private static Dataset WithHolesCarried(Dataset dataset)
    {
        List<CurveShape> holes = [];
        return dataset.WithShapes(shape =>
        {
            if (shape is not SurfaceShape surface)
            {
                return shape;
            }

            holes.AddRange(surface.Holes);
            return surface with { Holes = [.. holes] };
        });
    }
}
