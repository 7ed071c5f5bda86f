using S124.Model;

namespace S124.Conformance.Account;

/// <summary>The rows that one dataset shows, besides those of the catalogue and of its shapes.</summary>
internal static class DatasetInputs
{
    private const string English = "eng";

    public static IReadOnlyList<InputTest<SentDataset>> All { get; } =
    [.. Geometry(), .. Numbers(), .. Times(), .. Texts(), .. Sizes(), .. Order()];

    private static IEnumerable<InputTest<SentDataset>> Geometry() =>
        [
            Part(Input.Geometry, "a part without geometry", part => part.Geometry.Count == 0),
            Part(Input.Geometry, "a part with several geometries", part => part.Geometry.Count > 1),
            new(Input.Geometry, "several parts with geometry", sent => sent.Dataset.Parts.Count(IsPlaced) > 1),
        ];

    /// <summary>Each range lies just past one width of integer, and within the next.</summary>
    private static IEnumerable<InputTest<SentDataset>> Numbers() =>
        [
            Number("of 1", 1, 1),
            Number("past 7 bits", 128, 255),
            Number("past 8 bits", 256, 999),
            Number("of four digits", 1_000, 9_999),
            Number("past 15 bits", 32_768, 65_535),
            Number("past 16 bits", 65_536, 1 << 24),
            Number("past 24 bits", (1 << 24) + 1, int.MaxValue),
            Number("of 2,147,483,647", int.MaxValue, int.MaxValue),
            Number("past 31 bits", int.MaxValue + 1L, long.MaxValue),
        ];

    private static IEnumerable<InputTest<SentDataset>> Times() =>
        [
            Written("with Z", time => time.EndsWith('Z')),
            Written("with +00:00", time => time.EndsWith("+00:00", StringComparison.Ordinal)),
            Written("with a fraction of a second", time => time.Contains('.')),
            Time("at 00:00:00", time => time.TimeOfDay == TimeSpan.Zero),
            Time("at 23:59:59", time => time is { Hour: 23, Minute: 59, Second: 59 }),
            Time("on 29 February", time => time is { Month: 2, Day: 29 }),
            Time("on 31 December", time => time is { Month: 12, Day: 31 }),
            Time("on day 366", time => time.DayOfYear == 366),
            Time("on 1 January", time => time.DayOfYear == 1),
            Time("past 31 bits of seconds (2038)", time => time.ToUnixTimeSeconds() > int.MaxValue && time.Year < 2100),
            Time("past 32 bits of seconds (2106)", time => time.ToUnixTimeSeconds() > uint.MaxValue),
            Time("past 63 bits of nanoseconds (2262)", time => time.Year > 2262),
            Date("a whole date", date => date is (not null, not null, not null)),
            Date("a year and month", date => date is (not null, not null, null)),
            Date("a year", date => date is (not null, null, null)),
            Date("a month and day", date => date is (null, not null, not null)),
            Date("a month", date => date is (null, not null, null)),
            Date("a day", date => date is (null, null, not null)),
        ];

    private static IEnumerable<InputTest<SentDataset>> Texts() =>
        [
            Text("of one character", text => text.Length == 1),
            Text("of over 255 characters", text => text.Length > 255),
            Text("of over 10,000 characters", text => text.Length > 10_000),
            .. Characters().Select(kind => Text(kind.Name, kind.Fits)),
            Series("of one character", name => name.Length == 1),
            Series("of over 64 characters", name => name.Length > 64),
            Series("with an apostrophe", name => name.Contains('\'')),
            Series("with a quotation mark and a backslash", name => name.Contains('"') && name.Contains('\\')),
            Series("with a slash", name => name.Contains('/')),
            Series("with an ampersand", name => name.Contains('&')),
            Series("with % or _", name => name.AsSpan().ContainsAny("%_")),
            Series("beyond Latin-1", name => name.Any(letter => letter > 0xFF)),
            Series("beyond Unicode's first plane", name => name.Any(char.IsSurrogate)),
            Language("English first of several languages", languages => languages is [English, _, ..]),
            Language("English between other languages", languages => languages is [_, English, _, ..]),
            Language("English last of several languages", languages => languages is [_, .., English]),
            Language("no English", languages => !languages.Contains(English)),
        ];

    private static IEnumerable<(string Name, Func<string, bool> Fits)> Characters() =>
        [
            ("with < and &", text => text.Contains('<') && text.Contains('&')),
            ("with ]]>", text => text.Contains("]]>", StringComparison.Ordinal)),
            ("with an apostrophe", text => text.Contains('\'')),
            ("with a quotation mark", text => text.Contains('"')),
            ("with a backslash", text => text.Contains('\\')),
            ("with % and braces", text => text.Contains('%') && text.Contains('{')),
            ("with a line break", text => text.Contains('\n')),
            ("with a tab", text => text.Contains('\t')),
            ("in Latin-1 beyond ASCII", text => HasCodePoint(text, 0xA0, 0xFF)),
            ("with a combining mark", text => HasCodePoint(text, 0x300, 0x36F)),
            ("written from right to left", text => HasCodePoint(text, 0x590, 0x6FF)),
            ("in Chinese characters", text => HasCodePoint(text, 0x4E00, 0x9FFF)),
            ("in Unicode's plane 1", text => HasCodePoint(text, 0x1_0000, 0x1_FFFF)),
            ("in Unicode's planes 2 and 3", text => HasCodePoint(text, 0x2_0000, 0x3_FFFF)),
            ("in Unicode's planes 14 to 16", text => HasCodePoint(text, 0xE_0000, 0x10_FFFF)),
        ];

