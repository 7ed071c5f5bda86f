using System.Text.Json.Serialization;
using S124.Adapters.Protocol;

namespace S124.Adapters;

/// <summary>
/// Identifies a navigational warning or a bulletin. <see cref="Weather"/> makes the id of an S-412 weather warning.
/// </summary>
/// <param name="Scope"><c>local</c>, <c>coastal</c>, <c>sub-area</c> or <c>navarea</c>.</param>
[JsonConverter(typeof(MessageIdConverter))]
public sealed record MessageId(
    string Agency,
    string Series,
    int Year,
    int Number,
    string? Scope = null,
    string? Mrn = null
)
{
    internal const string WeatherProduct = "S-412";

    /// <summary>The <c>weatherWarningNumber</c> of an S-412 warning, and null for S-124.</summary>
    public string? WeatherNumber { get; private init; }

    /// <summary><c>S-124</c> or <c>S-412</c>.</summary>
    public string Product => WeatherNumber is null ? "S-124" : WeatherProduct;

    /// <summary>
    /// The id of an S-412 warning. It has no agency, series, year or whole number: those are empty or 0, and are not
    /// sent.
    /// </summary>
    /// <param name="number">Its <c>weatherWarningNumber</c>, as the dataset writes it.</param>
    public static MessageId Weather(string number) =>
        new("", "", 0, 0) { WeatherNumber = number ?? throw new ArgumentNullException(nameof(number)) };
}
