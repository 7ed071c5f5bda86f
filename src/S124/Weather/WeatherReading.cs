using S124.Gml;

namespace S124.Weather;

/// <summary>What an S-412 file says.</summary>
/// <param name="Problem">
/// The first warning that has no number, and so is not among the <paramref name="Warnings"/>.
/// </param>
internal sealed record WeatherReading(
    IReadOnlyList<WeatherWarning> Warnings,
    IReadOnlyList<Deviation> Deviations,
    ReadProblem? Problem
)
{
    public bool IsRefused => Problem is not null && Warnings.Count == 0;
}
