using S124.Catalogue;
using S124.Gml;
using S124.Model;
using S124.Xml;
using static S124.Cli.Output.TextRows;

namespace S124.Cli.Output;

/// <summary>A dataset for a person to read, with labels in place of codes.</summary>
internal static class DatasetText
{
    public static IEnumerable<string> Lines(Dataset dataset, Edition edition) =>
        [
            Quote.Plain($"{dataset.Id}: {Label("warningType", (int)dataset.Id.Type)} (Edition {edition.Name})"),
            .. Preamble(dataset.Preamble),
            .. dataset.References.SelectMany(References),
            .. dataset.Parts.SelectMany((part, index) => Part(part).Prepend($"Part {index + 1}").Prepend("")),
        ];

    private static IEnumerable<string> Preamble(NavwarnPreamble preamble) =>
        [
            .. Rows("Agency", Agency(preamble.MessageSeriesIdentifier)),
            .. Rows("MRN", preamble.MessageSeriesIdentifier.Mrn),
            .. Rows("Published", Time(preamble.PublicationTime)),
            .. Rows("Ends", Time(preamble.CancellationDate)),
            .. Rows("Service", preamble.IntService ? "international" : "national"),
            .. Rows("Subject", CodeList.NavwarnTypeGeneral.LabelOf(preamble.NavwarnTypeGeneral)),
            .. Rows("Title", preamble.Titles.Select(Text)),
            .. Rows("Area", preamble.GeneralAreas.Select(Text)),
            .. Rows("Locality", preamble.Localities.Select(Text)),
            .. Rows("Chart", preamble.AffectedChartPublications.Select(Text)),
        ];

    private static IEnumerable<string> References(References references)
    {
        var heading = references.Category switch
        {
            ReferenceCategory.WarningCancellation => "Cancels",
            ReferenceCategory.InForce => "In force",
            _ => "Refers to",
        };
        var warnings = references.Warnings.Select(id => Join($"{id}", id.Mrn));
        return Rows(heading, references.NoMessageOnHand ? warnings.Prepend("no message on hand") : warnings);
    }

    private static IEnumerable<string> Part(NavwarnPart part) =>
        [
            .. Rows("Text", part.Information.Select(Text)),
            .. Rows("Details", part.NavwarnTypeDetails.Select(CodeList.NavwarnTypeDetails.LabelOf)),
            .. Rows("Restriction", Label("restriction", (int?)part.Restriction)),
            .. Rows("When", part.FixedDateRanges.Select(Text)),
            .. Rows("Name", part.FeatureNames.Select(name => Text(new LocalText(name.Language, name.Name)))),
            .. Rows("Feature", part.FeatureReferences.Select(Text)),
            .. Rows("Geometry", part.Geometry.Select(ShapeText.Of)),
            .. Rows("Affects", part.AreasAffected.SelectMany(area => area.Geometry).Select(ShapeText.Of)),
            .. Rows("Label", part.TextPlacements.Select(Text)),
        ];

    private static string Agency(WarningId id) => Join(id.Agency, id.Nationality);

    private static string Text(LocalText text) => $"[{text.Language}] {text.Text}";

    private static string Text(Place place) => Join([.. place.Names.Select(Text), place.LocalityIdentifier]);

    private static string Text(FeatureReference feature) =>
        Join([.. feature.AtoNNumbers, .. feature.InteroperabilityIdentifiers]);

    private static string Text(TextPlacement label) => $"{label.Text} at {ShapeText.Of(label.Geometry.Position)}";

    private static string Text(FixedDateRange range) =>
        Join(Limit("from", range.DateStart, range.TimeOfDayStart), Limit("until", range.DateEnd, range.TimeOfDayEnd));

    /// <summary>One end of a date range. Null where the range is open at that end.</summary>
    private static string? Limit(string word, TruncatedDate? date, TimeOnly? time) =>
        (date, time) switch
        {
            (null, null) => null,
            (_, null) => $"{word} {date}",
            (null, _) => $"{word} {time:HH:mm:ss} UTC",
            _ => $"{word} {date} {time:HH:mm:ss} UTC",
        };

    private static string Text(AffectedChartPublications publication)
    {
        var chartName = publication.ChartAffected is { } chart
            ? Join(chart.ChartNumber, chart.ChartPlanNumber, $"edition of {chart.EditionDate:yyyy-MM-dd}")
            : null;
        return Join(
            chartName,
            publication.InternationalChartAffected,
            publication.PublicationAffected,
            publication.ChartPublicationIdentifier
        );
    }
}
