using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>How a step names each of the <see cref="EncodingQuirks"/>.</summary>
internal static class EncodingQuirkPhrases
{
    public static IReadOnlyDictionary<string, EncodingQuirks> All { get; } =
        new Dictionary<string, EncodingQuirks>
        {
            ["fractional seconds and a zero offset"] = EncodingQuirks.FractionsAndOffset,
            ["microseconds in its expiry"] = EncodingQuirks.Microseconds,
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
    public static MessageSpec Read(MessageSpec spec, string text) =>
        text.Split(';', StringSplitOptions.TrimEntries).Aggregate(spec, WithPhrase);

    public static IEnumerable<string> Of(MessageSpec spec) =>
        All.Where(quirk => spec.Oddities.HasFlag(quirk.Value)).Select(quirk => quirk.Key).Concat(spec.Spellings);

    private static MessageSpec WithPhrase(MessageSpec spec, string phrase)
    {
        if (All.TryGetValue(phrase, out var quirk))
        {
            return spec with { Oddities = spec.Oddities | quirk };
        }

        if (Spellings.Legal.Contains(phrase))
        {
            return spec with { Spellings = [.. spec.Spellings, phrase] };
        }

        throw new ScenarioException(
            $"A dataset cannot be written with '{phrase}'. Choose from: {string.Join("; ", Known)}."
        );
    }
}
