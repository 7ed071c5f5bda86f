using S124.Conformance.Core;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples of text. PS 8.4 allows all of ISO 10646.</summary>
internal static class TextSamples
{
    /// <summary>The limit of the feature catalogue's remark on <c>text</c>.</summary>
    private const int MostCharacters = 300;

    private static readonly (string Trait, string Text)[] Awkward =
    [
        ("one character", "X"),
        ("< and &", "SPEED < 4 & DRAUGHT > 9"),
        ("]]>", "SEE [NOTE [1]]> HERE"),
        ("what looks like an entity", "R&amp;D &lt;2&gt; &#65;"),
        ("what looks like markup", "<year>1999</year> <!-- NOTE --> <?NOTE?>"),
        ("an apostrophe", "ST MARY'S ROAD'; -- EAST"),
        ("a quotation mark and a backslash", "TUG \"ANNA\" \\n \\u0041 C:\\"),
        ("%, _ and braces", "50% %s %20 {0} ${A} $1 A_B A+B"),
        ("slashes and dots", "../NORTH/SOUTH: *?|#"),
        ("commas and semicolons", "A,B;C=D"),
        ("digits alone", "0070"),
        ("what looks like a decimal number", "1.10"),
        ("the word null", "null"),
        ("the word true", "true"),
        ("small and capital letters", "McMurdo Sound"),
        ("Latin-1 letters", "ÆRØ ÎLE ÑANDÚ Straße 5°"),
        ("the signs of Windows-1252", "€ “ŒUVRE” – ‘Š’ … ™"),
        ("Turkish letters", "İZMİR ıĞŞ"),
        ("Greek and Cyrillic letters", "ΑΙΓΑΙΟ БЕЛОЕ МОРЕ"),
        ("a combining mark", "Q\u0307 X\u0323\u0304"),
        ("compatibility characters", "M² ½ № Ａ"),
        ("letters written from right to left", "البحر \u200Fים"),
        ("Chinese, Japanese and Korean characters", "東京湾 ブイ 부산"),
        ("spaces that are not ASCII", "A\u00A0B\u3000C\u200BD\uFEFFE"),
        ("the replacement character", "A\uFFFDB"),
        ("characters of plane 1", "\U0001F6A2 \U00010330"),
        ("characters of planes 2 and 3", "\U00020BB7 \U00030000"),
        ("characters of planes 14 to 16", "葛\U000E0100 \U000F0001 \U0010FFFD"),
    ];

    private static readonly (string Trait, string Text)[] LaidOut =
    [
        ("line breaks", "1. FIRST.\n2. SECOND.\n\n3. THIRD."),
        ("a tab and several spaces", "RIG\tALPHA   BRAVO"),
        ("Unicode's line separators", "FIRST\u2028SECOND\u0085THIRD"),
        ("300 characters", Words(MostCharacters)),
        ("300 characters of three bytes", new string('海', MostCharacters)),
        ("300 characters of plane 2", string.Concat(Enumerable.Repeat("\U00020BB7", MostCharacters))),
    ];

    /// <summary>Different identifiers that a careless key takes for one.</summary>
    public static ValueList<WarningId> NearlyAlike
    {
        get
        {
            var id = Id with { Number = 11 };
            var longName = Words(120);
            return
            [
                id,
                id with
                {
                    Agency = "XX01",
                },
                id with
                {
                    Series = "OTHER",
                },
                id with
                {
                    Type = WarningType.SubAreaWarning,
                },
                id with
                {
                    Year = 2025,
                },
                id with
                {
                    Series = $"{longName} NORTH",
                },
                id with
                {
                    Series = $"{longName} SOUTH",
                },
                id with
                {
                    Series = "TEST1",
                    Number = 1,
                },
                .. Numbered(1, 111, 11 + 256, 11 + 65_536, 1 << 24, (1 << 24) + 1),
            ];
        }
    }

    public static IEnumerable<Sample> Characters() =>
        Awkward.Concat(LaidOut).Select(each => new Sample($"texts of {each.Trait}", InEveryText(each.Text)));

