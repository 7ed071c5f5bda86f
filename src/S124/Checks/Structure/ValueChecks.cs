using System.Globalization;
using S124.Catalogue;
using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>The value of a simple attribute, by its type in the catalogue.</summary>
internal sealed class ValueChecks : IChecks
{
    private static readonly Check NotPermitted = new(
        "100_0005",
        Severity.Error,
        "S-100 5-4.2.3.3",
        "A listed value must be one that the feature catalogue permits there."
    )
    {
        Name = "value-not-permitted",
        Note =
            "An open code list also takes 'other: words' (PS 4.5), although the rebuilt schema does not. "
            + "A label must have the catalogue's letter case, "
            + "except in qualityOfHorizontalMeasurement, where the schema and the catalogue disagree.",
    };

    private static readonly Check Format = new(
        "100_0006",
        Severity.Error,
        "PS 5.4.1",
        "A value must have the XML Schema form of its type."
    )
    {
        Name = "value-format",
    };

    private static readonly Check Nil = new(
        "nil-value",
        Severity.Error,
        "PS 8.6",
        "A mandatory attribute must not be nil or empty."
    );

    private static readonly Check Padded = new(
        "S124_Dev0105",
        Severity.Warning,
        "PS 8.3",
        "A number must have no leading zeros, and should have no trailing ones."
    )
    {
        Name = "padded-number",
        Note =
            "A leading zero is an error. A trailing zero is a warning, "
            + "because the catalogue states no precision for it to exceed.",
    };

    private static readonly Check NoCode = new(
        "code-missing",
        Severity.Error,
        "S-100 10b-8.2.4",
        "A listed value must carry its code as well as its label."
    )
    {
        Note = "The schema makes the code optional.",
    };

    private static readonly Check WrongCode = new(
        "code-disagrees",
        Severity.Error,
        "PS 4.3.1",
        "The code and the label of a listed value must name the same value."
    );

    private static readonly Check NotUtc = new(
        "time-not-utc",
        Severity.Error,
        "PS 6.2.2",
        "Every time must be in UTC."
    );

    private static readonly Check NoZone = new(
        "time-without-zone",
        Severity.Warning,
        "PS 5.4.1, 6.2.2",
        "A time should say that it is in UTC, since one without a zone is local time in XML."
    );

    private static readonly Check NotMrn = new(
        "not-an-mrn",
        Severity.Error,
        "PS 5.4.1, 8.7",
        "An identifier of the type URN must be a Maritime Resource Name."
    )
    {
        Note = "Anything without spaces may follow urn:mrn:, since PS 8.7 calls the guidance on the rest informative.",
    };

    public static void Inspect(Element element, AttributeBinding binding, Findings findings)
    {
        var attribute = binding.Attribute;
        var value = element.Value;
        if (binding.Multiplicity.Lower > 0 && IsEmpty(element))
        {
            findings.Add(
                Nil,
                element.Line,
                $"{attribute.Code} is mandatory and has no value.",
                element.Attribute("nil") is null ? "an empty element" : "xsi:nil",
                "a value"
            );
            return;
        }

        var isListed = attribute.Kind is ValueKind.Enumeration or ValueKind.CodeList;
        SchemaChecks.Attributes(element, XmlAttributesOf(attribute.Kind), findings);
        if (attribute.Kind == ValueKind.TruncatedDate)
        {
            InspectTruncatedDate(element, findings);
        }
        else if (element.Children.Length > 0)
        {
            findings.Add(
                SchemaChecks.Invalid,
                element.Children[0].Line,
                $"{attribute.Code} is a simple attribute and holds an element.",
                element.Children[0].Name,
                "text"
            );
        }
        else if (isListed)
        {
            InspectListed(element, binding, findings);
        }
        else if (WantedForm(attribute.Kind, value) is { } wanted)
        {
            findings.Add(
                Format,
                element.Line,
                $"{attribute.Code} does not have the form of its type.",
                Quote.Of(value),
                wanted
            );
        }
        else
        {
            InspectWellFormed(element, attribute, findings);
        }
    }

    private static bool IsEmpty(Element element) =>
        element.Children.Length == 0 && string.IsNullOrWhiteSpace(element.Value) && element.Attribute("code") is null;

    private static string XmlAttributesOf(ValueKind kind) =>
        kind switch
        {
            ValueKind.Enumeration or ValueKind.CodeList => "code",
            ValueKind.Real => "uom",
            _ => "",
        };

    private static string? WantedForm(ValueKind kind, string value) =>
        kind switch
        {
            ValueKind.Boolean when !XsdValue.IsBoolean(value) => "true or false",
            ValueKind.Integer
                when !XsdValue.IsInteger(value) || !int.TryParse(value, CultureInfo.InvariantCulture, out _) =>
                "a whole number of 32 bits",
            ValueKind.Real when !XsdValue.IsDecimal(value) => "a decimal number such as 12.5",
            ValueKind.Date when !XsdValue.IsDate(value) => "a date such as 2026-04-28",
            ValueKind.Time when !XsdValue.IsTime(value) => "a time such as 09:10:00Z",
            ValueKind.DateTime when !XsdValue.IsDateTime(value) => "a date and time such as 2026-04-28T09:10:00Z",
            ValueKind.Url when !XsdValue.IsAbsoluteUri(value) => "a URL",
            _ => null,
        };

