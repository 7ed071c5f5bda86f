using System.Globalization;
using S124.Catalogue;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads simple values (PS 5.4.1). An absent element gives null; so does a bad value, which is noted.
/// </summary>
internal static class ValueReader
{
    private const string OtherPrefix = "other:";

    public static int? Integer(this ReadContext context, Element? element) =>
        element is null
            ? null
            : ParseInteger(element.Value) ?? context.NoteBadValue<int>(element, "a whole number of 32 bits");

    public static decimal? Decimal(this ReadContext context, Element? element)
    {
        if (element is null)
        {
            return null;
        }

        var isNumber = decimal.TryParse(
            element.Value,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        return isNumber ? number : context.NoteBadValue<decimal>(element, "a number");
    }

    public static bool? Boolean(this ReadContext context, Element? element)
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
                context.Note(
                    DeviationKind.BadValue,
                    element,
                    $"{element.Name} is {Quote.Of(text)}, which is read as if in lower case.",
                    found: text,
                    wanted: "true or false"
                );
                return value;
            default:
                return context.NoteBadValue<bool>(element, "true or false");
        }
    }

    public static DateTimeOffset? Instant(this ReadContext context, Element? element) =>
        element is null
            ? null
            : context.NoteTimeForm(
                element,
                Temporal.Instant(element.Value, out var form),
                form,
                "a time such as 2026-04-28T09:10:00Z"
            );

    public static DateOnly? Date(this ReadContext context, Element? element) =>
        element is null
            ? null
            : context.NoteTimeForm(
                element,
                Temporal.Date(element.Value, out var form),
                form,
                "a date such as 2026-04-28"
            );

    public static TimeOnly? Time(this ReadContext context, Element? element) =>
        element is null
            ? null
            : context.NoteTimeForm(
                element,
                Temporal.Time(element.Value, out var form),
                form,
                "a time such as 09:10:00Z"
            );

    /// <summary>The schema wraps the value in an element that names its form. IHO's test data gives it bare.</summary>
    public static TruncatedDate? Truncated(this ReadContext context, Element? element)
    {
        var holder = element?.Children.FirstOrDefault() ?? element;
        return holder is null
            ? null
            : context.NoteTimeForm(
                holder,
                Temporal.Truncated(holder.Value, out var form),
                form,
                "a whole or partial date such as 2026-04-28"
            );
    }

    public static T? Enumeration<T>(this ReadContext context, Element? element)
        where T : struct, Enum
    {
        if (element is null)
        {
            return null;
        }

        return context.Listed(element) is { } code
            ? (T)(object)code
            : context.NoteBadValue<T>(element, "a value that Edition 2.0.0 lists");
    }

    /// <summary>A value of an enumeration of any catalogue.</summary>
    public static ListedValue? Enumeration(this ReadContext context, Element element, AttributeDefinition attribute) =>
        (context.Listed(element, attribute) ?? context.NoteBadValue<int>(element, "a listed value")) is { } code
            ? attribute.ValueOf(code)
            : null;

    /// <summary>
    /// A value of an open code list (PS 4.3.1). Words that are not listed are kept, whether or not they are marked as
    /// the producer's own.
    /// </summary>
    public static CodeListValue? OpenValue(this ReadContext context, Element? element)
    {
        if (element is null)
        {
            return null;
        }

        if (context.Listed(element) is { } code)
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
            return context.NoteBadValue<CodeListValue>(element, "a listed value, or words that start with 'other:'");
        }

        context.Note(
            DeviationKind.BadValue,
            element,
            $"{element.Name} is {Quote.Of(label)}, which is not listed. It is read as the producer's own value.",
            found: label,
            wanted: $"other: {label}"
        );
        return CodeListValue.Other(label);
    }

    /// <summary>The code rules over the label, since PS 4.3.1 says that the number represents the value.</summary>
    private static int? Listed(this ReadContext context, Element element, AttributeDefinition? attribute = null)
    {
        attribute ??= FeatureCatalogue.BuiltIn.Attributes[element.Name];
        var code = element.Attribute("code");
        var label = element.Value;
        var byLabel = attribute.ValueOf(label) ?? (ParseInteger(label) is { } bare ? attribute.ValueOf(bare) : null);
        var byCode = ParseInteger(code) is { } number ? attribute.ValueOf(number) : null;
        var value = byCode ?? byLabel;
        if (value is null)
        {
            return null;
        }

        if (code is null)
        {
            context.Note(
                DeviationKind.MissingCode,
                element,
                $"{element.Name} has no code. {Quote.Of(label)} is read as {value.Code}.",
                found: label,
                wanted: $"code=\"{value.Code}\""
            );
        }
        else if (!ReferenceEquals(byCode, byLabel))
        {
            var message =
                $"{element.Name} has the code {Quote.Of(code)} and the label {Quote.Of(label)}. "
                + $"It is read as {value.Code}, {value.Label}.";
            context.Note(
                DeviationKind.CodeAndLabelDisagree,
                element,
                message,
                found: $"{code} {label}",
                wanted: $"{value.Code} {value.Label}"
            );
        }

        return value.Code;
    }

    private static int? ParseInteger(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static T? NoteTimeForm<T>(this ReadContext context, Element element, T? value, TimeForm form, string wanted)
        where T : struct
    {
        if (value is null)
        {
            return context.NoteBadValue<T>(element, wanted);
        }

        Note(TimeForm.Basic, DeviationKind.BasicFormatTime, "is in basic format, not in XML's");
        Note(TimeForm.NoZone, DeviationKind.TimeWithoutZone, "has no time zone, and is read as UTC");
        Note(TimeForm.Offset, DeviationKind.TimeNotUtc, "is not in UTC, and is converted");
        return value;

        void Note(TimeForm flag, DeviationKind kind, string what)
        {
            if ((form & flag) != 0)
            {
                context.Note(kind, element, $"{element.Name} {Quote.Of(element.Value)} {what}.", element.Value, wanted);
            }
        }
    }

    private static T? NoteBadValue<T>(this ReadContext context, Element element, string wanted)
        where T : struct
    {
        context.Note(
            DeviationKind.BadValue,
            element,
            $"{element.Name} is {Quote.Of(element.Value)}, which is not {wanted}.",
            found: element.Value,
            wanted
        );
        return null;
    }
}
