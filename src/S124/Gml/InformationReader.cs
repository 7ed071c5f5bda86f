using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads the information types: the preamble, References and SpatialQuality.</summary>
internal static class InformationReader
{
    public static NavwarnPreamble? Preamble(this ReadContext reading, Element element)
    {
        var id = reading.Identifier(reading.Required(element, "messageSeriesIdentifier"));
        if (id is null)
        {
            reading.RefuseForLastNote("The dataset does not say which warning it is.");
        }

        var published = reading.Instant(reading.Required(element, "publicationTime"));
        if (published is null)
        {
            reading.RefuseForLastNote("The dataset does not say when it was issued.");
        }

        if (id is null || published is null)
        {
            return null;
        }

        reading.Required(element, "generalArea");
        return new(
            id,
            published.Value,
            reading.OpenValue(reading.Required(element, "navwarnTypeGeneral")) ?? CodeListValue.Other("")
        )
        {
            AffectedChartPublications = reading.Each(element, "affectedChartPublications", Publication),
            GeneralAreas = reading.Each(element, "generalArea", Place),
            Localities = reading.Each(element, "locality", Place),
            Titles = reading.Each(element, "navwarnTitle", LocalText),
            CancellationDate = reading.Instant(reading.Child(element, "cancellationDate")),
            IntService = reading.Boolean(reading.Required(element, "intService")) ?? false,
        };
    }

    /// <summary>A bulletin ends what it omits (PS 9.3), so one whose list cannot be read whole is refused: a gap would hide a live warning.</summary>
    public static References? References(this ReadContext reading, Element element, bool inBulletin)
    {
        const string Unreadable = "The bulletin's list of warnings in force cannot be read whole.";
        if (reading.Enumeration<ReferenceCategory>(reading.Required(element, "referenceCategory")) is not { } category)
        {
            if (inBulletin)
            {
                reading.RefuseForLastNote(Unreadable);
            }

            return null;
        }

        var warnings = new List<WarningId>();
        foreach (var entry in element.All("messageSeriesIdentifier"))
        {
            if (reading.Identifier(entry) is { } id)
            {
                warnings.Add(id);
            }
            else if (category == ReferenceCategory.InForce)
            {
                reading.RefuseForLastNote(Unreadable);
            }
        }

        if (category == ReferenceCategory.InForce && Array.Find(element.Children, IsMisnamedEntry) is { } misnamed)
        {
            reading.Refuse(
                misnamed,
                $"{Unreadable} It has {Quote.Of(misnamed.Name)} where messageSeriesIdentifier belongs."
            );
        }

        return new(category, [.. warnings], reading.Boolean(reading.Required(element, "noMessageOnHand")) ?? false);
    }

    public static SpatialQuality Quality(this ReadContext reading, Element element) =>
        reading.Qualities.GetValueOrDefault(element)
        ?? (
            reading.Qualities[element] = new(
                reading.Enumeration<QualityOfHorizontalMeasurement>(element.Child("qualityOfHorizontalMeasurement")),
                reading.Decimal(
                    element.Child("spatialAccuracy")?.Child("horizontalPositionUncertainty")?.Child("uncertaintyFixed")
                )
            )
        );

    /// <summary>Before 2.0.0 the language was optional, and its absence meant English.</summary>
    public static string Language(this ReadContext reading, Element element) =>
        reading.Required(element, "language")?.Value ?? "eng";

    public static LocalText? LocalText(this ReadContext reading, Element element) =>
        (reading.Required(element, "text") ?? element.Child("headline")) is { } text
            ? new(reading.Language(element), text.Text)
            : null;

    private static bool IsMisnamedEntry(Element element) =>
        element.Name != "messageSeriesIdentifier" && element.Child("warningNumber") is not null;

    private static WarningId? Identifier(this ReadContext reading, Element? element) =>
        element is not null
        && reading.Required(element, "agencyResponsibleForProduction") is { } agency
        && reading.Required(element, "nameOfSeries") is { } series
        && reading.Integer(reading.Required(element, "year")) is { } year
        && reading.Integer(reading.Required(element, "warningNumber")) is { } number
        && reading.Enumeration<WarningType>(reading.Required(element, "warningType")) is { } type
            ? new(agency.Text, series.Text, year, number, type)
            {
                Mrn = (
                    element.Child("interoperabilityIdentifier") ?? reading.Child(element, "interoperabilityIdentifier")
                )?.Value,
                Nationality = reading.Child(element, "nationality")?.Text,
            }
            : null;

    private static Place Place(ReadContext reading, Element element) =>
        new(reading.Each(element, "locationName", LocalText), element.Child("localityIdentifier")?.Value);

    private static AffectedChartPublications Publication(ReadContext reading, Element element) =>
        new(reading.Language(element))
        {
            ChartAffected = element.Child("chartAffected") is { } chart ? Chart(reading, chart) : null,
            ChartPublicationIdentifier = element.Child("chartPublicationIdentifier")?.Value,
            InternationalChartAffected = element.Child("internationalChartAffected")?.Text,
            PublicationAffected = element.Child("publicationAffected")?.Text,
        };

    private static ChartAffected? Chart(ReadContext reading, Element element) =>
        reading.Required(element, "chartNumber") is { } number
        && reading.Date(reading.Required(element, "editionDate")) is { } edition
            ? new(
                number.Text,
                edition,
                element.Child("chartPlanNumber")?.Text,
                reading.Date(element.Child("lastNoticeDate"))
            )
            : null;
}
