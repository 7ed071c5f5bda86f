using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>Ways in which real producers write a dataset, other than the plain one.</summary>
[Flags]
internal enum EncodingQuirks
{
    None = 0,
    FractionsAndOffset = 1 << 0,
    NoTimeZone = 1 << 1,
    BasicFormatTimes = 1 << 2,
    TestDialect = 1 << 3,
    Oversized = 1 << 4,
    ReferencesForEach = 1 << 5,
    TwoDigitYears = 1 << 6,
    LowerCaseSeries = 1 << 7,
    OtherNationality = 1 << 8,
    YearAsNumber = 1 << 9,

    /// <summary>Those that leave a dataset valid.</summary>
    Harmless = FractionsAndOffset | LowerCaseSeries | OtherNationality,
}

/// <summary>How a step names each of the <see cref="EncodingQuirks"/>.</summary>
internal static class EncodingQuirkPhrases
{
    public static IReadOnlyDictionary<string, EncodingQuirks> All { get; } =
        new Dictionary<string, EncodingQuirks>
        {
            ["fractional seconds and a zero offset"] = EncodingQuirks.FractionsAndOffset,
            ["no time zone"] = EncodingQuirks.NoTimeZone,
            ["times in basic format"] = EncodingQuirks.BasicFormatTimes,
            ["the names of IHO's test data"] = EncodingQuirks.TestDialect,
            ["60 KB of text"] = EncodingQuirks.Oversized,
            ["a References for each warning"] = EncodingQuirks.ReferencesForEach,
            ["two-digit years in its references"] = EncodingQuirks.TwoDigitYears,
            ["the series in lower case in its references"] = EncodingQuirks.LowerCaseSeries,
            ["a nationality in its references"] = EncodingQuirks.OtherNationality,
            ["the year as the number in its references"] = EncodingQuirks.YearAsNumber,
        };

    /// <summary>These and the legal spellings of XML.</summary>
    public static IEnumerable<string> Known => All.Keys.Concat(Spellings.Legal.Reverse());

    /// <summary>Reads one phrase, or several with semicolons between them.</summary>
    public static MessageSpec Read(MessageSpec draft, string text) =>
        text.Split(';', StringSplitOptions.TrimEntries)
            .Aggregate(draft, (written, phrase) => All.TryGetValue(phrase, out var one)
                    ? written with
                    {
                        Oddities = written.Oddities | one,
                    }
                : Spellings.Legal.Contains(phrase) ? written with { Spellings = [.. written.Spellings, phrase] }
                : throw new ScenarioException(
                    $"A dataset cannot be written with '{phrase}'. Choose from: {string.Join("; ", Known)}."
                ));

    public static IEnumerable<string> Of(MessageSpec draft) =>
        All.Where(odd => draft.Oddities.HasFlag(odd.Value)).Select(odd => odd.Key).Concat(draft.Spellings);
}
