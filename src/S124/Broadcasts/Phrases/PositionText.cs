using System.Globalization;
using System.Text.RegularExpressions;
using S124.Geometry;

namespace S124.Broadcasts.Phrases;

/// <summary>A position, and where a text gives it.</summary>
internal readonly record struct WrittenPosition(Position Position, int Index, string Written);

/// <summary>Finds the positions in a text, as in <c>53-14.5N 002-10.0W</c>.</summary>
internal static partial class PositionText
{
    public const string Latitude = $"{StartOfNumber}0?[0-9]{{1,2}}{AfterDegrees} ?[NSns]";
    public const string Longitude = $"[0-9]{{1,3}}{AfterDegrees} ?[EWew](?![A-Za-z])";

    /// <summary>Not within a word or a number. A comma before <c>52-20.4</c> is no decimal comma.</summary>
    private const string StartOfNumber = "(?<![0-9A-Za-z]|[0-9][-–.])(?:(?<![0-9],)|(?=[0-9]{2}-[0-9]{2}[.NS]))";

    private const string Decimals = "[.,][0-9]{1,15}";
    private const string Seconds = $"(?:[-'’′] ?| )[0-5][0-9](?:{Decimals})?";
    private const string Minutes = $"(?:[-–°º] ?| )[0-5]?[0-9](?:{Decimals}|{Seconds})?['’′\"″]{{0,2}}";

    /// <summary>What follows the whole degrees in <c>53-14.5</c>, <c>54°39'30"</c> or <c>55.5</c>.</summary>
    private const string AfterDegrees = $"(?:{Decimals}°?|{Minutes}|[°º])";

    public static List<WrittenPosition> In(string text)
    {
        var found = new List<WrittenPosition>();
        foreach (var match in Pattern().EnumerateMatches(text))
        {
            var written = text.AsSpan(match.Index, match.Length);
            var latitudeLength = written.IndexOfAny("NSns") + 1;
            var longitude = written[latitudeLength..];
            var skipped = LengthOfLeadingNumber(written[..latitudeLength], longitude);
            var position = new Position(Degrees(written[skipped..latitudeLength]), Degrees(longitude));
            if (position.IsInRange)
            {
                found.Add(new WrittenPosition(position, match.Index + skipped, written[skipped..].ToString()));
            }
        }

        return found;
    }

    /// <summary>
    /// Whether a text says that something has moved, and so may give a position where nothing is any more.
    /// </summary>
    public static bool TellsOfMove(string text) => MovePattern().IsMatch(text);

    /// <summary>A latitude or a longitude with its letter. Each number is worth a sixtieth of the one before.</summary>
    public static double Degrees(ReadOnlySpan<char> angle)
    {
        var degrees = 0.0;
        var unit = 1.0;
        foreach (var match in NumberPattern().EnumerateMatches(angle))
        {
            var number = angle.Slice(match.Index, match.Length).ToString().Replace(',', '.');
            degrees += double.Parse(number, CultureInfo.InvariantCulture) * unit;
            unit /= 60;
        }

        var isNegative = angle[^1] is 'S' or 's' or 'W' or 'w' && degrees > 0;
        return isNegative ? -degrees : degrees;
    }

    /// <summary>
    /// The length of a number that only stands before a latitude, as 34 does in <c>BUOY 34 55-30.0N 012-30.0E</c>.
    /// Such a latitude changes its separator, or has decimals and one number more than its longitude.
    /// </summary>
    private static int LengthOfLeadingNumber(ReadOnlySpan<char> latitude, ReadOnlySpan<char> longitude)
    {
        var firstLength = latitude.IndexOfAnyExceptInRange('0', '9');
        if (latitude[firstLength] != ' ')
        {
            return 0;
        }

        var hasNumberMore = NumberPattern().Count(latitude) > NumberPattern().Count(longitude);
        var hasDecimals = latitude.ContainsAny('.', ',');
        return latitude.Contains('-') || (hasNumberMore && hasDecimals) ? firstLength + 1 : 0;
    }

    [GeneratedRegex($@"{Latitude}(?:[\s,;/–-]{{0,4}}|,?\s{{1,40}}){Longitude}")]
    private static partial Regex Pattern();

    [GeneratedRegex($"[0-9]+(?:{Decimals})?")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(@"\b(MOVED|RELOCATED)\b", Prose.AnyCase)]
    private static partial Regex MovePattern();
}
