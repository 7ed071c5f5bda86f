using S124.Catalogue;
using S124.Geometry;
using S124.Model;

namespace S124.Weather;

/// <summary>
/// One feature of an S-412 dataset, which may hold several (guide 2.2). It holds whatever its type binds, so the table
/// alone defines the model.
/// </summary>
/// <param name="Type">Such as <c>ThunderstormWarning</c>.</param>
internal sealed record WeatherWarning(string Type, ValueList<AttributeValue> Attributes, ValueList<Shape> Geometry)
{
    /// <summary>The attributes of the DataProvider that it links to.</summary>
    public ValueList<AttributeValue> Provider { get; init; }

    /// <summary>How its geometry was guessed or partly left out, so that it may lie anywhere.</summary>
    public string? PlaceDoubt { get; init; }

    /// <summary>A type that the table lacks has what every warning has.</summary>
    public TypeDefinition Definition =>
        WeatherProduct.Catalogue.Types.GetValueOrDefault(Type) ?? WeatherProduct.Catalogue.Types["WeatherWarning"];

    public string Number => (this["weatherWarningNumber"] as string)?.Trim() ?? "";

    public DateTimeOffset? Issued =>
        this["issueDate"] is DateOnly day
            ? new DateTimeOffset(day, this["issueTime"] as TimeOnly? ?? TimeOnly.MinValue, TimeSpan.Zero)
            : this["issueDate"] as DateTimeOffset?;

    public DateTimeOffset? CancellationDate => this["cancellationDate"] as DateTimeOffset?;

    public DateTimeOffset? NextUpdate => this["nextUpdateDateTime"] as DateTimeOffset?;

    public DateTimeOffset? PeriodStart => InPeriod("dateStart", "timeOfDayStart");

    public DateTimeOffset? PeriodEnd => InPeriod("dateEnd", "timeOfDayEnd");

    /// <summary>Its message, English first.</summary>
    public IEnumerable<string> Texts =>
        PartsOf("weatherWarningMessage")
            .OrderBy(information => Find(information.Parts, "language")?.Value is not "eng")
            .Select(information => Find(information.Parts, "text")?.Value)
            .OfType<string>();

    private object? this[string code] => Find(Attributes, code)?.Value;

    private static AttributeValue? Find(ValueList<AttributeValue> attributes, string code) =>
        attributes.FirstOrDefault(attribute => attribute.Code == code);

    private ValueList<AttributeValue> PartsOf(string code) => Find(Attributes, code)?.Parts ?? [];

    private DateTimeOffset? InPeriod(string date, string time)
    {
        var period = PartsOf("fixedDateRange");
        if (Find(period, date)?.WholeDate is { } day && Find(period, time)?.Value is TimeOnly clock)
        {
            return new DateTimeOffset(day, clock, TimeSpan.Zero);
        }

        return null;
    }
}
