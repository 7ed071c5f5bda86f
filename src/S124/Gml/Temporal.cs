using S124.Model;

namespace S124.Gml;

/// <summary>
/// Parses dates and times in XML's form and in ISO 8601's basic one (PS 5.4.1). A time without a zone is UTC, never the
/// machine's.
/// </summary>
internal static class Temporal
{
    public static DateTimeOffset? Instant(ReadOnlySpan<char> text, out TimeForm form)
    {
        form = TimeForm.Xml;
        if (
            !Day(ref text, ref form, out var day)
            || !(Skip(ref text, 'T') || IsJoinedWithoutT(text, form))
            || !Clock(text, ref form, out var sinceMidnight)
        )
        {
            return null;
        }

        var ticks = day.ToDateTime(TimeOnly.MinValue).Ticks + sinceMidnight;
        return ticks >= 0 && ticks <= DateTime.MaxValue.Ticks ? new DateTimeOffset(ticks, TimeSpan.Zero) : null;
    }

    public static DateOnly? Date(ReadOnlySpan<char> text, out TimeForm form)
    {
        form = TimeForm.Xml;
        return Day(ref text, ref form, out var day) && Zone(text, out _) ? day : null;
    }

    public static TimeOnly? Time(ReadOnlySpan<char> text, out TimeForm form)
    {
        form = TimeForm.Xml;
        return Clock(text, ref form, out var ticks)
            ? new TimeOnly((ticks + TimeSpan.TicksPerDay) % TimeSpan.TicksPerDay)
            : null;
    }

    /// <summary>
    /// Any of XML Schema's six forms of a whole or partial date, or the eight characters of S-100's basic form, with
    /// hyphens for what is left out.
    /// </summary>
    public static TruncatedDate? Truncated(string text, out TimeForm form)
    {
        foreach (var pattern in (ReadOnlySpan<string>)["YYYY-MM-DD", "YYYY-MM", "YYYY", "--MM-DD", "--MM", "---DD"])
        {
            if (
                text.Length >= pattern.Length
                && Zone(text.AsSpan(pattern.Length), out _)
                && Match(text, pattern) is { } date
            )
            {
                form = TimeForm.Xml;
                return date;
            }
        }

        form = TimeForm.Basic;
        if (text.Length != 8)
        {
            return null;
        }

        return Match(text, "YYYYMMDD")
            ?? Match(text, "YYYYMM--")
            ?? Match(text, "YYYY----")
            ?? Match(text, "----MMDD")
            ?? Match(text, "----MM--")
            ?? Match(text, "------DD");
    }

    /// <summary>
    /// IHO's staging datasets leave the T out of the basic format, as in <c>20210422141100</c>.
    /// </summary>
    private static bool IsJoinedWithoutT(ReadOnlySpan<char> clock, TimeForm form) =>
        form == TimeForm.Basic && clock.Length >= 6 && !clock[..6].ContainsAnyExceptInRange('0', '9');

    private static TruncatedDate? Match(ReadOnlySpan<char> text, string pattern)
    {
        for (var at = 0; at < pattern.Length; at++)
        {
            var fits = pattern[at] == '-' ? text[at] == '-' : char.IsAsciiDigit(text[at]);
            if (!fits)
            {
                return null;
            }
        }

        var year = Field(text, pattern, 'Y');
        var month = Field(text, pattern, 'M');
        var day = Field(text, pattern, 'D');
        if (year == 0 || month is < 1 or > 12)
        {
            return null;
        }

        // Without a year, 29 February is a date, so a leap year stands in.
        var lastDay = DateTime.DaysInMonth(year ?? 2000, month ?? 1);
        return day < 1 || day > lastDay ? null : new TruncatedDate(year, month, day);
    }

