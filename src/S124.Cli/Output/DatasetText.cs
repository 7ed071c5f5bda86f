using S124.Catalogue;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>A dataset for a person to read: labels for codes, and positions in degrees and minutes as warnings give them.</summary>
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
            .. Rows(
                "Agency",
                Join(preamble.MessageSeriesIdentifier.Agency, preamble.MessageSeriesIdentifier.Nationality)
            ),
            .. Rows("MRN", preamble.MessageSeriesIdentifier.Mrn),
            .. Rows("Published", Text(preamble.PublicationTime)),
            .. Rows("Ends", preamble.CancellationDate is { } end ? Text(end) : null),
            .. Rows("Service", preamble.IntService ? "international" : "national"),
            .. Rows("Subject", CodeList.NavwarnTypeGeneral.LabelOf(preamble.NavwarnTypeGeneral)),
            .. Rows("Title", preamble.Titles.Select(Text)),
            .. Rows("Area", preamble.GeneralAreas.Select(Text)),
            .. Rows("Locality", preamble.Localities.Select(Text)),
            .. Rows("Chart", preamble.AffectedChartPublications.Select(Text)),
        ];

    private static IEnumerable<string> References(References references) =>
        Rows(
            references.Category switch
            {
                ReferenceCategory.WarningCancellation => "Cancels",
                ReferenceCategory.InForce => "In force",
                _ => "Refers to",
            },
            references
                .Warnings.Select(id => Join($"{id}", id.Mrn))
                .Prepend(references.NoMessageOnHand ? "no message on hand" : null)
        );

    private static IEnumerable<string> Part(NavwarnPart part) =>
        [
            .. Rows("Text", part.Information.Select(Text)),
            .. Rows("Details", part.NavwarnTypeDetails.Select(CodeList.NavwarnTypeDetails.LabelOf)),
            .. Rows("Restriction", Label("restriction", (int?)part.Restriction)),
            .. Rows(
                "When",
                part.FixedDateRanges.Select(range =>
                    Join(
                        Text("from", range.DateStart, range.TimeOfDayStart),
                        Text("until", range.DateEnd, range.TimeOfDayEnd)
                    )
                )
            ),
            .. Rows("Name", part.FeatureNames.Select(name => Text(new LocalText(name.Language, name.Name)))),
            .. Rows(
                "Feature",
                part.FeatureReferences.Select(reference =>
                    Join([.. reference.AtoNNumbers, .. reference.InteroperabilityIdentifiers])
                )
            ),
            .. Rows("Geometry", part.Geometry.Select(Text)),
            .. Rows("Affects", part.AreasAffected.SelectMany(area => area.Geometry).Select(Text)),
            .. Rows("Label", part.TextPlacements.Select(label => $"{label.Text} at {Text(label.Geometry.Position)}")),
        ];

    public static IEnumerable<string> Rows(string heading, params IEnumerable<string?> values) =>
        values
            .OfType<string>()
            .SelectMany(value =>
                value.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            .Select((line, index) => $"  {(index == 0 ? heading : ""), -13}{Quote.Plain(line)}");

    private static string Join(params string?[] pieces) =>
        string.Join(", ", pieces.Where(piece => !string.IsNullOrEmpty(piece)));

    private static string? Label(string attribute, int? code) =>
        code is null ? null : FeatureCatalogue.BuiltIn.Attributes[attribute].ValueOf(code.Value)?.Label;

    public static string Text(DateTimeOffset time) => $"{time:yyyy-MM-dd HH:mm:ss} UTC";

    private static string Text(LocalText text) => $"[{text.Language}] {text.Text}";

    private static string Text(Place place) => Join([.. place.Names.Select(Text), place.LocalityIdentifier]);

    private static string? Text(string word, TruncatedDate? date, TimeOnly? time) =>
        date is null && time is null
            ? null
            : $"{word}{(date is null ? "" : $" {date}")}{(time is null ? "" : $" {time:HH:mm:ss} UTC")}";

    private static string Text(AffectedChartPublications publication) =>
        Join(
            publication.ChartAffected is { } chart
                ? Join(chart.ChartNumber, chart.ChartPlanNumber, $"edition of {chart.EditionDate:yyyy-MM-dd}")
                : null,
            publication.InternationalChartAffected,
            publication.PublicationAffected,
            publication.ChartPublicationIdentifier
        );

    public static string Text(Shape shape) =>
        string.Join(
            '\n',
            shape switch
            {
                PointShape point => Text(point.Position),
                CurveShape curve => Outline("curve", curve),
                SurfaceShape surface => string.Join(
                    '\n',
                    surface
                        .Holes.Select(hole => Outline("less the hole", hole))
                        .Prepend(Outline("area", surface.Exterior))
                ),
                _ => "",
            },
            Join(
                Label("qualityOfHorizontalMeasurement", (int?)shape.Quality?.QualityOfHorizontalMeasurement),
                shape.Quality?.UncertaintyFixed is { } metres ? $"within {metres} m" : null
            )
        );

    private static string Outline(string what, CurveShape curve) =>
        $"{what}: {string.Join("\nthen ", curve.Segments.Select(Text))}";

    private static string Text(Segment segment) =>
        segment switch
        {
            RhumbLine line => $"line joining\n{Text(line.Positions)}",
            GeodesicLine line => $"geodesic joining\n{Text(line.Positions)}",
            ArcByPoints arc => $"arc through\n{Text([arc.Start, arc.Through, arc.End])}",
            ArcByCentre { Sweep: 360 or -360 } circle => $"circle of radius {Radius(circle)}",
            ArcByCentre arc =>
                $"arc of radius {Radius(arc)}, {Math.Abs(arc.Sweep)}° {(arc.Sweep < 0 ? "anticlockwise" : "clockwise")} from {arc.StartBearing:000.#}°",
            _ => "",
        };

    private static string Radius(ArcByCentre arc) =>
        $"{arc.RadiusMetres:0.#} m ({arc.RadiusMetres / Wgs84.NauticalMile:0.##} NM) about {Text(arc.Centre)}";

    private static string Text(ValueList<Position> positions) =>
        string.Join('\n', positions.Select(Text).Chunk(3).Select(row => Join(row)));

    private static string Text(Position position) =>
        $"{Angle(position.Latitude, "00", 'N', 'S')} {Angle(position.Longitude, "000", 'E', 'W')}";

    private static string Angle(double degrees, string digits, char positive, char negative)
    {
        var (whole, thousandths) = Math.DivRem((int)Math.Round(Math.Abs(degrees) * 60_000), 60_000);
        return $"{whole.ToString(digits, System.Globalization.CultureInfo.InvariantCulture)}-{thousandths / 1000.0:00.000}{(degrees < 0 ? negative : positive)}";
    }
}
