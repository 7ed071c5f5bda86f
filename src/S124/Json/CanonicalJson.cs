using System.Globalization;
using System.Text.Json.Nodes;
using S124.Geometry;
using S124.Model;

namespace S124.Json;

/// <summary>
/// A dataset as the JSON of the <c>read</c> operation (docs/reader.md). Attributes have the feature catalogue's names,
/// and what is absent is left out.
/// </summary>
internal static class CanonicalJson
{
    public static JsonObject Of(Dataset dataset) =>
        Fields(
            ("identification", Of(dataset.Identification)),
            ("preamble", Of(dataset.Preamble)),
            ("references", List(dataset.References, Of)),
            ("parts", List(dataset.Parts, Of))
        );

    private static JsonObject Of(DatasetIdentification header) =>
        Fields(
            ("datasetFileIdentifier", header.FileIdentifier),
            ("datasetTitle", header.Title),
            ("datasetReferenceDate", Text(header.ReferenceDate)),
            ("datasetLanguage", header.Language),
            ("datasetAbstract", header.Abstract),
            ("datasetTopicCategory", List(header.TopicCategories, topic => topic))
        );

    private static JsonObject Of(NavwarnPreamble preamble) =>
        Fields(
            ("messageSeriesIdentifier", Of(preamble.MessageSeriesIdentifier)),
            ("publicationTime", Text(preamble.PublicationTime)),
            ("cancellationDate", Text(preamble.CancellationDate)),
            ("navwarnTypeGeneral", Of(preamble.NavwarnTypeGeneral)),
            ("intService", preamble.IntService),
            ("navwarnTitle", List(preamble.Titles, Of)),
            ("generalArea", List(preamble.GeneralAreas, Of)),
            ("locality", List(preamble.Localities, Of)),
            ("affectedChartPublications", List(preamble.AffectedChartPublications, Of))
        );

    private static JsonObject Of(WarningId id) =>
        Fields(
            ("agencyResponsibleForProduction", id.Agency),
            ("nameOfSeries", id.Series),
            ("year", id.Year),
            ("warningNumber", id.Number),
            ("warningType", (int)id.Type),
            ("interoperabilityIdentifier", id.Mrn),
            ("nationality", id.Nationality)
        );

    private static JsonObject Of(LocalText text) => Fields(("language", text.Language), ("text", text.Text));

    private static JsonObject Of(Place place) =>
        Fields(("localityIdentifier", place.LocalityIdentifier), ("locationName", List(place.Names, Of)));

    private static JsonObject Of(AffectedChartPublications publication) =>
        Fields(
            ("language", publication.Language),
            ("chartAffected", publication.ChartAffected is { } chart ? Of(chart) : null),
            ("chartPublicationIdentifier", publication.ChartPublicationIdentifier),
            ("internationalChartAffected", publication.InternationalChartAffected),
            ("publicationAffected", publication.PublicationAffected)
        );

    private static JsonObject Of(ChartAffected chart) =>
        Fields(
            ("chartNumber", chart.ChartNumber),
            ("chartPlanNumber", chart.ChartPlanNumber),
            ("editionDate", Text(chart.EditionDate)),
            ("lastNoticeDate", Text(chart.LastNoticeDate))
        );

    private static JsonObject Of(References references) =>
        Fields(
            ("referenceCategory", (int)references.Category),
            ("noMessageOnHand", references.NoMessageOnHand),
            ("messageSeriesIdentifier", List(references.Warnings, Of))
        );

    private static JsonObject Of(NavwarnPart part) =>
        Fields(
            ("warningInformation", WarningInformation(part)),
            ("restriction", (int?)part.Restriction),
            ("fixedDateRange", List(part.FixedDateRanges, Of)),
            ("featureName", List(part.FeatureNames, Of)),
            ("featureReference", List(part.FeatureReferences, Of)),
            ("geometry", List(part.Geometry, Of)),
            ("areasAffected", List(part.AreasAffected, area => Fields(("geometry", List(area.Geometry, Of))))),
            ("textPlacements", List(part.TextPlacements, Of))
        );

