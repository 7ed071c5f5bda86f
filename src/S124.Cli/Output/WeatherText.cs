using S124.Catalogue;
using S124.Model;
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

    /// <summary>Its type, and how severe it is.</summary>
    public static string Kind(WeatherWarning warning) =>
        string.Join(
            ", ",
            warning
                .Attributes.Select(attribute => (attribute.Value as ListedValue)?.Label)
                .OfType<string>()
                .Prepend(warning.Definition.IsAbstract ? warning.Type : warning.Definition.Name)
        );

    private static IEnumerable<string> Lines(WeatherWarning warning) =>
        [
            Quote.Plain($"{warning.Number}: {Kind(warning)} (S-412)".ReplaceLineEndings(" ")),
            .. DatasetText.Rows("MRN", Each(warning, "interoperabilityIdentifier").Select(Text)),
            .. DatasetText.Rows("Issued", Text(warning.Issued)),
            .. DatasetText.Rows(
                "Period",
                warning is { PeriodStart: { } start, PeriodEnd: { } end }
                    ? [$"{Text(start)} to {Text(end)}"]
                    : Each(warning, "fixedDateRange").Select(Text)
            ),
            .. DatasetText.Rows("Next update", Text(warning.NextUpdate)),
            .. DatasetText.Rows("Ends", Text(warning.CancellationDate)),
            .. DatasetText.Rows(
                "Text",
                Each(warning, "weatherWarningMessage").SelectMany(message => message.Parts).Select(Text)
            ),
            .. DatasetText.Rows(
                "Wind speed",
                Each(warning, "maximumWindSpeed").SelectMany(speed => speed.Parts).Select(Text)
            ),
            .. DatasetText.Rows("Provider", warning.Provider.Select(Text)),
            .. DatasetText.Rows("Geometry", warning.Geometry.Select(DatasetText.Text)),
        ];

    private static IEnumerable<AttributeValue> Each(WeatherWarning warning, string code) =>
        warning.Attributes.Where(attribute => attribute.Code == code);

    private static string? Text(DateTimeOffset? time) => time is { } known ? DatasetText.Text(known) : null;

    private static string Text(AttributeValue attribute) =>
        attribute.Value is not { } value ? Text(attribute.Parts, attribute.Code == "information" ? " " : ", ")
        : attribute.Code == "language" ? $"[{value}]"
        : WeatherJson.Text(value);

    private static string Text(ValueList<AttributeValue> parts, string between) =>
        string.Join(between, parts.Select(Text));
}
