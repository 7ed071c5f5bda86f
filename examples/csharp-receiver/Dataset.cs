using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace ExampleReceiver;

/// <summary>A series. Its warnings and its bulletins differ in <c>warningType</c>, and agree in scope.</summary>
internal sealed record Series(string Agency, string Name, string Scope);

internal sealed record Identifier(Series Series, int Year, int Number);

/// <summary>The little of an S-124 dataset that decides whether warnings are in force.</summary>
/// <param name="InForce">
/// What a bulletin lists (PS 8.1.3), which may be nothing (8.1.4). Null for any other dataset.
/// </param>
internal sealed record Dataset(
    Identifier Id,
    DateTimeOffset Published,
    DateTimeOffset? Expires,
    IReadOnlySet<Identifier> Cancels,
    IReadOnlySet<Identifier>? InForce
)
{
    private const string Cancellation = "warning cancellation";
    private const string InForceList = "in-force";

    // The labels of two enumerations, in the order of their codes. The schema makes the code optional.
    private static readonly string[] ReferenceCategories = [Cancellation, "warning reference", InForceList];
    private static readonly string[] WarningTypes =
    [
        "local navigational warning",
        "coastal navigational warning",
        "sub-area navigational warning",
        "navarea navigational warning",
        "navarea no warning",
        "sub-area no warning",
        "coastal no warning",
        "local no warning",
        "navarea in-force bulletin",
        "sub-area in-force bulletin",
        "coastal in-force bulletin",
        "local in-force bulletin",
    ];

    /// <summary>
    /// Finds elements by local name, so the final schema's namespace and that of IHO's test data both work.
    /// </summary>
    /// <exception cref="InvalidDataException">The file cannot be used.</exception>
    public static Dataset Read(byte[] content)
    {
        try
        {
            using var xml = XmlReader.Create(new MemoryStream(content));
            return Read(XDocument.Load(xml).Descendants().ToLookup(element => element.Name.LocalName));
        }
        catch (Exception failure)
            when (failure is XmlException or FormatException or OverflowException or ArgumentOutOfRangeException)
        {
            throw new InvalidDataException(failure.Message, failure);
        }
    }

    private static Dataset Read(ILookup<string, XElement> elements)
    {
        var preamble = elements["NavwarnPreamble"].ToList() is [var only]
            ? only
            : throw new InvalidDataException("A dataset has exactly one NavwarnPreamble.");
        var references = elements["References"]
            .ToLookup(element => Label(Child(element, "referenceCategory"), ReferenceCategories));

        return new Dataset(
            Id: ReadIdentifier(Child(preamble, "messageSeriesIdentifier")),
            Published: Time(Text(preamble, "publicationTime")),
            Expires: ReadExpiry(preamble),
            Cancels: Named(Cancellation),
            InForce: references.Contains(InForceList) ? Named(InForceList) : null
        );

        HashSet<Identifier> Named(string category) =>
            [
                .. references[category]
                    .SelectMany(element => Children(element, "messageSeriesIdentifier"))
                    .Select(ReadIdentifier),
            ];
    }

    /// <summary>An empty cancellationDate means the same as none (PS 9.2.1).</summary>
    private static DateTimeOffset? ReadExpiry(XElement preamble)
    {
        var text = Children(preamble, "cancellationDate").FirstOrDefault()?.Value.Trim();
        return string.IsNullOrEmpty(text) ? null : Time(text);
    }

    private static Identifier ReadIdentifier(XElement element) =>
        new(
            new Series(
                Agency: Text(element, "agencyResponsibleForProduction"),
                Name: Text(element, "nameOfSeries"),
                Scope: Label(Child(element, "warningType"), WarningTypes).Split(' ')[0]
            ),
            Year: WithCentury(XmlConvert.ToInt32(Text(element, "year"))),
            Number: XmlConvert.ToInt32(Text(element, "warningNumber"))
        );

    /// <summary>The encoding guide also writes a year with two digits.</summary>
    private static int WithCentury(int year) => year is >= 0 and < 100 ? 2000 + year : year;

    /// <summary>The label of an enumerated value: by its code if that is known, and otherwise by its text.</summary>
    private static string Label(XElement element, string[] labels)
    {
        var hasCode = int.TryParse(element.Attribute("code")?.Value, CultureInfo.InvariantCulture, out var code);
        if (hasCode && code >= 1 && code <= labels.Length)
        {
            return labels[code - 1];
        }

        return labels.FirstOrDefault(label => label.Equals(element.Value.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidDataException($"'{element.Value}' is not a value of {element.Name.LocalName}.");
    }

    /// <summary>
    /// Reads XML's form, in which midnight may be 24:00, and the basic form of IHO's test data. A time without a zone
    /// is UTC.
    /// </summary>
    private static DateTimeOffset Time(string text)
    {
        if (text.Contains("T24", StringComparison.Ordinal))
        {
            return Time(text.Replace("T24", "T00", StringComparison.Ordinal)).AddDays(1);
        }

        const string basicForm = "yyyyMMdd'T'HHmmssK";
        var culture = CultureInfo.InvariantCulture;
        if (DateTimeOffset.TryParseExact(text, basicForm, culture, DateTimeStyles.AssumeUniversal, out var basic))
        {
            return basic;
        }

        return DateTimeOffset.Parse(text, culture, DateTimeStyles.AssumeUniversal);
    }

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    private static XElement Child(XElement parent, string name) =>
        Children(parent, name).FirstOrDefault() ?? throw new InvalidDataException($"{name} is missing.");

    private static string Text(XElement parent, string name) =>
        Child(parent, name).Value.Trim() is { Length: > 0 } text
            ? text
            : throw new InvalidDataException($"{name} is empty.");
}
