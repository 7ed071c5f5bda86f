using System.Globalization;
using System.Text.RegularExpressions;
using S124.Geometry.Geodesy;

namespace S124.Broadcasts.Phrases;

internal enum PlaceKind
{
    Points,
    Line,
    Area,
    Circle,

    /// <summary>The place lies off the position, as in <c>12 MILES WEST OF</c>.</summary>
    Offset,

    /// <summary>An area whose outline is partly in words, as in <c>BOUND BY THE COAST AND</c>.</summary>
    OpenArea,
}

/// <summary>What the words before some positions make of them.</summary>
/// <param name="Metres">The radius of a circle, or the distance on each side of a line. Otherwise 0.</param>
internal sealed partial record PlaceCue(PlaceKind Kind, double Metres = 0)
{
    /// <summary>The letter of an item in a list, as in <c>B.</c></summary>
    public const string ItemLetter = @"(?<![^\s.:,])[A-Z]{1,2}[.:)]";

    /// <summary>As in <c>1.5 NM</c> or <c>TWO MILES</c>, but not the end of <c>TWENTY FIVE MILES</c>.</summary>
    private const string Distance =
        @"(?<![0-9.,/]|(TY|HUNDRED|AND|DECIMAL|POINT)[ -])\b"
        + @"((?<digits>[0-9]{1,3}(,[0-9]{3})+|[0-9]{1,6}([.,][0-9]{1,6})?)|(?<word>[A-Z]{3,9}))[ -]?"
        + @"((?<miles>(NAUTICAL )?MILES?|NMS?)|(?<kilometres>KILOMET(ER|RE)S?|KMS?)|MET(ER|RE)S?)\b";

    private const string Centre = @"( (OF|FROM|AROUND|ABOUT|CENT(E?RED|RE|ER)( (ON|AT|IN))?))";
    private const string UpToPosition = $@"( POSITIONS?| PSN|[A-Z ]{{1,40}}\()?[ :]*({ItemLetter} ?)?$";

    private static readonly string[] NumberWords = (
        "ZERO ONE TWO THREE FOUR FIVE SIX SEVEN EIGHT NINE TEN ELEVEN TWELVE THIRTEEN FOURTEEN FIFTEEN SIXTEEN "
        + "SEVENTEEN EIGHTEEN NINETEEN TWENTY"
    ).Split(' ');

    public static PlaceCue Points { get; } = new(PlaceKind.Points);

    /// <summary>The cue in the last sentence of some words on one line, or null if they have none.</summary>
    public static PlaceCue? In(string words)
    {
        var sentence = words[(SentenceEndPattern().Match(words).End)..];
        if (CirclePattern().Match(sentence) is { Success: true } circle)
        {
            var radius = MetresOf(circle);
            return radius > 0 ? new PlaceCue(PlaceKind.Circle, radius) : new PlaceCue(PlaceKind.Offset);
        }

        if (OffsetPattern().IsMatch(sentence))
        {
            return new PlaceCue(PlaceKind.Offset);
        }

        if (AreaPattern().IsMatch(sentence))
        {
            return new PlaceCue(PlaceKind.Area);
        }

        if (OpenAreaPattern().IsMatch(sentence))
        {
            return new PlaceCue(PlaceKind.OpenArea);
        }

        if (LinePattern().IsMatch(sentence))
        {
            var width = WidthPattern().Match(sentence);
            return new PlaceCue(PlaceKind.Line, width.Success ? MetresOf(width) : 0);
        }

        return PointPattern().IsMatch(sentence) ? Points : null;
    }

    /// <summary>The distance in a match, or 0 if its word is no number. A mile is a nautical mile.</summary>
    private static double MetresOf(Match match)
    {
        var digits = match.Groups["digits"].Value;
        var plain = ThousandsPattern().IsMatch(digits) ? digits.Replace(",", "") : digits.Replace(',', '.');
        var amount =
            digits.Length > 0
                ? double.Parse(plain, CultureInfo.InvariantCulture)
                : Math.Max(0, Array.IndexOf(NumberWords, match.Groups["word"].Value.ToUpperInvariant()));
        if (match.Groups["miles"].Success)
        {
            return amount * Wgs84.NauticalMile;
        }

        return match.Groups["kilometres"].Success ? amount * 1000 : amount;
    }

    /// <summary>The last full stop that ends a word, and not an item's letter or an initial.</summary>
    [GeneratedRegex(@"(?<=[A-Z]{3}|[0-9)])\. (?!A[.:)] ?$)", Prose.AnyCase | RegexOptions.RightToLeft)]
    private static partial Regex SentenceEndPattern();

    /// <summary>As in <c>TWO MILES OF</c>, <c>2 NM RADIUS OF</c> or <c>RADIUS OF 2 NM CENTRED ON</c>.</summary>
    [GeneratedRegex(
        $@"({Distance}( RADIUS{Centre}?| OF|(?<=WITHIN .{{1,30}}){Centre})"
            + $@"|RADIUS (OF )?{Distance},?{Centre}){UpToPosition}",
        Prose.AnyCase
    )]
    private static partial Regex CirclePattern();

    [GeneratedRegex(
        @"\b((NORTH|SOUTH|EAST|WEST){1,2}(WARDS?)? OF"
            + @"|(MILES?|NM|MET(ER|RE)S|CABLES?|DEGREES)( [NSEW]{1,3})? (OF|FROM))[ :]*$",
        Prose.AnyCase
    )]
    private static partial Regex OffsetPattern();

    /// <summary>As in <c>BOUND BY</c> or <c>BOUNDED BY LINES JOINING: A.</c>, but not <c>BOUND FOR</c>.</summary>
    [GeneratedRegex(
        @"\b(BOUND(ED)?|BOUNDARY|(DELIMITED|ENCLOSED|DEFINED) BY)\b(?<!(NORTH|SOUTH|EAST|WEST|IN|OUT)[ -]BOUND)(?! FOR)"
            + @"( BY)?( (THE|FOLLOWING|A|LINES?|JOINING|POSITIONS|POINTS|COORDINATES))*"
            + $@"[ :.]*({ItemLetter}.{{0,120}})?$",
        Prose.AnyCase
    )]
    private static partial Regex AreaPattern();

    [GeneratedRegex(@"\bBOUND(ED)? BY\b.{0,80}\b(COAST|COASTLINE|SHORE|SHORELINE|ARC|BORDER)\b", Prose.AnyCase)]
    private static partial Regex OpenAreaPattern();

    [GeneratedRegex(@"\b(TRACK ?LINES?|JOINING|(LINES?|TRACKS?|ROUTES?) (BETWEEN|FROM))\b", Prose.AnyCase)]
    private static partial Regex LinePattern();

    [GeneratedRegex($@"{Distance} (OF|(ON )?(EITHER|EACH) SIDE)\b", Prose.AnyCase)]
    private static partial Regex WidthPattern();

    [GeneratedRegex($@"\b(IN|AT|VICINITY|POSITIONS?)( OF)?[ :]*({ItemLetter} ?)?$", Prose.AnyCase)]
    private static partial Regex PointPattern();

    [GeneratedRegex("^[1-9][0-9]*(,[0-9]{3})+$", Prose.AnyCase)]
    private static partial Regex ThousandsPattern();
}
