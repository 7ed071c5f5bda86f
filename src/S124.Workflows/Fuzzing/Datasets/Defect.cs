using System.Text.RegularExpressions;
using S124.Checks;
using S124.Geometry;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// One fault that can be put into a valid dataset, and the check that it breaks. A dataset that it leaves unchanged has
/// no place for it.
/// </summary>
internal sealed record Defect(string CheckId, string Fault, Func<Dataset, Dataset> InModel, Func<string, string> InText)
{
    public static IReadOnlyList<Defect> All { get; } =
    [
        Text("not-xml", "The file ends before its last element does.", "</members>[^$]*", ""),
        Text("not-xml", "An ampersand is not escaped.", "(?<=<text>)", "R&D "),
        Text("one-preamble", "The dataset has no preamble.", @"(?s)<NavwarnPreamble .*?</NavwarnPreamble>", ""),
        Text("S124_Dev0103", "The preamble has no publicationTime.", "<publicationTime>.*?</publicationTime>", ""),
        Text("S124_Dev0103", "A text has no language.", "(?<=<locationName>\\s*)<language>.*?</language>", ""),
        Text(
            "S124_Dev0125",
            "The preamble has two publication times.",
            "<publicationTime>.*?</publicationTime>",
            "$0$0"
        ),
        Text(
            "S124_Dev121",
            "The preamble has an attribute that the catalogue lacks.",
            "(?=<intService>)",
            "<urgency>high</urgency>"
        ),
        Text(
            "S124_Dev0102",
            "A geometry has the gml:id of the preamble.",
            "(?<=<S100:Point gml:id=\")[^\"]*",
            "preamble"
        ),
        Text("S124_Dev0105", "The warningNumber has a leading zero.", "(?<=<warningNumber>)", "0"),
        Text("S124_Dev0117", "The reference system is ETRS89.", "EPSG/0/4326", "EPSG/0/4258"),
        Text("S124_Dev0131", "A latitude has more than 7 decimals.", @"(?<=<gml:pos>-?\d+\.\d+)(?= )", "00000001"),
        Text(
            "100_0005",
            "The restriction is one that S-124 does not list.",
            "<restriction .*?</restriction>",
            "<restriction code=\"1\">Anchoring Prohibited</restriction>"
        ),
        Text("100_0006", "intService is \"yes\".", "(?<=<intService>)[a-z]+", "yes"),
        Text(
            "100_0006",
            "The publicationTime is in basic format.",
            @"(?<=<publicationTime>)(\d+)-(\d+)-(\d+T\d+):(\d+):",
            "$1$2$3$4"
        ),
        Text(
            "100_0010",
            "A link leads to an id that the file does not have.",
            "(?<=<(?:header|theWarning) xlink:href=\"#)[^\"]*",
            "nowhere"
        ),
        Text("100_0179", "The header has no datasetTitle.", "<S100:datasetTitle>.*?</S100:datasetTitle>", ""),
        Text("100_0182", "A line has an odd number of coordinates.", "(?=</gml:posList>)", " 1"),
        Text(
            "code-disagrees",
            "The code of the navwarnTypeGeneral is not that of its label.",
            "(?<=<navwarnTypeGeneral code=\")(?!5\")[0-9]+",
            "5"
        ),
        Text("nil-value", "The nameOfSeries is empty.", "(?<=<nameOfSeries>)[^<]+", ""),
        Text("time-without-zone", "The publicationTime has no zone.", "Z(?=</publicationTime>)", ""),
        Text("time-not-utc", "The publicationTime is an hour ahead of UTC.", "Z(?=</publicationTime>)", "+01:00"),
        Text("language-code", "A language is written with two letters.", "(?<=<language>)(?!eng)([a-z]{2})[a-z]", "$1"),
        Model("S124_Dev0118", "The file name does not start with 124.", dataset =>
            dataset with
            {
                Identification = dataset.Identification with
                {
                    FileIdentifier = $"NW{dataset.Identification.FileIdentifier[3..]}",
                },
            }
        ),
        Text("S124_Dev0101", "The file has more than 50 KB.", "(?=</members>)", $"<!-- {new string('.', 52_000)} -->"),
        Preamble("expires-before-issue", "The warning expires an hour before its issue.", preamble =>
            preamble with
            {
                CancellationDate = preamble.PublicationTime.AddHours(-1),
            }
        ),
        Preamble("S124_Dev0136", "The warning expires after 43 days.", preamble =>
            preamble with
            {
                CancellationDate = preamble.PublicationTime.AddDays(43),
            }
        ),
        Preamble("S124_Dev0135", "A local warning is marked as international.", preamble =>
            preamble with
            {
                IntService = preamble.IntService || preamble.MessageSeriesIdentifier.Type == WarningType.LocalWarning,
            }
        ),
        Preamble("bulletin-type", "A bulletin has the warningType of a warning.", preamble =>
            preamble with
            {
                MessageSeriesIdentifier = preamble.MessageSeriesIdentifier with
                {
                    Type = preamble.MessageSeriesIdentifier.Scope.Warning,
                },
            }
        ),
        References(
            "S124_Dev0123",
            "A bulletin lists warnings and says that none is on hand.",
            ReferenceCategory.InForce,
            references => references with { NoMessageOnHand = true }
        ),
        References("bulletin-omits-itself", "A bulletin does not list itself.", ReferenceCategory.InForce, references =>
            references with
            {
                Warnings = [.. references.Warnings.SkipLast(1)],
            }
        ),
        References(
            "S124_Dev0124",
            "A cancellation names no warning.",
            ReferenceCategory.WarningCancellation,
            references => references with { Warnings = [] }
        ),
        Part("text-too-long", "A text has more than 300 characters.", part =>
            part with
            {
                Information = [.. part.Information.Select(Lengthened)],
            }
        ),
        Range("S124_Dev0127", "A range has no dateEnd.", range => range with { DateEnd = null }),
        Range("S124_Dev0128", "A range has no dateStart.", range => range with { DateStart = null }),
        Range("range-backwards", "A range ends before it starts.", Reversed),
        Ring("100_0024", "A ring does not close.", ring => [.. ring.SkipLast(1)]),
        Ring("100_0021", "A ring crosses itself.", Crossed),
    ];