    public static IEnumerable<Sample> Names()
    {
        var others = new References(
            ReferenceCategory.WarningReference,
            [.. NearlyAlike.Where(id => id.Number < Id.Number)]
        );
        return
        [
            .. Awkward.Select(each => new Sample($"a series name of {each.Trait}", InSeries(each.Text))),
            .. NearlyAlike.Select(id => new Sample(
                $"the {id.Scope.Name} identifier {id} of {id.Agency}",
                Warning.Called(id).InFile($"124{id.Agency}SAMPLE.GML").IssuedAt(Issued.AddYears(id.Year - Id.Year))
            )),
            new("references that differ in one field each", Warning with { References = [others] }),
            new("a long MRN", Warning.Called(Id with { Mrn = $"urn:mrn:iho:s124:xx00:{new string('a', 260)}:500" })),
            new(
                "an MRN with capitals and signs",
                Warning.Called(Id with { Mrn = "urn:mrn:iho:s124:XX00:A-b_c.d:500" })
            ),
            new("the nationality NO", Warning.Called(Id with { Nationality = "NO" })),
            new("the nationality NA", Warning.Called(Id with { Nationality = "NA" })),
            new("a file name with digits and an underscore", Warning.InFile("124XX002026_0500_A.GML")),
            new("the shortest file name", Warning.InFile("124XX00A.GML")),
        ];

        static Dataset InSeries(string name) => Warning.Called(Id with { Series = name });
    }

    public static IEnumerable<Sample> Languages()
    {
        string[] many = ["ara", "zho", "fra", "rus", "spa", "ell", "kal", "mri", "nob", "swa", "jpn", English];
        return
        [
            new("English first of three languages", In(English, "fra", "deu")),
            new("English between two languages", In("fra", English, "deu")),
            new("English last of twelve languages", In(many)),
            new("a national warning in French alone", National(In("fra"))),
            new("a national warning in two languages and no English", National(In("fin", "swe"))),
        ];

        static Dataset National(Dataset dataset) => dataset.Amended(preamble => preamble with { IntService = false });
    }

    /// <summary>A fifth of real warnings pass 300 characters. See the open question <c>text-length</c>.</summary>
    public static IEnumerable<Sample> Long() =>
        from length in (int[])[MostCharacters + 1, 1_100, 4_200, 40_000]
        select new Sample($"a text of {length} characters", With(Saying(Words(length))))
        {
            DoubtedBy = Clause.Parse("Appendix B"),
        };

    /// <summary>A text of exactly that length, in which no stretch repeats and which ends in a full stop.</summary>
    public static string Words(int length)
    {
        var words = string.Join(' ', Enumerable.Range(1, (length / 3) + 1).Select(number => $"W{number}"));
        return $"{words[..(length - 1)]}.";
    }

    private static Dataset InEveryText(string text)
    {
        ValueList<LocalText> texts = [new(English, text)];
        var part = Part with
        {
            Information = texts,
            FeatureNames = [new(English, text)],
            FeatureReferences = [new([text], [])],
            TextPlacements = [new(text, 45, 5, TextRotation: false, Point(55.6, 12.6))],
        };
        var publication = new AffectedChartPublications(English)
        {
            ChartAffected = new ChartAffected(text, new DateOnly(2024, 5, 16), ChartPlanNumber: text),
            InternationalChartAffected = text,
            PublicationAffected = text,
        };
        var dataset = WithPreambleTexts(With(part), texts)
            .Amended(preamble => preamble with { AffectedChartPublications = [publication] });
        return dataset with { Identification = dataset.Identification with { Title = text, Abstract = text } };
    }

    private static Dataset In(params string[] languages)
    {
        ValueList<LocalText> texts = [.. languages.Select(language => new LocalText(language, $"IN {language}"))];
        var part = Part with
        {
            Information = texts,
            FeatureNames = [.. texts.Select(text => new FeatureName(text.Language, text.Text))],
        };
        return WithPreambleTexts(With(part), texts);
    }

    private static Dataset WithPreambleTexts(Dataset dataset, ValueList<LocalText> texts) =>
        dataset.Amended(preamble =>
            preamble with
            {
                Titles = texts,
                GeneralAreas = [new Place(texts)],
                Localities = [new Place(texts)],
            }
        );
}
