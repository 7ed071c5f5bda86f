using S124.Catalogue;
using S124.Weather;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>Weather warnings for a person to read, laid out as <see cref="DatasetText"/> lays out S-124.</summary>
internal static class WeatherText
{
    public static IEnumerable<string> Lines(IReadOnlyList<WeatherWarning> warnings) =>
        warnings.Count == 0
            ? ["An S-412 dataset with no warning."]
            : warnings.SelectMany(warning => Lines(warning).Prepend("")).Skip(1);

    /// <summary>The warning's type, and how severe it is.</summary>
    public static string Kind(WeatherWarning warning)
    {
        var type = warning.Definition.IsAbstract ? warning.Type : warning.Definition.Name;
        var listedValues = warning.Attributes.Select(attribute => attribute.Value).OfType<ListedValue>();
        return string.Join(", ", listedValues.Select(value => value.Label).Prepend(type));
    }

    private static IEnumerable<string> Lines(WeatherWarning warning) =>
        [
            Quote.Plain($"{warning.Number}: {Kind(warning)} (S-412)".ReplaceLineEndings(" ")),
            .. TextRows.Rows("MRN", Each(warning, "interoperabilityIdentifier").Select(Text)),
            .. TextRows.Rows("Issued", TextRows.Time(warning.Issued)),
            .. TextRows.Rows("Period", Periods(warning)),
            .. TextRows.Rows("Next update", TextRows.Time(warning.NextUpdate)),
            .. TextRows.Rows("Ends", TextRows.Time(warning.CancellationDate)),
            .. TextRows.Rows("Text", PartsOf(warning, "weatherWarningMessage")),
            .. TextRows.Rows("Wind speed", PartsOf(warning, "maximumWindSpeed")),
            .. TextRows.Rows("Provider", warning.Provider.Select(Text)),
            .. TextRows.Rows("Geometry", warning.Geometry.Select(ShapeText.Of)),
        ];

    private static IEnumerable<string> Periods(WeatherWarning warning) =>
        warning is { PeriodStart: { } start, PeriodEnd: { } end }
            ? [$"{TextRows.Time(start)} to {TextRows.Time(end)}"]
            : Each(warning, "fixedDateRange").Select(Text);

    private static IEnumerable<string> PartsOf(WeatherWarning warning, string code) =>
        Each(warning, code).SelectMany(attribute => attribute.Parts).Select(Text);

    private static IEnumerable<AttributeValue> Each(WeatherWarning warning, string code) =>
        warning.Attributes.Where(attribute => attribute.Code == code);

    private static string Text(AttributeValue attribute) =>
        attribute switch
        {
            { Value: null, Code: "information" } => string.Join(" ", attribute.Parts.Select(Text)),
            { Value: null } => string.Join(", ", attribute.Parts.Select(Text)),
            { Code: "language" } => $"[{attribute.Value}]",
            _ => WeatherJson.Text(attribute.Value),
        };
}