    public Check Check => CheckList.Find(CheckId)[0];

    /// <summary>Whether a validator must notice it, or only should.</summary>
    public string Level => Check.Severity == Severity.Warning ? "should" : "must";

    public override string ToString() => $"{CheckId}: {Fault}";

    private static Defect Text(string check, string fault, string pattern, string replacement)
    {
        var regex = new Regex(pattern);
        return new(check, fault, dataset => dataset, xml => regex.Replace(xml, replacement, count: 1));
    }

    private static Defect Model(string check, string fault, Func<Dataset, Dataset> change) =>
        new(check, fault, change, xml => xml);

    private static Defect Preamble(string check, string fault, Func<NavwarnPreamble, NavwarnPreamble> change) =>
        Model(check, fault, dataset => dataset with { Preamble = change(dataset.Preamble) });

    private static Defect References(
        string check,
        string fault,
        ReferenceCategory category,
        Func<References, References> change
    ) =>
        Model(check, fault, dataset =>
            dataset with
            {
                References = Once(dataset.References, references =>
                    references.Category == category ? change(references) : references
                ),
            }
        );

    private static LocalText Lengthened(LocalText text)
    {
        var padding = string.Concat(Enumerable.Repeat(" KEEP CLEAR.", 26));
        return text.Language == "eng" ? text with { Text = text.Text + padding } : text;
    }

    private static FixedDateRange Reversed(FixedDateRange range)
    {
        var hasFullDates = range.DateStart is { Year: not null, Day: not null };
        return hasFullDates ? range with { DateStart = range.DateEnd, DateEnd = range.DateStart } : range;
    }

    /// <summary>Swaps two corners of a ring that has four.</summary>
    private static ValueList<Position> Crossed(ValueList<Position> ring) =>
        ring.Count == 5 ? [ring[0], ring[2], ring[1], ring[3], ring[4]] : ring;

    private static Defect Part(string check, string fault, Func<NavwarnPart, NavwarnPart> change) =>
        Model(check, fault, dataset => dataset with { Parts = Once(dataset.Parts, change) });

    private static Defect Range(string check, string fault, Func<FixedDateRange, FixedDateRange> change) =>
        Part(check, fault, part => part with { FixedDateRanges = Once(part.FixedDateRanges, change) });

    private static Defect Ring(string check, string fault, Func<ValueList<Position>, ValueList<Position>> change) =>
        Part(check, fault, part =>
            part with
            {
                Geometry = Once(part.Geometry, shape =>
                    shape is SurfaceShape { Exterior.Segments: [RhumbLine ring], Holes: [] } surface
                        ? surface with
                        {
                            Exterior = new CurveShape([new RhumbLine(change(ring.Positions))]),
                        }
                        : shape
                ),
            }
        );

    /// <summary>Changes the first item that the change alters.</summary>
    private static ValueList<T> Once<T>(ValueList<T> items, Func<T, T> change)
        where T : class
    {
        var first = items.ToList().FindIndex(item => !change(item).Equals(item));
        return [.. items.Select((item, index) => index == first ? change(item) : item)];
    }
}
