namespace S124.Model;

/// <summary>
/// A <c>messageSeriesIdentifier</c>, exactly as written. Equality compares every field, so two identifiers
/// that differ only in an optional field or in letter case are unequal, although they may name the same warning.
/// </summary>
/// <param name="Agency">
/// The <c>agencyResponsibleForProduction</c>, which should be a producer code such as <c>GB00</c>.
/// </param>
/// <param name="Series">The <c>nameOfSeries</c>, such as <c>NAVAREA I</c>.</param>
/// <param name="Year">The year, which some producers write with two digits.</param>
/// <param name="Number">The <c>warningNumber</c> within that year.</param>
/// <param name="Type">Whether it is a warning or a bulletin, and of what reach.</param>
public sealed record WarningId(string Agency, string Series, int Year, int Number, WarningType Type)
{
    /// <summary>The <c>interoperabilityIdentifier</c>.</summary>
    public string? Mrn { get; init; }

    /// <summary>The country of the agency, which should be a code of ISO 3166-1.</summary>
    public string? Nationality { get; init; }

    /// <summary>The reach of the series, which follows from <see cref="Type"/>.</summary>
    public Scope Scope => Type.Scope;

    /// <summary>The year with its century.</summary>
    internal int FullYear => WithCentury(Year);

    /// <summary>The form used on the air, such as <c>NAVAREA I 41/26</c>.</summary>
    public override string ToString() => $"{Series} {Number}/{Year % 100:00}";

    /// <summary>A year of two digits is of this century.</summary>
    internal static int WithCentury(int year) => year is >= 0 and < 100 ? 2000 + year : year;
}