    /// <summary>
    /// The number that the text has where the pattern has this letter. Null if the pattern lacks the letter.
    /// </summary>
    private static int? Field(ReadOnlySpan<char> text, string pattern, char letter)
    {
        int? number = null;
        for (var at = 0; at < pattern.Length; at++)
        {
            if (pattern[at] == letter)
            {
                number = ((number ?? 0) * 10) + (text[at] - '0');
            }
        }

        return number;
    }

    private static bool Day(ref ReadOnlySpan<char> text, ref TimeForm form, out DateOnly day)
    {
        var pattern = text.Length > 4 && text[4] == '-' ? "YYYY-MM-DD" : "YYYYMMDD";
        if (text.Length < pattern.Length || Match(text, pattern) is not { } date)
        {
            day = default;
            return false;
        }

        form |= pattern.Length == 8 ? TimeForm.Basic : TimeForm.Xml;
        text = text[pattern.Length..];
        day = new DateOnly(date.Year!.Value, date.Month!.Value, date.Day!.Value);
        return true;
    }

    /// <summary>The ticks from midnight UTC, which an offset may make negative or more than a day.</summary>
    private static bool Clock(ReadOnlySpan<char> text, ref TimeForm form, out long ticks)
    {
        ticks = 0;
        var extended = text.Length > 2 && text[2] == ':';
        if (
            !TwoDigitsAndColon(ref text, extended, out var hour)
            || !TwoDigitsAndColon(ref text, extended, out var minute)
            || !TwoDigits(ref text, out var second)
        )
        {
            return false;
        }

        if (Skip(ref text, '.') && !FractionOfSecond(ref text, out ticks))
        {
            return false;
        }

        ticks += new TimeSpan(hour, minute, second).Ticks;
        if (minute > 59 || second > 59 || ticks > TimeSpan.TicksPerDay || !Zone(text, out var offset))
        {
            return false;
        }

        if (!extended)
        {
            form |= TimeForm.Basic;
        }

        if (text.IsEmpty)
        {
            form |= TimeForm.NoZone;
        }
        else if (offset != 0)
        {
            form |= TimeForm.Offset;
        }

        ticks -= offset * TimeSpan.TicksPerMinute;
        return true;
    }

    /// <summary>The colon must be there in the extended format, and absent in the basic one.</summary>
    private static bool TwoDigitsAndColon(ref ReadOnlySpan<char> text, bool extended, out int number) =>
        TwoDigits(ref text, out number) && Skip(ref text, ':') == extended;

    /// <summary>One digit or more. Digits finer than a tick are passed over.</summary>
    private static bool FractionOfSecond(ref ReadOnlySpan<char> text, out long ticks)
    {
        ticks = 0;
        var lengthBefore = text.Length;
        for (var unit = TimeSpan.TicksPerSecond / 10; text is [>= '0' and <= '9', ..]; unit /= 10)
        {
            ticks += (text[0] - '0') * unit;
            text = text[1..];
        }

        return text.Length < lengthBefore;
    }

    private static bool Zone(ReadOnlySpan<char> text, out int minutes)
    {
        minutes = 0;
        if (text is "" or "Z")
        {
            return true;
        }

        if (text is not ['+' or '-', ..])
        {
            return false;
        }

        var sign = text[0] == '+' ? 1 : -1;
        text = text[1..];
        if (!TwoDigits(ref text, out var hour))
        {
            return false;
        }

        Skip(ref text, ':');
        var valid = TwoDigits(ref text, out var minute) && text.IsEmpty && minute < 60;
        minutes = sign * ((hour * 60) + minute);
        return valid && Math.Abs(minutes) <= 14 * 60;
    }

    private static bool TwoDigits(ref ReadOnlySpan<char> text, out int number)
    {
        var found = text is [>= '0' and <= '9', >= '0' and <= '9', ..];
        number = found ? ((text[0] - '0') * 10) + (text[1] - '0') : 0;
        text = found ? text[2..] : text;
        return found;
    }

    private static bool Skip(ref ReadOnlySpan<char> text, char expected)
    {
        var found = text.StartsWith(expected);
        text = found ? text[1..] : text;
        return found;
    }
}
