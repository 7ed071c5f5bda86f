using S124.Conformance.Readers;
using S124.Conformance.Suite;

namespace S124.Conformance.Receivers;

/// <summary>Ways in which real producers write a dataset, other than the plain one.</summary>
[Flags]
internal enum Oddities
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

/// <summary>How a step names each of the <see cref="Oddities"/>.</summary>
internal static class OddityPhrases
{
    public static IReadOnlyDictionary<string, Oddities> All { get; } =
        new Dictionary<string, Oddities>
        {
            ["fractional seconds and a zero offset"] = Oddities.FractionsAndOffset,
            ["no time zone"] = Oddities.NoTimeZone,
            ["times in basic format"] = Oddities.BasicFormatTimes,
            ["the names of IHO's test data"] = Oddities.TestDialect,
            ["60 KB of text"] = Oddities.Oversized,
            ["a References for each warning"] = Oddities.ReferencesForEach,
            ["two-digit years in its references"] = Oddities.TwoDigitYears,
            ["the series in lower case in its references"] = Oddities.LowerCaseSeries,
            ["a nationality in its references"] = Oddities.OtherNationality,
            ["the year as the number in its references"] = Oddities.YearAsNumber,
        };

    /// <summary>These and the legal spellings of XML.</summary>
    public static IEnumerable<string> Known => All.Keys.Concat(Spellings.Legal.Reverse());

    /// <summary>Reads one phrase, or several with semicolons between them.</summary>
    public static Draft Read(Draft draft, string text) =>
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

    public static IEnumerable<string> Of(Draft draft) =>
        All.Where(odd => draft.Oddities.HasFlag(odd.Value)).Select(odd => odd.Key).Concat(draft.Spellings);
}
