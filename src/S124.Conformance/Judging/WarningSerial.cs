using S124.Adapters;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>
/// What every reading of a warning's identity agrees on: two identifiers that differ here name two warnings.
/// </summary>
internal readonly record struct WarningSerial(string Agency, string Series, int Year, int Number)
{
    public (string Agency, string Name) SeriesKey => (Agency, Series);

    public static WarningSerial Of(WarningId id) => Of(id.Agency, id.Series, id.Year, id.Number);

    public static WarningSerial Of(MessageId id) => Of(id.Agency, id.Series, id.Year, id.Number);

    private static WarningSerial Of(string agency, string series, int year, int number) =>
        new(agency.Trim().ToUpperInvariant(), series.Trim().ToUpperInvariant(), WarningId.WithCentury(year), number);
}
