using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Each of the <see cref="AwkwardTexts"/>, and languages in each order (PS 4.4).</summary>
internal static class TextSamples
{
    public const string NoEnglish = "no English text";

    /// <summary>The feature catalogue's remark on <c>text</c> allows this many characters.</summary>
    private const int LongestName = 300;

    private static readonly LocalText English = new("eng", "DANGEROUS WRECK.");
    private static readonly LocalText French = new("fra", "ÉPAVE DANGEREUSE.");
    private static readonly LocalText German = new("deu", "GEFÄHRLICHES WRACK.");
    private static readonly LocalText Spanish = new("spa", "NAUFRAGIO PELIGROSO.");

    public static IReadOnlyList<Sample> All { get; } =
    [
        .. AwkwardTexts.All.Select(each => Everywhere($"a text of {each.Name}", each.Text)),
        InLanguages("English first of three languages", [English, French, German]),
        InLanguages("English second of three languages", [French, English, German]),
        InLanguages("English last of four languages", [French, German, Spanish, English]),
        new(NoEnglish, OnlyInFrench),
    ];

    /// <summary>Texts that are longer than any in real traffic.</summary>
    public static IReadOnlyList<Sample> Outsized { get; } =
    [Everywhere("a text of 40,000 characters", AwkwardTexts.OfLength(40_000))];

    /// <summary>A text that is short enough is also the title, the places and the name of the feature.</summary>
    private static Sample Everywhere(string name, string text)
    {
        if (text.Length > LongestName)
        {
            return InLanguages(name, InEnglish(text));
        }

        return OfPart(name, part => part with { Information = InEnglish(text), FeatureNames = [new("eng", text)] })
            .Then(dataset =>
                dataset with
                {
                    Preamble = dataset.Preamble with
                    {
                        Titles = InEnglish(text),
                        GeneralAreas = [new(InEnglish(text))],
                        Localities = [new(InEnglish(text))],
                    },
                }
            );
    }

    private static Sample InLanguages(string name, ValueList<LocalText> texts) =>
        OfPart(name, part => part with { Information = texts });

    /// <summary>A national service may use its own language alone.</summary>
    private static Dataset OnlyInFrench(Dataset dataset) =>
        dataset with
        {
            Identification = dataset.Identification with { Language = French.Language },
            Preamble = dataset.Preamble with
            {
                IntService = false,
                GeneralAreas = [new([French with { Text = "MER DU NORD" }])],
            },
            Parts = [.. dataset.Parts.Select(part => part with { Information = [French] })],
        };
}