    private static JsonObject WarningInformation(NavwarnPart part) =>
        Fields(("information", List(part.Information, Of)), ("navwarnTypeDetails", List(part.NavwarnTypeDetails, Of)));

    private static JsonObject Of(FeatureName name) =>
        Fields(("language", name.Language), ("name", name.Name), ("nameUsage", (int?)name.NameUsage));

    private static JsonObject Of(FixedDateRange range) =>
        Fields(
            ("dateStart", Text(range.DateStart)),
            ("timeOfDayStart", Text(range.TimeOfDayStart)),
            ("dateEnd", Text(range.DateEnd)),
            ("timeOfDayEnd", Text(range.TimeOfDayEnd))
        );

    private static JsonObject Of(FeatureReference reference) =>
        Fields(
            ("atoNNumber", List(reference.AtoNNumbers, number => number)),
            ("interoperabilityIdentifier", List(reference.InteroperabilityIdentifiers, identifier => identifier))
        );

    private static JsonObject Of(TextPlacement label) =>
        Fields(
            ("text", label.Text),
            ("textOffsetBearing", label.TextOffsetBearing),
            ("textOffsetDistance", label.TextOffsetDistance),
            ("textRotation", label.TextRotation),
            ("scaleMinimum", label.ScaleMinimum),
            ("geometry", new JsonArray(Of(label.Geometry)))
        );

    private static JsonNode? Of(CodeListValue value) =>
        value switch
        {
            { Code: { } code } => (JsonNode)code,
            { OtherText: null or "" } => null,
            _ => (JsonNode)$"other: {value.OtherText}",
        };

    public static JsonObject Of(Shape shape) =>
        Fields(
            shape switch
            {
                PointShape point => ("point", Of(point.Position)),
                CurveShape curve => ("curve", List(curve.Segments, Of)),
                SurfaceShape surface => ("surface", Rings(surface)),
                _ => throw new ArgumentOutOfRangeException(nameof(shape)),
            },
            ("qualityOfHorizontalMeasurement", (int?)shape.Quality?.QualityOfHorizontalMeasurement),
            ("uncertaintyFixed", (double?)shape.Quality?.UncertaintyFixed)
        );

    private static JsonObject Rings(SurfaceShape surface) =>
        Fields(
            ("exterior", List(surface.Exterior.Segments, Of)),
            ("holes", List(surface.Holes, hole => List(hole.Segments, Of)))
        );

    private static JsonObject Of(Segment segment) =>
        segment switch
        {
            RhumbLine line => Fields(("line", List(line.Positions, Of))),
            GeodesicLine line => Fields(("geodesic", List(line.Positions, Of))),
            ArcByPoints arc => Fields(("arc", new JsonArray(Of(arc.Start), Of(arc.Through), Of(arc.End)))),
            ArcByCentre arc => Fields(
                ("centre", Of(arc.Centre)),
                ("radius", arc.RadiusMetres),
                ("startAngle", arc.StartBearing),
                ("angularDistance", arc.Sweep)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(segment)),
        };

    private static JsonObject Of(Position position) => Fields(("lat", position.Latitude), ("lon", position.Longitude));

    public static string? Text(DateTimeOffset? time) =>
        time?.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);

    public static string? Text(DateOnly? date) => date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    public static string? Text(TimeOnly? time) => time?.ToString("HH:mm:ss.FFFFFFF'Z'", CultureInfo.InvariantCulture);

    private static string? Text(TruncatedDate? date) => date?.ToString();

    private static JsonArray? List<T>(ValueList<T> items, Func<T, JsonNode?> convert) =>
        items.Count == 0 ? null : [.. items.Select(convert)];

    private static JsonObject Fields(params (string Name, JsonNode? Value)[] fields) =>
        new(
            fields.Where(field => field.Value is not null).Select(field => KeyValuePair.Create(field.Name, field.Value))
        );
}
