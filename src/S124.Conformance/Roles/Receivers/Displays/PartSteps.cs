using Reqnroll;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>Warnings that are spelt out part by part.</summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class PartSteps(
    IssueLog issueLog,
    MessageSpecReader specReader,
    DatasetComposer composer,
    ReceiverLink link,
    VoyageClock clock
)
{
    private const string Translation = "saying in ";
    private const string PlainText = "HAZARDOUS OPERATIONS IN PROGRESS.";

    [StepDefinition(
        $@"^({Series.Pattern}) issues (\d+/\d\d)((?:, [a-z].*,)?) on ({VoyageClock.Pattern}) in these parts:$"
    )]
    [StepForm(
        "NAVAREA I issues 41/26 on 1 March in these parts:",
        "A row for each part, with the column `place` and any of `affecting` (a place), `labelled`, `saying`, "
            + "`saying in fra` (or another language), `active` (periods, separated by semicolons) and "
            + "`feature` (the identifiers of chart features, separated by semicolons). The ship gets it at once."
    )]
    public void Issue(string series, string number, string clauses, string time, Table table)
    {
        Columns.Check(
            table,
            required: ["place"],
            optional: ["affecting", "labelled", "saying", "active", "feature", .. table.Header.Where(IsTranslation)]
        );
        clock.AdvanceTo(time);
        var name = issueLog.Read(number, issueLog.Named(series))[0];
        var plain = composer.Compose(
            specReader.Read(name, MessageSpecReader.Clauses(clauses.TrimEnd(','))) with
            {
                Text = PlainText,
            }
        );
        var message = plain with
        {
            Dataset = plain.Dataset with { Parts = [.. table.Rows.Select(row => Part(name, row))] },
        };
        issueLog.Add(message);
        link.Deliver([message]);
    }

    private static bool IsTranslation(string column) => column.StartsWith(Translation, StringComparison.Ordinal);

    /// <summary>The languages keep the order of the columns.</summary>
    private static IEnumerable<LocalText> Texts(DataTableRow row) =>
        row.Where(cell => (cell.Key == "saying" || IsTranslation(cell.Key)) && cell.Value.Length > 0)
            .Select(cell => new LocalText(cell.Key == "saying" ? "eng" : cell.Key[Translation.Length..], cell.Value))
            .DefaultIfEmpty(new LocalText("eng", PlainText));

    private NavwarnPart Part(WarningName name, DataTableRow row)
    {
        var places = row["place"] == "nowhere" ? [] : row["place"].Split(" and ");
        ValueList<Shape> geometry = [.. places.Select(PlaceReader.Read)];
        var anchor = geometry.SelectMany(shape => shape.Positions).Select(at => new PointShape(at)).FirstOrDefault();
        ValueList<NavwarnAreaAffected> affected = row.Cell("affecting") is { } area
            ? [new NavwarnAreaAffected([PlaceReader.Read(area)])]
            : [];
        ValueList<TextPlacement> labels = row.Cell("labelled") is { } text ? [Label(text, anchor)] : [];
        var periods = row.Cell("active")?.Split("; ") ?? [];
        var features = row.Cell("feature")?.Split("; ") ?? [];
        return new NavwarnPart
        {
            FeatureReferences = [.. features.Select(feature => new FeatureReference([], [feature]))],
            Information = [.. Texts(row)],
            Geometry = geometry,
            AreasAffected = affected,
            TextPlacements = labels,
            FixedDateRanges = [.. periods.Select(period => Range(name, period))],
        };
    }

    private static TextPlacement Label(string text, PointShape? anchor) =>
        new(text, 45, 5, false, anchor ?? throw new ScenarioException("A label needs a place."));

    private FixedDateRange Range(WarningName name, string period)
    {
        const string Onwards = " onwards";
        if (period.EndsWith(Onwards, StringComparison.Ordinal))
        {
            var start = period[..^Onwards.Length];
            return Range(name, $"{start} to {start}") with { DateEnd = null, TimeOfDayEnd = null };
        }

        return specReader.Read(name, [KeyValuePair.Create("active", period)]).Active!;
    }
}