    private static void InspectWellFormed(Element element, AttributeDefinition attribute, Findings findings)
    {
        var value = element.Value;
        switch (attribute.Kind)
        {
            case ValueKind.Integer or ValueKind.Real when XsdValue.Unsigned(value) is ['0', not '.', ..]:
                findings.Add(
                    Padded,
                    element.Line,
                    $"{attribute.Code} has a leading zero.",
                    Quote.Of(value),
                    "no leading zero",
                    atLeast: Severity.Error
                );
                break;
            case ValueKind.Real when value.Contains('.') && value.EndsWith('0'):
                findings.Add(
                    Padded,
                    element.Line,
                    $"{attribute.Code} has a trailing zero.",
                    Quote.Of(value),
                    value.TrimEnd('0').TrimEnd('.').PadLeft(1, '0')
                );
                break;
            case ValueKind.Time or ValueKind.DateTime when XsdValue.Zone(value).IsEmpty:
                findings.Add(
                    NoZone,
                    element.Line,
                    $"{attribute.Code} has no time zone, and is taken as UTC.",
                    Quote.Of(value),
                    $"{value}Z"
                );
                break;
            case ValueKind.Time or ValueKind.DateTime when XsdValue.Zone(value) is not ("Z" or "+00:00" or "-00:00"):
                findings.Add(
                    NotUtc,
                    element.Line,
                    $"{attribute.Code} is not in UTC.",
                    Quote.Of(value),
                    "a time that ends in Z"
                );
                break;
            case ValueKind.Urn when !IsMrn(value):
                findings.Add(
                    NotMrn,
                    element.Line,
                    $"{attribute.Code} is not an MRN.",
                    Quote.Of(value),
                    "urn:mrn: and a name"
                );
                break;
        }
    }

    private static bool IsMrn(string value) =>
        value.Length > "urn:mrn:".Length
        && value.StartsWith("urn:mrn:", StringComparison.OrdinalIgnoreCase)
        && !value.ContainsAny(Element.Whitespace);

    private static void InspectTruncatedDate(Element element, Findings findings)
    {
        if (element.Children is not [{ Children: [] } form] || form.Namespace != Namespaces.S100)
        {
            var found =
                element.Children.Length == 0
                    ? Quote.Of(element.Value)
                    : string.Join(", ", element.Children.Select(SchemaChecks.Qualified));
            findings.Add(
                Format,
                element.Line,
                $"{element.Name} is not a truncated date.",
                found,
                "one of S100:date, gYear, gYearMonth, gMonth, gMonthDay and gDay"
            );
        }
        else if (!XsdValue.IsTruncatedDate(form.Name, form.Value))
        {
            var wanted =
                "a date such as 2026-04-28, or a gYear 2026, gYearMonth 2026-04, gMonth --04, "
                + "gMonthDay --04-28 or gDay ---28";
            findings.Add(
                Format,
                form.Line,
                $"{element.Name} does not have the form of an XML {form.Name}.",
                Quote.Of(form.Value),
                wanted
            );
        }
        else
        {
            SchemaChecks.NoText(element, findings);
            SchemaChecks.Attributes(form, "", findings);
        }
    }

    private static void InspectListed(Element element, AttributeBinding binding, Findings findings)
    {
        var attribute = binding.Attribute;
        var label = element.Text;
        var code = element.Attribute("code")?.Trim();
        var byLabel = attribute.ValueOf(element.Value);
        var byCode = int.TryParse(code, CultureInfo.InvariantCulture, out var number)
            ? attribute.ValueOf(number)
            : null;
        if (attribute.Kind == ValueKind.CodeList && byCode is null && IsOther(element))
        {
            return;
        }

        if (byLabel is null || !Permits(binding, byLabel))
        {
            var wanted = WantedLabel(binding, byCode);
            findings.Add(
                NotPermitted,
                element.Line,
                $"{attribute.Code} has a value that the catalogue does not permit.",
                Quote.Of(label),
                wanted
            );
        }
        else if (!IsSpeltAs(label, byLabel, attribute))
        {
            findings.Add(
                NotPermitted,
                element.Line,
                $"The label of {attribute.Code} is not spelt as in the catalogue.",
                Quote.Of(label),
                Quote.Of(byLabel.Label)
            );
        }
        else if (code is null)
        {
            findings.Add(
                NoCode,
                element.Line,
                $"{attribute.Code} has a label and no code.",
                "no code",
                $"code=\"{byLabel.Code}\""
            );
        }
        else if (byCode != byLabel)
        {
            var found = $"code {Quote.Of(code)} ({byCode?.Label ?? "not listed"}) with {Quote.Of(label)}";
            findings.Add(
                WrongCode,
                element.Line,
                $"The code of {attribute.Code} is not that of its label.",
                found,
                $"code=\"{byLabel.Code}\", or another label"
            );
        }
    }

    private static bool Permits(AttributeBinding binding, ListedValue value) =>
        binding.PermittedValues.Count == 0 || binding.PermittedValues.Contains(value.Code);

    private static string WantedLabel(AttributeBinding binding, ListedValue? byCode)
    {
        if (byCode is not null && Permits(binding, byCode))
        {
            return $"{Quote.Of(byCode.Label)}, the label of code {byCode.Code}";
        }

        if (binding.Attribute.Kind == ValueKind.CodeList)
        {
            return "a label of the feature catalogue, or 'other: ' and your own words";
        }

        var permitted = binding.Attribute.Values.Where(value => Permits(binding, value));
        return $"one of {string.Join(", ", permitted.Select(value => value.Label))}";
    }

    /// <summary>The schema and the catalogue disagree on the letter case of one attribute's labels.</summary>
    private static bool IsSpeltAs(string label, ListedValue value, AttributeDefinition attribute)
    {
        var ignoresCase = attribute.Code == "qualityOfHorizontalMeasurement";
        return label.Equals(value.Label, ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
    }

    /// <summary>Whether an element holds a producer's own value of an open code list (PS 4.5).</summary>
    public static bool IsOther(Element element) =>
        element.Value.Length > "other:".Length && element.Value.StartsWith("other:", StringComparison.Ordinal);
}