    /// <summary>Real traffic has lists of 183, cancellations of 62 and messages of 55 paragraphs.</summary>
    private static IEnumerable<InputTest<SentDataset>> Sizes() =>
        [
            new(Input.Size, "a dataset of 48,000 to 50,000 bytes", sent => sent.File.Size is >= 48_000 and <= 50_000),
            new(Input.Size, "over 16 parts", sent => sent.Dataset.Parts.Count > 16),
            new(Input.Size, "over 110 parts", sent => sent.Dataset.Parts.Count > 110),
            Part(Input.Size, "over 148 geometries in a part", part => part.Geometry.Count > 148),
            Listing("a bulletin of over 128 entries", ReferenceCategory.InForce, 128),
            Listing("a bulletin of over 366 entries", ReferenceCategory.InForce, 366),
            Listing("a cancellation of over 128 entries", ReferenceCategory.WarningCancellation, 128),
        ];

    private static IEnumerable<InputTest<SentDataset>> Order() =>
        [
            Parts("geometry only in the first part", parts => IsPlaced(parts[0])),
            Parts("geometry only in a middle part", parts => !IsPlaced(parts[0]) && !IsPlaced(parts[^1])),
            Parts("geometry only in the last part", parts => IsPlaced(parts[^1])),
            Categories("a cancellation before another References", categories =>
                categories is [ReferenceCategory.WarningCancellation, _, ..]
            ),
            Categories("a cancellation after another References", categories =>
                categories is [_, .., ReferenceCategory.WarningCancellation]
            ),
            Categories("an in-force list after another References", categories =>
                categories is [not ReferenceCategory.InForce, .., ReferenceCategory.InForce]
            ),
        ];

    private static bool IsPlaced(NavwarnPart part) => part.Geometry.Count > 0;

    private static bool HasCodePoint(string text, int first, int last) =>
        !System.Text.Ascii.IsValid(text)
        && text.EnumerateRunes().Any(rune => rune.Value >= first && rune.Value <= last);

    private static InputTest<SentDataset> Part(string dimension, string name, Func<NavwarnPart, bool> fits) =>
        new(dimension, name, sent => sent.Dataset.Parts.Any(fits));

    private static InputTest<SentDataset> Number(string name, long least, long most) =>
        new(Input.Numbers, $"a warning number {name}", sent =>
            sent.Dataset.Id.Number >= least && sent.Dataset.Id.Number <= most
        );

    private static InputTest<SentDataset> Written(string name, Func<string, bool> fits) =>
        new(Input.Time, $"a time {name}", sent => sent.WrittenTimes.Any(fits));

    private static InputTest<SentDataset> Time(string name, Func<DateTimeOffset, bool> fits) =>
        new(Input.Time, $"a time {name}", sent => sent.Times.Any(fits));

    private static InputTest<SentDataset> Date(string name, Func<TruncatedDate, bool> fits) =>
        new(Input.Time, $"a date range with {name}", sent => sent.Dates.Any(fits));

    private static InputTest<SentDataset> Text(string name, Func<string, bool> fits) =>
        new(Input.Text, $"a text {name}", sent => sent.Texts.Any(fits));

    private static InputTest<SentDataset> Series(string name, Func<string, bool> fits) =>
        new(Input.Text, $"a series name {name}", sent => fits(sent.Dataset.Id.Series));

    private static InputTest<SentDataset> Language(string name, Func<List<string>, bool> fits) =>
        new(Input.Text, name, sent => sent.Languages.Any(fits));

    private static InputTest<SentDataset> Listing(string name, ReferenceCategory category, int over) =>
        new(Input.Size, name, sent => sent.Dataset.Named(category).Count() > over);

    /// <summary>For a dataset of several parts, of which exactly one has geometry.</summary>
    private static InputTest<SentDataset> Parts(string name, Func<ValueList<NavwarnPart>, bool> fits) =>
        new(Input.Order, name, sent =>
            sent.Dataset.Parts is { Count: > 1 } parts && parts.Count(IsPlaced) == 1 && fits(parts)
        );

    private static InputTest<SentDataset> Categories(string name, Func<List<ReferenceCategory>, bool> fits) =>
        new(Input.Order, name, sent => fits([.. sent.Dataset.References.Select(references => references.Category)]));
}
