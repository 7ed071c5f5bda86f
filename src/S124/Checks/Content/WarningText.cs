using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>Finds what the prose of a warning says in the forms of S-53: positions, cancellations and times.</summary>
internal static partial class WarningText
{
    /// <summary>
    /// Degrees, then minutes and seconds if any, as in <c>53-14.5</c>, <c>43 51.695</c>, <c>54°39'30"</c> or
    /// <c>55.5</c>.
    /// </summary>
    private const string Angle =
        """(?:[.,][0-9]+°?|(?:(?:[-°º] ?| )[0-5]?[0-9](?:[.,][0-9]+|(?:[-'’′] ?| )[0-5][0-9](?:[.,][0-9]+)?)?['’′"″]{0,2})|[°º])""";

    private const string Months = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,");

    /// <summary>Whether an element holds the words of a warning, and not a name or a label.</summary>
    public static bool IsProse(Element element) => element is { Name: "text", Parent.Name: "information" };

    /// <summary>
    /// Whether a text says that something has moved, and so may give a position where nothing is any more.
    /// </summary>
    public static bool TellsOfMove(string text) => MovePattern().IsMatch(text);

    public static List<(Position Position, string Written)> Positions(string text)
    {
        var found = new List<(Position, string)>();
        foreach (var match in PositionPattern().EnumerateMatches(text))
        {
            var written = text.Substring(match.Index, match.Length);
            var middle = written.AsSpan().IndexOfAny("NSns");
            var latitudeSign = written[middle] is 'S' or 's' ? -1 : 1;
            var longitudeSign = written[^1] is 'W' or 'w' ? -1 : 1;
            var position = new Position(
                Degrees(written.AsSpan(0, middle)) * latitudeSign,
                Degrees(written.AsSpan(middle)) * longitudeSign
            );
            if (Math.Abs(position.Latitude) <= 90 && Math.Abs(position.Longitude) <= 180)
            {
                found.Add((position, written));
            }
        }

        return found;
    }

    /// <summary>The warnings named after CANCEL, as in <c>CANCEL NAVAREA I 59/26 AND 60/26</c>.</summary>
    public static IEnumerable<(int Number, int Year, string Written)> Cancelled(string text) =>
        CancelPattern().Matches(text).SelectMany(match => Numbered(match.Value));

    /// <summary>Every warning that is named by number and year, but for those after CANCEL.</summary>
    public static IEnumerable<(int Number, int Year, string Written)> Listed(string text) =>
        Numbered(CancelPattern().Replace(text, " "));

    /// <summary>
    /// The time in <c>CANCEL THIS MSG 281200 UTC APR 26</c>. Where the text gives only a day, any time from its start
    /// to its end fits.
    /// </summary>
    public static (DateTimeOffset From, DateTimeOffset To, string Written)? Expiry(string text)
    {
        if (ExpiryPattern().Match(text) is not { Success: true, Groups: var groups } match)
        {
            return null;
        }

        var year = WarningId.WithCentury(Whole(groups["year"].ValueSpan));
        var day = Whole(groups["day"].ValueSpan);
        var month = (Months.IndexOf(groups["month"].Value, StringComparison.OrdinalIgnoreCase) / 4) + 1;
        if (year is < 1900 or > 9000 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        var midnight = new DateTimeOffset(year, month, day, 0, 0, 0, TimeSpan.Zero);
        if (!groups["time"].Success)
        {
            return (midnight, midnight.AddDays(1), match.Value);
        }

        var clock = groups["time"].ValueSpan;
        var time = midnight.AddHours(Whole(clock[..2])).AddMinutes(Whole(clock[2..]));
        return (time, time.AddMinutes(1), match.Value);
    }

    /// <summary>A clock time that is marked as local, as in <c>0800 LT</c>.</summary>
    public static string? LocalTime(string text) =>
        LocalTimePattern().Match(text) is { Success: true } match ? match.Value : null;

    private static IEnumerable<(int Number, int Year, string Written)> Numbered(string text) =>
        NumberPattern()
            .Matches(text)
            .Select(match =>
                (Whole(match.Groups[1].ValueSpan), WarningId.WithCentury(Whole(match.Groups[2].ValueSpan)), match.Value)
            );

    private static int Whole(ReadOnlySpan<char> digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    /// <summary>Adds up the numbers of an angle, each worth a sixtieth of the one before.</summary>
    private static double Degrees(ReadOnlySpan<char> angle)
    {
        var degrees = 0.0;
        var unit = 1.0;
        while (angle.IndexOfAnyInRange('0', '9') is >= 0 and var start)
        {
            angle = angle[start..];
            var end = angle.IndexOfAnyExcept(NumberCharacters);
            var number = end < 0 ? angle : angle[..end];
            degrees += Fractional(number) * unit;
            unit /= 60;
            angle = angle[number.Length..];
        }

        return degrees;
    }

    /// <summary>A number whose decimals follow a point or a comma.</summary>
    private static double Fractional(ReadOnlySpan<char> number)
    {
        var value = 0.0;
        var decimalPlace = 0.0;
        foreach (var character in number)
        {
            if (!char.IsAsciiDigit(character))
            {
                decimalPlace = 0.1;
            }
            else if (decimalPlace == 0)
            {
                value = (value * 10) + (character - '0');
            }
            else
            {
                value += (character - '0') * decimalPlace;
                decimalPlace /= 10;
            }
        }

        return value;
    }

    [GeneratedRegex(
        $$"""(?<![0-9A-Za-z])(?<![0-9][-.,])[0-9]{1,2}{{Angle}} ?[NSns][\s,;/–-]{0,4}[0-9]{1,3}{{Angle}} ?[EWew](?![A-Za-z])"""
    )]
    private static partial Regex PositionPattern();

    [GeneratedRegex(
        @"\bCANCELS?\s+(?!THIS\b)(?:[A-Z][A-Z-]{0,19}\.?\s{1,9}){0,5}[0-9]{1,5}/[0-9]{2,4}(?![0-9/])"
            + @"(?:(?:\s{0,9}(?:,|AND|&)){1,2}\s{0,9}(?:[A-Z]{1,20} ){0,2}[0-9]{1,5}/[0-9]{2,4}(?![0-9/]))*",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CancelPattern();

    [GeneratedRegex(@"\bMOVED\b", RegexOptions.IgnoreCase)]
    private static partial Regex MovePattern();

    [GeneratedRegex("(?<![0-9/])([0-9]{1,5})/([0-9]{4}|[0-9]{2})(?![0-9/])")]
    private static partial Regex NumberPattern();

    [GeneratedRegex(
        @"\bCANCEL\s+THIS\s+(?:MSG|MESSAGE|WARNING)\s+(?:ON\s+|AT\s+)?(?<day>[0-9]{2})(?<time>[0-9]{4})?\s{0,9}(?:UTC|Z)?\s{0,9}"
            + @"(?<month>JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]{0,6}\s+(?<year>[0-9]{4}|[0-9]{2})\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ExpiryPattern();

    [GeneratedRegex(@"\b(?:[0-9]{2})?[0-2][0-9]:?[0-5][0-9] ?\(?(?:LT|LOCAL TIME)\b", RegexOptions.IgnoreCase)]
    private static partial Regex LocalTimePattern();
}
