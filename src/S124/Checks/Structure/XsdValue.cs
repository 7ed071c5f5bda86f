using System.Xml;

namespace S124.Checks.Structure;

/// <summary>
/// The lexical forms of XML Schema's types (XSD part 2, 3.2), which PS 5.4.1 prescribes. A reader accepts more than
/// these.
/// </summary>
internal static class XsdValue
{
    public static bool IsBoolean(string text) => text is "true" or "false" or "1" or "0";

    public static bool IsInteger(ReadOnlySpan<char> text) => IsDigits(Unsigned(text));

    public static bool IsDecimal(ReadOnlySpan<char> text)
    {
        text = Unsigned(text);
        var point = text.IndexOf('.');
        return point < 0
            ? IsDigits(text)
            : text.Length > 1 && OnlyDigits(text[..point]) && OnlyDigits(text[(point + 1)..]);
    }

    /// <summary>A finite <c>xs:double</c>.</summary>
    public static bool IsDouble(ReadOnlySpan<char> text) =>
        text.IndexOfAny('e', 'E') is >= 0 and var exponent
            ? IsDecimal(text[..exponent]) && IsInteger(text[(exponent + 1)..])
            : IsDecimal(text);

    public static bool IsName(string text)
    {
        foreach (var character in text)
        {
            if (!XmlConvert.IsNCNameChar(character))
            {
                return false;
            }
        }

        return text.Length > 0 && XmlConvert.IsStartNCNameChar(text[0]);
    }

    /// <summary>Whether a text starts with a scheme, as an IRI that is not relative does.</summary>
    public static bool IsAbsoluteUri(ReadOnlySpan<char> text)
    {
        var colon = text.IndexOf(':');
        return colon > 0
            && colon < text.Length - 1
            && char.IsAsciiLetter(text[0])
            && text[..colon].IndexOfAny("/?# ") < 0;
    }

    public static bool IsDateTime(ReadOnlySpan<char> text) =>
        text.Length > 11 && text[10] == 'T' && IsDay(text[..10]) && IsTime(text[11..]);

    public static bool IsDate(ReadOnlySpan<char> text) => IsDay(WithoutZone(text));

    public static bool IsTime(ReadOnlySpan<char> text)
    {
        text = WithoutZone(text);
        if (
            text is not [_, _, ':', _, _, ':', _, _, ..]
            || !(text.Length == 8 || (text[8] == '.' && IsDigits(text[9..])))
        )
        {
            return false;
        }

        return (Within(text[..2], 0, 23) && Within(text[3..5], 0, 59) && Within(text[6..8], 0, 59))
            || (text.StartsWith("24:00:00") && text[8..].IndexOfAnyExcept('.', '0') < 0);
    }

    /// <summary>One of the six forms of an <c>S100_TruncatedDate</c>, by the name of its element.</summary>
    public static bool IsTruncatedDate(string form, ReadOnlySpan<char> text)
    {
        text = WithoutZone(text);
        return form switch
        {
            "date" => IsDay(text),
            "gYear" => IsDay($"{text}-01-01"),
            "gYearMonth" => IsDay($"{text}-01"),
            "gMonth" => text.StartsWith("--") && IsDay($"2000{text[1..]}-01"),
            "gMonthDay" => text.StartsWith("--") && IsDay($"2000{text[1..]}"),
            "gDay" => text.StartsWith("---") && IsDay($"2000-01{text[2..]}"),
            _ => false,
        };
    }

    /// <summary>The <c>Z</c> or the offset at the end of a date or a time; empty when there is none.</summary>
    public static ReadOnlySpan<char> Zone(ReadOnlySpan<char> text) =>
        text switch
        {
            [.., 'Z'] => text[^1..],
            [.., '+' or '-', _, _, ':', _, _]
                when (Within(text[^5..^3], 0, 13) && Within(text[^2..], 0, 59)) || text.EndsWith("14:00") => text[^6..],
            _ => [],
        };

    public static ReadOnlySpan<char> Unsigned(ReadOnlySpan<char> text) => text is ['+' or '-', ..] ? text[1..] : text;

    private static ReadOnlySpan<char> WithoutZone(ReadOnlySpan<char> text) => text[..^Zone(text).Length];

    private static bool IsDay(ReadOnlySpan<char> text) =>
        text is [_, _, _, _, '-', _, _, '-', _, _]
        && Within(text[..4], 1, 9999)
        && Within(text[5..7], 1, 12)
        && Within(text[8..], 1, DateTime.DaysInMonth(Number(text[..4]), Number(text[5..7])));

    private static bool Within(ReadOnlySpan<char> digits, int least, int most)
    {
        if (!IsDigits(digits))
        {
            return false;
        }

        var number = Number(digits);
        return number >= least && number <= most;
    }

    private static int Number(ReadOnlySpan<char> digits)
    {
        var number = 0;
        foreach (var digit in digits)
        {
            number = (number * 10) + (digit - '0');
        }

        return number;
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => text.Length > 0 && OnlyDigits(text);

    private static bool OnlyDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');
}
