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
    Microseconds = 1 << 10,

    /// <summary>Those that leave a dataset valid.</summary>
    Harmless = FractionsAndOffset | LowerCaseSeries | OtherNationality | Microseconds,
}
