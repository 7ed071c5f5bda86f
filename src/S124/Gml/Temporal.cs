using S124.Model;

namespace S124.Gml;

/// <summary>How a date or time was written.</summary>
[Flags]
internal enum TimeForm
{
    Xml = 0,
    Basic = 1,
    NoZone = 2,
    Offset = 4,
}

/// <summary>Parses dates and times in XML's form and in ISO 8601's basic one (PS 5.4.1). A time without a zone is UTC, never the machine's.</summary>
internal static class Temporal
{
    public static DateTimeOffset? Instant(ReadOnlySpan<char> text, out TimeForm form)
    {
        form = TimeForm.Xml;
        if (
            !Day(ref text, ref form, out var day)
            || !Skip(ref text, 'T')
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

    /// <summary>Any of XML Schema's six forms of a whole or partial date, or the eight characters of S-100's basic form, with hyphens for what is left out.</summary>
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
        return text.Length != 8
            ? null
            : Match(text, "YYYYMMDD")
                ?? Match(text, "YYYYMM--")
                ?? Match(text, "YYYY----")
                ?? Match(text, "----MMDD")
                ?? Match(text, "----MM--")
                ?? Match(text, "------DD");
    }

    private static TruncatedDate? Match(ReadOnlySpan<char> text, string pattern)
    {
        int? year = null,
            month = null,
            day = null;
        for (var at = 0; at < pattern.Length; at++)
        {
            if (pattern[at] == '-' ? text[at] != '-' : !char.IsAsciiDigit(text[at]))
            {
                return null;
            }

            if (pattern[at] != '-')
            {
                ref var part = ref pattern[at] == 'Y' ? ref year : ref pattern[at] == 'M' ? ref month : ref day;
                part = ((part ?? 0) * 10) + (text[at] - '0');
            }
        }

        // Without a year, 29 February is a date.
        return year == 0 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year ?? 2000, month ?? 1)
            ? null
            : new TruncatedDate(year, month, day);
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
            !Two(ref text, out var hour)
            || extended != Skip(ref text, ':')
            || !Two(ref text, out var minute)
            || extended != Skip(ref text, ':')
            || !Two(ref text, out var second)
        )
        {
            return false;
        }

        if (Skip(ref text, '.'))
        {
            if (text is not [>= '0' and <= '9', ..])
            {
                return false;
            }

            for (var unit = TimeSpan.TicksPerSecond / 10; text is [>= '0' and <= '9', ..]; unit /= 10, text = text[1..])
            {
                ticks += (text[0] - '0') * unit;
            }
        }

        ticks += new TimeSpan(hour, minute, second).Ticks;
        if (minute > 59 || second > 59 || ticks > TimeSpan.TicksPerDay || !Zone(text, out var offset))
        {
            return false;
        }

        form |=
            (extended ? TimeForm.Xml : TimeForm.Basic)
            | (
                text.IsEmpty ? TimeForm.NoZone
                : offset != 0 ? TimeForm.Offset
                : TimeForm.Xml
            );
        ticks -= offset * TimeSpan.TicksPerMinute;
        return true;
    }

    private static bool Zone(ReadOnlySpan<char> text, out int minutes)
    {
        minutes = 0;
        if (text is "" or "Z")
        {
            return true;
        }

        var sign =
            Skip(ref text, '+') ? 1
            : Skip(ref text, '-') ? -1
            : 0;
        if (sign == 0 || !Two(ref text, out var hour))
        {
            return false;
        }

        Skip(ref text, ':');
        var valid = Two(ref text, out var minute) && text.IsEmpty && minute < 60;
        minutes = sign * ((hour * 60) + minute);
        return valid && Math.Abs(minutes) <= 14 * 60;
    }

    private static bool Two(ref ReadOnlySpan<char> text, out int number)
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
