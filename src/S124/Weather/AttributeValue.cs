using S124.Catalogue;
using S124.Model;

namespace S124.Weather;

/// <summary>One attribute of an object, as the catalogue's table describes it.</summary>
/// <param name="Value">
/// A text, the <see cref="ListedValue"/> of an enumeration, or a date or time in UTC. Null for a complex attribute.
/// </param>
/// <param name="Parts">What a complex attribute holds.</param>
internal sealed record AttributeValue(string Code, object? Value, ValueList<AttributeValue> Parts = default)
{
    /// <summary>The value, if it is a truncated date with nothing left out.</summary>
    public DateOnly? WholeDate =>
        Value is TruncatedDate { Year: { } year, Month: { } month, Day: { } day }
            ? new DateOnly(year, month, day)
            : null;
}
