using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads the information types: the preamble, References and SpatialQuality.</summary>
internal static class InformationReader
{
    public static NavwarnPreamble? Preamble(this ReadContext context, Element element)
    {
        var id = context.Identifier(context.Required(element, "messageSeriesIdentifier"));
        if (id is null)
        {
            context.RefuseForLastNote("The dataset does not say which warning it is.");
        }

        var published = context.Instant(context.Required(element, "publicationTime"));
        if (published is null)
        {
            context.RefuseForLastNote("The dataset does not say when it was issued.");
        }

        if (id is null || published is null)
        {
            return null;
        }

        context.Required(element, "generalArea");
        var subject = context.OpenValue(context.Required(element, "navwarnTypeGeneral")) ?? CodeListValue.Other("");
        return new(id, published.Value, subject)
        {
            AffectedChartPublications = context.Each(element, "affectedChartPublications", Publication),
            GeneralAreas = context.Each(element, "generalArea", Place),
            Localities = context.Each(element, "locality", Place),
            Titles = context.Each(element, "navwarnTitle", LocalText),
            CancellationDate = context.Instant(context.Child(element, "cancellationDate")),
            IntService = context.Boolean(context.Required(element, "intService")) ?? false,
        };
    }

    /// <summary>
    /// A bulletin ends what it omits (PS 9.3), so one whose list cannot be read whole is refused: a gap would hide a
    /// live warning.
    /// </summary>
    public static References? References(this ReadContext context, Element element, bool inBulletin)
    {
        const string Unreadable = "The bulletin's list of warnings in force cannot be read whole.";
        if (context.Enumeration<ReferenceCategory>(context.Required(element, "referenceCategory")) is not { } category)
        {
            if (inBulletin)
            {
                context.RefuseForLastNote(Unreadable);
            }

            return null;
        }

        var warnings = new List<WarningId>();
        foreach (var entry in element.All("messageSeriesIdentifier"))
        {
            if (context.Identifier(entry) is { } id)
            {
                warnings.Add(id);
            }
            else if (category == ReferenceCategory.InForce)
            {
                context.RefuseForLastNote(Unreadable);
            }
        }

        if (category == ReferenceCategory.InForce && Array.Find(element.Children, IsMisnamedEntry) is { } misnamed)
        {
            context.Refuse(
                misnamed,
                $"{Unreadable} It has {Quote.Of(misnamed.Name)} where messageSeriesIdentifier belongs."
            );
        }

        var noMessageOnHand = context.Boolean(context.Required(element, "noMessageOnHand")) ?? false;
        return new(category, [.. warnings], noMessageOnHand);
    }

    public static SpatialQuality Quality(this ReadContext context, Element element)
    {
        if (context.Qualities.TryGetValue(element, out var known))
        {
            return known;
        }

        var method = element.Child("qualityOfHorizontalMeasurement");
        var uncertainty = element
            .Child("spatialAccuracy")
            ?.Child("horizontalPositionUncertainty")
            ?.Child("uncertaintyFixed");
        var quality = new SpatialQuality(
            context.Enumeration<QualityOfHorizontalMeasurement>(method),
            context.Decimal(uncertainty)
        );
        context.Qualities[element] = quality;
        return quality;
    }

    /// <summary>Before 2.0.0 the language was optional, and its absence meant English.</summary>
    public static string Language(this ReadContext context, Element element) =>
        context.Required(element, "language")?.Value ?? "eng";

    public static LocalText? LocalText(this ReadContext context, Element element) =>
        (context.Required(element, "text") ?? element.Child("headline")) is { } text
            ? new(context.Language(element), text.Text)
            : null;

    private static bool IsMisnamedEntry(Element element) =>
        element.Name != "messageSeriesIdentifier" && element.Child("warningNumber") is not null;

    private static WarningId? Identifier(this ReadContext context, Element? element)
    {
        if (element is null)
        {
            return null;
        }

        // Reading stops at the first faulty value, so that the last deviation is the cause of a refusal.
        if (
            context.Required(element, "agencyResponsibleForProduction") is not { } agency
            || context.Required(element, "nameOfSeries") is not { } series
        )
        {
            return null;
        }

        if (
            context.Integer(context.Required(element, "year")) is not { } year
            || context.Integer(context.Required(element, "warningNumber")) is not { } number
        )
        {
            return null;
        }

        if (context.Enumeration<WarningType>(context.Required(element, "warningType")) is not { } type)
        {
            return null;
        }

        // An element of the present name is preferred to one of an older name.
        var mrn = element.Child("interoperabilityIdentifier") ?? context.Child(element, "interoperabilityIdentifier");
        return new(agency.Text, series.Text, year, number, type)
        {
            Mrn = mrn?.Value,
            Nationality = context.Child(element, "nationality")?.Text,
        };
    }

    private static Place Place(ReadContext context, Element element) =>
        new(context.Each(element, "locationName", LocalText), element.Child("localityIdentifier")?.Value);

    private static AffectedChartPublications Publication(ReadContext context, Element element) =>
        new(context.Language(element))
        {
            ChartAffected = element.Child("chartAffected") is { } chart ? Chart(context, chart) : null,
            ChartPublicationIdentifier = element.Child("chartPublicationIdentifier")?.Value,
            InternationalChartAffected = element.Child("internationalChartAffected")?.Text,
            PublicationAffected = element.Child("publicationAffected")?.Text,
        };

    private static ChartAffected? Chart(ReadContext context, Element element)
    {
        if (
            context.Required(element, "chartNumber") is not { } number
            || context.Date(context.Required(element, "editionDate")) is not { } editionDate
        )
        {
            return null;
        }

        var lastNoticeDate = context.Date(element.Child("lastNoticeDate"));
        return new(number.Text, editionDate, element.Child("chartPlanNumber")?.Text, lastNoticeDate);
    }
}
