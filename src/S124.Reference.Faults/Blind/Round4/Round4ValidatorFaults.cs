using System.Globalization;
using System.Text.RegularExpressions;
using S124.Geometry;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "hole-sharing-one-vertex-rejected",
            "8.11.1",
            "A hole has to be clear of the boundary, so one that touches it at a single vertex is an error.",
            dataset => dataset.Shapes.OfType<SurfaceShape>().Any(HasHoleOnBoundary)
        ),
        FaultyValidator.Rejects(
            "winding-judged-at-first-corner",
            "8.11.1",
            "The winding of a boundary is taken from its first turn, so one that starts at a notch is an error.",
            dataset => dataset.Shapes.OfType<SurfaceShape>().Any(surface => TurnsLeftFirst(surface.Exterior))
        ),
        FaultyValidator.InValidatedText(
            "language-pattern-not-anchored",
            "4.3.3",
            "The pattern of a language code has no end anchor, so english and eng-GB pass.",
            text => Regex.Replace(text, @"(<(?:\w+:)?language>[a-z]{3})[^<]+", "$1")
        ),
        FaultyValidator.InValidatedText(
            "day-not-checked-against-month",
            "5.4.1",
            "A date is checked by a pattern that allows 31 days in any month, so 30 February passes.",
            text => Regex.Replace(text, @"(?<=>\s*)([0-9]{4})-(0[1-9]|1[0-2])-(29|30|31)", WithinMonth)
        ),
        FaultyValidator.InValidatedText(
            "ring-closure-compares-latitude-only",
            "S-100 7-4.2.14.1",
            "The check of closure compares only latitudes, so a ring that ends east or west of its start passes.",
            text =>
                Regex.Replace(
                    text,
                    @"(?<head>LinearRing>\s*<(?:\w+:)?posList[^<>]*>\s*(?<lat>[-\d.]+)\s+(?<lon>[-\d.]+)"
                        + @"\s[^<]*\s\k<lat>\s+)[-\d.]+(?=\s*<)",
                    "${head}${lon}"
                )
        ),
    ];

    private static bool HasHoleOnBoundary(SurfaceShape surface) =>
        surface.Holes.Any(hole => hole.Positions.Intersect(surface.Exterior.Positions).Any());

    private static bool TurnsLeftFirst(CurveShape ring)
    {
        if (ring.Segments is not [RhumbLine { Positions: [var start, var corner, var next, ..] }, ..])
        {
            return false;
        }

        var left = (corner.Longitude - start.Longitude) * (next.Latitude - corner.Latitude);
        var right = (corner.Latitude - start.Latitude) * (next.Longitude - corner.Longitude);
        return left > right;
    }

    private static string WithinMonth(Match date)
    {
        var lastDay = DateTime.DaysInMonth(Math.Max(1, Field(1)), Field(2));
        return $"{date.Groups[1]}-{date.Groups[2]}-{Math.Min(Field(3), lastDay)}";

        int Field(int group) => int.Parse(date.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
    }
}
