using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>A series: its agency, name and scope, whatever their letter case and outer spaces.</summary>
internal readonly record struct SeriesKey(string Agency, string Name, Scope Scope)
{
    public static SeriesKey Of(WarningId id) =>
        new(id.Agency.Trim().ToLowerInvariant(), id.Series.Trim().ToLowerInvariant(), id.Scope);
}

/// <summary>
/// A warning's identity (PS 8.7) as the reference reads the open questions <c>identity-fields</c>, <c>series-scope</c>
/// and <c>two-digit-year</c>.
/// </summary>
internal readonly record struct WarningKey(SeriesKey Series, int Year, int Number)
{
    public static WarningKey Of(WarningId id) => new(SeriesKey.Of(id), id.FullYear, id.Number);
}
