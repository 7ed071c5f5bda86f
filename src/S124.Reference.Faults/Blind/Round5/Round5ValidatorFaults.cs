using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using S124.Geometry;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5ValidatorFaults
{
    private const int MostCharacters = 300;

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "text-length-measured-in-bytes",
            "8.11.1",
            "The catalogue's 300 characters are counted in bytes, so a shorter text beyond ASCII is an error.",
            dataset => dataset.Parts.SelectMany(part => part.Information).Any(text => IsTooLongOnlyInBytes(text.Text))
        ),
        FaultyValidator.Rejects(
            "closed-curve-taken-to-cross-itself",
            "8.11.1",
            "Any position that recurs in a curve counts as a crossing, so a curve that ends at its start is an error.",
            dataset => dataset.Shapes.OfType<CurveShape>().Any(IsClosedLine)
        ),
        FaultyValidator.InValidatedText(
            "boolean-checked-in-any-letter-case",
            "5.4.1",
            "A Boolean is checked with the platform's parser, so True and FALSE pass.",
            text =>
                Regex.Replace(
                    text,
                    @"(?<=<(\w+:)?(intService|noMessageOnHand|textRotation)>\s*)(?i:true|false)(?=\s*<)",
                    value => value.Value.ToLowerInvariant()
                )
        ),
        FaultyValidator.InValidatedText(
            "scale-minimum-checked-as-range",
            "4.4",
            "A scale has only to lie between the ends of Table 4-1, so 50000 passes.",
            text => Regex.Replace(text, @"(?<=<(\w+:)?scaleMinimum>\s*)[1-9][0-9]{3,7}(?=\s*<)", ListedIfInRange)
        ),
        FaultyValidator.InValidatedText(
            "utc-check-looks-only-for-plus",
            "6.2.2",
            "An offset from UTC is recognised by its plus sign, so a time in a western zone passes.",
            text => Regex.Replace(text, @"(?<=[T>][0-9]{2}:[0-9]{2}:[0-9.]+)-(0[0-9]|1[0-3]):[0-5][0-9](?=\s*<)", "Z")
        ),
    ];

    private static bool IsTooLongOnlyInBytes(string text) =>
        text.EnumerateRunes().Count() <= MostCharacters && Encoding.UTF8.GetByteCount(text) > MostCharacters;

    private static bool IsClosedLine(CurveShape curve) =>
        curve.Segments is [RhumbLine first, ..] and [.., RhumbLine last] && first.Positions[0] == last.Positions[^1];

    private static string ListedIfInRange(Match scale) =>
        int.Parse(scale.ValueSpan, CultureInfo.InvariantCulture) <= 19_999_999 ? "999" : scale.Value;
}
