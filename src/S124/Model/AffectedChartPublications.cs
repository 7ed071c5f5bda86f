namespace S124.Model;

/// <summary>A chart or publication that a warning concerns.</summary>
/// <param name="Language">A code of ISO 639-2/T, such as <c>eng</c>.</param>
public sealed record AffectedChartPublications(string Language)
{
    /// <summary>The national chart, if one is named.</summary>
    public ChartAffected? ChartAffected { get; init; }

    /// <summary>The Maritime Resource Name of the chart or publication.</summary>
    public string? ChartPublicationIdentifier { get; init; }

    /// <summary>The number of the international chart.</summary>
    public string? InternationalChartAffected { get; init; }

    /// <summary>The name of the publication.</summary>
    public string? PublicationAffected { get; init; }
}
