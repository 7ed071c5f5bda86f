using System.Text.RegularExpressions;
using S124.Checks.Structure;
using S124.Xml;

namespace S124.Checks.ExchangeSets;

/// <summary>The types of value that <see cref="CatalogueGrammar"/> names, as XML Schema reads them.</summary>
internal static partial class CatalogueValue
{
    private const string MrnPrefix = "urn:mrn:";

    /// <summary>The form that a text should have; null if it has that form.</summary>
    /// <param name="type">The name of a type, or a list of values such as <c>{new|deletion}</c>.</param>
    public static string? Wanted(string type, string text)
    {
        // A listed value is a string, in which white space counts. Every other type ignores it at both ends.
        if (type.StartsWith('{'))
        {
            return OneOf(text, type[1..^1].Split('|'));
        }

        var value = text.Trim(Element.Whitespace);
        var (isValid, form) = type switch
        {
            "string" => (true, "a text"),
            "flag" => (value is "true" or "false", "true or false"),
            "boolean" => (XsdValue.IsBoolean(value), "true or false"),
            "decimal" => (XsdValue.IsDecimal(value), "a decimal number"),
            "double" => (IsDouble(value), "a number"),
            "doubleList" => (Words(value).All(IsDouble), "a list of numbers"),
            "nonNegativeInteger" => (IsPositive(value) || IsZero(value), "a whole number"),
            "positiveInteger" => (IsPositive(value), "a whole number from 1"),
            "date" => (XsdValue.IsDate(value), "a date such as 2026-03-01"),
            "truncatedDate" => (IsTruncatedDate(value), "a date such as 2026-03-01, 2026-03 or 2026"),
            "time" => (XsdValue.IsTime(value), "a time such as 10:00:00Z"),
            "dateTime" => (XsdValue.IsDateTime(value), "a time such as 2026-03-01T10:00:00Z"),
            "duration" => (Duration().IsMatch(value), "a duration such as P7D"),
            "anyURI" => (IsUri(value), "a URI"),
            "mrn" => (IsMrn(value), $"an MRN, which starts with {MrnPrefix}"),
            "ID" => (XsdValue.IsName(value), "a name with no space or colon, which does not start with a digit"),
            "base64Binary" => (Base64().IsMatch(string.Concat(Words(value))), "base 64"),
            _ => throw new ArgumentException($"The grammar has no type {type}.", nameof(type)),
        };
        return isValid ? null : form;
    }

    public static string? OneOf(string value, params string[] allowed) =>
        allowed.Contains(value) ? null : string.Join(" or ", allowed);

    private static string[] Words(string value) =>
        value.Split(Element.Whitespace, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsDouble(string value) => value is "INF" or "-INF" or "NaN" || XsdValue.IsDouble(value);

    private static bool IsZero(string value) =>
        XsdValue.IsInteger(value) && !XsdValue.Unsigned(value).ContainsAnyExcept('0');

    private static bool IsPositive(string value) => XsdValue.IsInteger(value) && value[0] != '-' && !IsZero(value);

    private static bool IsTruncatedDate(string value) =>
        XsdValue.IsDate(value)
        || XsdValue.IsTruncatedDate("gYearMonth", value)
        || XsdValue.IsTruncatedDate("gYear", value);

    private static bool IsMrn(string value) =>
        value.Length > MrnPrefix.Length && value.StartsWith(MrnPrefix, StringComparison.Ordinal) && IsUri(value);

    /// <summary>
    /// XML Schema escapes spaces and the like before it reads a URI. What is left to go wrong under RFC 3986 is the
    /// scheme, the port, an escape, a bracket or a second fragment.
    /// </summary>
    private static bool IsUri(string value) => UriReference().IsMatch(value) && !BrokenEscape().IsMatch(value);

    [GeneratedRegex(
        """
            ^ ( [A-Za-z][A-Za-z0-9+.-]*: | (?![^/?\#]*:) )                                   # scheme
            ( // ([^/?\#@\[\]]*@)? (\[[^\]]*\]|[^/?\#@:\[\]]*) (:[0-9]+)? (?=[/?\#]|\z) | (?!//) )  # authority
            [^\#\[\]]* (\#[^\#]*)? \z                                                        # path, query, fragment
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex UriReference();

    [GeneratedRegex("%(?![0-9A-Fa-f]{2})")]
    private static partial Regex BrokenEscape();

    [GeneratedRegex(@"^-?P(?!\z)([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T(?!\z)([0-9]+H)?([0-9]+M)?([0-9]+(\.[0-9]+)?S)?)?\z")]
    private static partial Regex Duration();

    [GeneratedRegex(@"^(?>[A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z0-9+/][AQgw]==)?\z")]
    private static partial Regex Base64();
}
