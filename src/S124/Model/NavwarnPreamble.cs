namespace S124.Model;

/// <summary>Who issued a warning, when, and about which waters. Times are UTC.</summary>
public sealed record NavwarnPreamble(WarningId MessageSeriesIdentifier, DateTimeOffset PublicationTime, CodeListValue NavwarnTypeGeneral)
{
    public ValueList<AffectedChartPublications> AffectedChartPublications { get; init; }

    public ValueList<Place> GeneralAreas { get; init; }

    public ValueList<Place> Localities { get; init; }

    public ValueList<LocalText> Titles { get; init; }

    public DateTimeOffset? CancellationDate { get; init; }

    public bool IntService { get; init; }
}

/// <summary>A <c>generalArea</c> or a <c>locality</c>.</summary>
public sealed record Place(ValueList<LocalText> Names, string? LocalityIdentifier = null);

/// <summary>Text in one language, named by its ISO 639-2/T code.</summary>
public sealed record LocalText(string Language, string Text);

/// <summary>A chart or publication that a warning concerns.</summary>
public sealed record AffectedChartPublications(string Language)
{
    public ChartAffected? ChartAffected { get; init; }

    public string? ChartPublicationIdentifier { get; init; }

    public string? InternationalChartAffected { get; init; }

    public string? PublicationAffected { get; init; }
}

/// <summary>A national chart, by number and edition.</summary>
public sealed record ChartAffected(string ChartNumber, DateOnly EditionDate, string? ChartPlanNumber = null, DateOnly? LastNoticeDate = null);
