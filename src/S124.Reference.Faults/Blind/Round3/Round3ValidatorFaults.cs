using S124.Geometry;

namespace S124.Reference.Faults.Blind.Round3;

internal static class Round3ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Overlooks(
            "later-texts-unchecked",
            "4.3.3",
            "Only the first information of a part is checked, so a translation may be empty or have a bad "
                + "language.",
            element => element.IsRepeatOf("information")
        ),
        FaultyValidator.Overlooks(
            "affected-area-geometry-unchecked",
            "8.8",
            "Geometry is checked by a walk over the parts, which never reaches that of an affected area.",
            element => element.Name.LocalName == "geometry" && element.Parent?.Name.LocalName == "NavwarnAreaAffected"
        ),
        FaultyValidator.Rejects(
            "zero-coordinate-rejected",
            "8.11.1",
            "A coordinate of zero counts as missing, so a position on the equator or at Greenwich is an error.",
            dataset =>
                dataset.Shapes.SelectMany(shape => shape.Positions).Any(at => at.Latitude == 0 || at.Longitude == 0)
        ),
        FaultyValidator.Overlooks(
            "later-references-unchecked",
            "8.1.2",
            "The checks look up one References, so nothing is found inside a second.",
            element => element.IsRepeatOf("References")
        ),
    ];
}
