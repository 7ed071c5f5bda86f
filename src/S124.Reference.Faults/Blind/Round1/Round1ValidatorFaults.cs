using System.Text.RegularExpressions;
using S124.Geometry;

namespace S124.Reference.Faults.Blind.Round1;

internal static class Round1ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "touching-180-rejected",
            "8.11.1",
            "A position on the meridian of 180 degrees counts as crossing it.",
            dataset => dataset.Shapes.SelectMany(shape => shape.Positions).Any(at => Math.Abs(at.Longitude) == 180)
        ),
        FaultyValidator.InValidatedText(
            "size-counted-in-characters",
            "9.6",
            "The size of a dataset is counted in characters, so a file with much text beyond ASCII passes over"
                + " the limit.",
            text => Regex.Replace(text, @"[\p{L}-[\x00-\x7F]]", "x")
        ),
        FaultyValidator.Overlooks(
            "nested-chart-attributes-unchecked",
            "8.6",
            "The check of values does not descend into a chart within the affected publications.",
            element => element.Parent?.Name.LocalName == "chartAffected"
        ),
        FaultyValidator.Rejects(
            "overnight-hours-rejected",
            "8.11.1",
            "The two times of a range are compared without its dates, so work from evening to next morning is "
                + "an error.",
            dataset =>
                dataset
                    .Parts.SelectMany(part => part.FixedDateRanges)
                    .Any(range => range.TimeOfDayStart > range.TimeOfDayEnd)
        ),
    ];
}
