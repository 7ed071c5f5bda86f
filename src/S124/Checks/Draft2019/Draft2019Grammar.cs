using System.Globalization;
using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Checks.Structure;
using S124.Gml;
using S124.Gml.Draft2019;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>
/// The draft's model, as its nearest schema has it. The draft's own feature catalogue was never published with its
/// text.
/// </summary>
internal static partial class Draft2019Grammar
{
    private static readonly Dictionary<string, Slot[]> Contents = EmbeddedTable
        .Rows("draft-grammar.tsv")
        .SelectMany(row => row[0].Split(' ').Select(name => (name, Array.ConvertAll(row[1].Split(' '), Slot.Parse))))
        .ToDictionary();

    private static readonly HashSet<string> Names =
    [
        .. Contents
            .Values.SelectMany(slots => slots)
            .SelectMany(slot => slot.Names)
            .Select(name => name.Split(':')[^1]),
    ];

    /// <summary>The element's name as the table writes it.</summary>
    public static string NameOf(Element element) =>
        element.Namespace switch
        {
            "" => element.Name,
            Namespaces.Gml => $"gml:{element.Name}",
            Namespaces.S100OfDraft => $"S100:{element.Name}",
            var other => other == Edition.Draft.Namespace ? $"S124:{element.Name}" : $"{{{other}}}{element.Name}",
        };

    public static Slot[] ContentOf(Element element) =>
        Contents.GetValueOrDefault($"{element.Parent?.Name}/{element.Name}")
        ?? Contents.GetValueOrDefault(NameOf(element))
        ?? [];

    /// <summary>Whether some element of the model has this local name.</summary>
    public static bool Knows(string name) => Names.Contains(name);

    /// <summary>The labels of an enumeration or a code list, or null for another attribute.</summary>
    public static IEnumerable<string>? Labels(string attribute) =>
        attribute switch
        {
            "warningType" => Enum.GetValues<WarningType>().Select(Draft2019Values.Label),
            "restriction" => Enum.GetValues<Restriction>().Select(Draft2019Values.Label),
            "referenceCategory" => Draft2019Values.Categories.Select(known => known.Label),
            "textJustification" => ["left", "centred", "right"],
            "warningHazardType" => Draft2019Values.Hazards.Select(hazard => hazard.Label),
            _ => null,
        };

    public static bool IsOwnValue(Element element) =>
        element.Name == "warningHazardType" && OwnValue().IsMatch(element.Text);

    /// <summary>The form that the element's value should have; null if the value has that form.</summary>
    public static string? WantedForm(Element element) =>
        (element.Name, element.Value) switch
        {
            ("warningNumber" or "year", var text)
                when !int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _) =>
                "a whole number",
            (
                "scaleMinimum"
                    or "coordMultFactorX"
                    or "coordMultFactorY"
                    or "featureIdentificationNumber"
                    or "featureIdentificationSubdivision",
                var text
            ) when !XsdValue.IsInteger(text) || text[0] == '-' || text.AsSpan().TrimStart("+0").IsEmpty =>
                "a whole number above 0",
            ("noMessageOnHand" or "displayName", var text) when !XsdValue.IsBoolean(text) => "true or false",
            ("publicationDate" or "cancellationDate", var text) when !XsdValue.IsDateTime(text) =>
                "a time such as 2019-07-04T01:00:00Z",
            ("editionDate" or "lastNoticeDate" or "datasetReferenceDate", var text) when !XsdValue.IsDate(text) =>
                "a date such as 2019-07-04",
            ("timeOfDayStart" or "timeOfDayEnd", var text) when !XsdValue.IsTime(text) => "a time such as 01:00:00Z",
            ("date" or "gDay" or "gMonth" or "gYear" or "gMonthDay" or "gYearMonth", var text)
                when !XsdValue.IsTruncatedDate(element.Name, text) => $"an xs:{element.Name}",
            ("flipBearing", var text) when !IsBearing(text) => "0 to 360, with one decimal at most",
            ("language" or "productionAgency", _) when !IsWord(element.Text, 3) => "a code of three characters",
            ("country" or "agency", _) when !IsWord(element.Text, 2) => "a code of two characters",
            ("warningIdentifier" or "ocalityIdentifier" or "featureIdentifier" or "chartPublicationIdentifier", _)
                when !Mrn().IsMatch(element.Text) => "an MRN",
            ("encodingSpecification", _) when element.Text is not ("" or "S-100 Part 10b") => "S-100 Part 10b",
            ("encodingSpecificationEdition", _) when element.Text is not ("" or "1.0") => "1.0",
            ("datasetLanguage", _) when element.Text is not ("" or "en") => "en",
            ("datasetTopicCategory", _) when !HeaderChecks.Topics.Contains(element.Text) =>
                "a topic category of ISO 19115, such as oceans",
            ("pos" or "posList" or "lowerCorner" or "upperCorner", var text)
                when !text.Split(Element.Whitespace, StringSplitOptions.RemoveEmptyEntries)
                    .All(number => XsdValue.IsDouble(number)) => "a list of numbers",
            ("posList", _) when element.Parent!.Children.Length > 1 => "one posList, or single positions",
            (_, not "") when element.Attribute("href") is not null => "a link with no text",
            _ => null,
        };

    private static bool IsWord(string text, int length) =>
        text.Length == length && text.All(character => char.IsLetterOrDigit(character) || char.IsSymbol(character));

    private static bool IsBearing(string text) =>
        XsdValue.IsDecimal(text)
        && decimal.TryParse(text, CultureInfo.InvariantCulture, out var degrees)
        && degrees is >= 0 and <= 360
        && degrees == Math.Round(degrees, 1);

    [GeneratedRegex(@"^other: [a-zA-Z0-9]+( [a-zA-Z0-9]+)*\z")]
    private static partial Regex OwnValue();

    [GeneratedRegex(@"^urn:mrn:[A-Za-z0-9][A-Za-z0-9-]{0,27}:[A-Za-z0-9()+,\-.:=@;$_!*'%/?#]+\z")]
    private static partial Regex Mrn();

    /// <summary>One place in an element's content.</summary>
    internal sealed record Slot(string[] Names, bool Optional, bool Repeats)
    {
        public static Slot Parse(string text) =>
            new(text.TrimEnd('?', '*', '+').Split('|'), text[^1] is '?' or '*', text[^1] is '*' or '+');

        public override string ToString() => string.Join(" or ", Names);
    }
}
