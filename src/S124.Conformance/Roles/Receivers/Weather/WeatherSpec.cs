using S124.Catalogue;
using S124.Conformance.Core;
using S124.Geometry;
using S124.Model;
using S124.Weather;

namespace S124.Conformance.Roles.Receivers.Weather;

/// <summary>
/// A weather warning as a scenario states it, in simulated time. Its period is from its issue until it expires, unless
/// given.
/// </summary>
/// <param name="Kind">One of <see cref="Kinds"/>.</param>
internal sealed record WeatherSpec(
    string Number,
    string Kind,
    DateTimeOffset Issued,
    DateTimeOffset Expires,
    ValueList<Shape> Places
)
{
    /// <summary>The four types of the guide (3.2 to 3.5), each with its mandatory listed value.</summary>
    private static readonly Dictionary<string, (string Type, string? Attribute, string Text)> Types = new()
    {
        ["ice accretion"] = ("IceAccretionWarning", "iceAccretionRate", "ICE ACCRETION EXPECTED."),
        ["restricted visibility"] = ("RestrictedVisibilityWarning", null, "VISIBILITY LESS THAN 0.5 NM IN FOG."),
        ["wave height"] = (
            "SignificantWaveHeightWarning",
            "significantWaveHeightWarningThreshold",
            "HIGH SEAS EXPECTED."
        ),
        ["thunderstorm"] = ("ThunderstormWarning", null, "THUNDERSTORMS WITH SQUALLS."),
    };

    public static IReadOnlyCollection<string> Kinds => Types.Keys;

    public DateTimeOffset From { get; init; } = Issued;

    public DateTimeOffset Until { get; init; } = Expires;

    public DateTimeOffset NextUpdate { get; init; } = Expires;

    public static string Known(string kind) =>
        Types.ContainsKey(kind)
            ? kind
            : throw new ScenarioException(
                $"'{kind}' is not a kind of weather warning. The kinds are: {string.Join(", ", Kinds)}."
            );

    /// <summary>One dataset with these warnings.</summary>
    public static byte[] Write(string name, IReadOnlyList<WeatherWarning> warnings)
    {
        var issued = DateOnly.FromDateTime(warnings.Max(warning => warning.Issued)!.Value.UtcDateTime);
        return WeatherWriter.Write(new DatasetIdentification(name, "Test data, not for navigation", issued), warnings);
    }

    /// <param name="time">Gives the time to write for a simulated one.</param>
    public WeatherWarning Compose(Func<DateTimeOffset, DateTimeOffset> time)
    {
        var (type, listed, text) = Types[Kind];
        return new WeatherWarning(
            type,
            [
                new("fixedDateRange", null, [.. Edge("Start", time(From)), .. Edge("End", time(Until))]),
                new(
                    "weatherWarningMessage",
                    null,
                    [new("information", null, [new("language", "eng"), new("text", text)])]
                ),
                new("issueDate", time(Issued)),
                new("weatherWarningNumber", Number),
                new("cancellationDate", time(Expires)),
                new("nextUpdateDateTime", time(NextUpdate)),
                .. listed is null ? [] : new[] { new AttributeValue(listed, Second(listed)) },
            ],
            Places
        );
    }

    private static AttributeValue[] Edge(string which, DateTimeOffset time) =>
        [
            new($"date{which}", TruncatedDate.Of(DateOnly.FromDateTime(time.UtcDateTime))),
            new($"timeOfDay{which}", TimeOnly.FromDateTime(time.UtcDateTime)),
        ];

    private static ListedValue Second(string attribute) => WeatherProduct.Catalogue.Attributes[attribute].Values[1];
}
