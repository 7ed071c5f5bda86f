namespace S124.Model;

/// <summary>Who issued a warning, when, and about which waters. Times are UTC.</summary>
/// <param name="MessageSeriesIdentifier">Which warning it is.</param>
/// <param name="PublicationTime">When it was issued.</param>
/// <param name="NavwarnTypeGeneral">Its subject, from <see cref="Catalogue.CodeList.NavwarnTypeGeneral"/>.</param>
public sealed record NavwarnPreamble(
    WarningId MessageSeriesIdentifier,
    DateTimeOffset PublicationTime,
    CodeListValue NavwarnTypeGeneral
)
{
    /// <summary>The charts and publications that it concerns.</summary>
    public ValueList<AffectedChartPublications> AffectedChartPublications { get; init; }

    /// <summary>The broad region, such as a sea. A valid dataset has at least one.</summary>
    public ValueList<Place> GeneralAreas { get; init; }

    /// <summary>Places within the general areas.</summary>
    public ValueList<Place> Localities { get; init; }

    /// <summary>The <c>navwarnTitle</c>, in each language.</summary>
    public ValueList<LocalText> Titles { get; init; }

    /// <summary>When it ends by itself (PS 9.3); null when only a later dataset can end it.</summary>
    public DateTimeOffset? CancellationDate { get; init; }

    /// <summary>Whether it is part of the international service, and so has to be in English (PS 4.4).</summary>
    public bool IntService { get; init; }
}

/// <summary>A <c>generalArea</c> or a <c>locality</c>.</summary>
/// <param name="Names">Its name, in each language.</param>
/// <param name="LocalityIdentifier">Its Maritime Resource Name.</param>
public sealed record Place(ValueList<LocalText> Names, string? LocalityIdentifier = null);

/// <summary>Text in one language.</summary>
/// <param name="Language">A code of ISO 639-2/T, such as <c>eng</c>.</param>
/// <param name="Text">The text as written, white space included.</param>
public sealed record LocalText(string Language, string Text);
