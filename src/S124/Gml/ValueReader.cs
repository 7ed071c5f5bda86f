using System.Globalization;
using S124.Catalogue;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads simple values (PS 5.4.1). An absent element gives null; so does a bad value, which is noted.</summary>
internal static class ValueReader
{
    private const string OtherPrefix = "other:";

    public static int? Integer(this ReadContext reading, Element? element) =>
        element is null ? null : Whole(element.Value) ?? reading.Bad<int>(element, "a whole number of 32 bits");

    public static decimal? Decimal(this ReadContext reading, Element? element) =>
        element is null ? null
        : decimal.TryParse(element.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : reading.Bad<decimal>(element, "a number");

    public static bool? Boolean(this ReadContext reading, Element? element)
    {
        switch (element?.Value)
        {
            case null:
                return null;
            case "true" or "1":
                return true;
            case "false" or "0":
                return false;
            case var text when bool.TryParse(text, out var value):
                reading.Note(
                    DeviationKind.BadValue,
                    element,
                    $"{element.Name} is {Quote.Of(text)}, which is read as if in lower case.",
                    text,
                    "true or false"
                );
                return value;
            default:
                return reading.Bad<bool>(element, "true or false");
        }
    }

    public static DateTimeOffset? Instant(this ReadContext reading, Element? element) =>
        element is null
            ? null
            : reading.Timed(
                element,
                Temporal.Instant(element.Value, out var form),
                form,
                "a time such as 2026-04-28T09:10:00Z"
            );

    public static DateOnly? Date(this ReadContext reading, Element? element) =>
        element is null
            ? null
            : reading.Timed(element, Temporal.Date(element.Value, out var form), form, "a date such as 2026-04-28");

    public static TimeOnly? Time(this ReadContext reading, Element? element) =>
        element is null
            ? null
            : reading.Timed(element, Temporal.Time(element.Value, out var form), form, "a time such as 09:10:00Z");

    /// <summary>The schema wraps the value in an element that names its form. IHO's test data gives it bare.</summary>
    public static TruncatedDate? Truncated(this ReadContext reading, Element? element)
    {
        var holder = element?.Children.FirstOrDefault() ?? element;
        return holder is null
            ? null
            : reading.Timed(
                holder,
                Temporal.Truncated(holder.Value, out var form),
                form,
                "a whole or partial date such as 2026-04-28"
            );
    }

    public static T? Enumeration<T>(this ReadContext reading, Element? element)
        where T : struct, Enum
    {
        if (element is null)
        {
            return null;
        }

        return reading.Listed(element) is { } code
            ? (T)(object)code
            : reading.Bad<T>(element, "a value that Edition 2.0.0 lists");
    }

    /// <summary>A value of an enumeration of any catalogue.</summary>
    public static ListedValue? Enumeration(this ReadContext reading, Element element, AttributeDefinition attribute) =>
        (reading.Listed(element, attribute) ?? reading.Bad<int>(element, "a listed value")) is { } code
            ? attribute.ValueOf(code)
            : null;

    /// <summary>A value of an open code list (PS 4.3.1). Words that are not listed are kept, whether or not they are marked as the producer's own.</summary>
    public static CodeListValue? OpenValue(this ReadContext reading, Element? element)
    {
        if (element is null)
        {
            return null;
        }

        if (reading.Listed(element) is { } code)
        {
            return CodeListValue.Listed(code);
        }

        var label = element.Value;
        if (label.StartsWith(OtherPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return CodeListValue.Other(label[OtherPrefix.Length..].TrimStart());
        }

        if (label == "")
        {
            return reading.Bad<CodeListValue>(element, "a listed value, or words that start with 'other:'");
        }

        reading.Note(
            DeviationKind.BadValue,
            element,
            $"{element.Name} is {Quote.Of(label)}, which is not listed. It is read as the producer's own value.",
            label,
            $"other: {label}"
        );
        return CodeListValue.Other(label);
    }

    /// <summary>The code rules over the label, since PS 4.3.1 says that the number represents the value.</summary>
    private static int? Listed(this ReadContext reading, Element element, AttributeDefinition? attribute = null)
    {
        attribute ??= FeatureCatalogue.BuiltIn.Attributes[element.Name];
        var (code, label) = (element.Attribute("code"), element.Value);
        var byLabel = attribute.ValueOf(label) ?? (Whole(label) is { } bare ? attribute.ValueOf(bare) : null);
        var byCode = Whole(code) is { } number ? attribute.ValueOf(number) : null;
        var value = byCode ?? byLabel;
        if (value is not null && code is null)
        {
            reading.Note(
                DeviationKind.MissingCode,
                element,
                $"{element.Name} has no code. {Quote.Of(label)} is read as {value.Code}.",
                label,
                $"code=\"{value.Code}\""
            );
        }
        else if (value is not null && !ReferenceEquals(byCode, byLabel))
        {
            var message =
                $"{element.Name} has the code {Quote.Of(code)} and the label {Quote.Of(label)}. It is read as {value.Code}, {value.Label}.";
            reading.Note(
                DeviationKind.CodeAndLabelDisagree,
                element,
                message,
                $"{code} {label}",
                $"{value.Code} {value.Label}"
            );
        }

        return value?.Code;
    }

    private static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static T? Timed<T>(this ReadContext reading, Element element, T? value, TimeForm form, string wanted)
        where T : struct
    {
        if (value is null)
        {
            return reading.Bad<T>(element, wanted);
        }

        Note(TimeForm.Basic, DeviationKind.BasicFormatTime, "is in basic format, not in XML's");
        Note(TimeForm.NoZone, DeviationKind.TimeWithoutZone, "has no time zone, and is read as UTC");
        Note(TimeForm.Offset, DeviationKind.TimeNotUtc, "is not in UTC, and is converted");
        return value;

        void Note(TimeForm flag, DeviationKind kind, string what)
        {
            if ((form & flag) != 0)
            {
                reading.Note(kind, element, $"{element.Name} {Quote.Of(element.Value)} {what}.", element.Value, wanted);
            }
        }
    }

    private static T? Bad<T>(this ReadContext reading, Element element, string wanted)
        where T : struct
    {
        reading.Note(
            DeviationKind.BadValue,
            element,
            $"{element.Name} is {Quote.Of(element.Value)}, which is not {wanted}.",
            element.Value,
            wanted
        );
        return null;
    }
}
