using S124.Model;

namespace S124.Conversion;

/// <summary>
/// Older data names languages by ISO 639-1, and 2.0.0 by ISO 639-2/T. The runtime's cultures may be absent, so those of
/// coastal states are listed here.
/// </summary>
internal static class Languages
{
    private static readonly Dictionary<string, string> ThreeLetters = (
        "ar:ara bg:bul bn:ben da:dan de:deu el:ell en:eng es:spa et:est fa:fas fi:fin fo:fao fr:fra ga:gle he:heb "
        + "hi:hin hr:hrv id:ind is:isl it:ita ja:jpn ka:kat kl:kal ko:kor lt:lit lv:lav ms:msa mt:mlt nb:nob nl:nld "
        + "nn:nno no:nor pl:pol pt:por ro:ron ru:rus sl:slv sq:sqi sv:swe th:tha tr:tur uk:ukr ur:urd vi:vie zh:zho"
    )
        .Split(' ')
        .ToDictionary(pair => pair[..2], pair => pair[3..], StringComparer.OrdinalIgnoreCase);

    /// <param name="changed">Told of each code that is replaced, and of its replacement.</param>
    public static Dataset ToThreeLetters(Dataset dataset, Action<string, string> changed)
    {
        var preamble = dataset.Preamble;
        return dataset with
        {
            Identification = dataset.Identification with { Language = Code(dataset.Identification.Language) },
            Preamble = preamble with
            {
                AffectedChartPublications = [.. preamble.AffectedChartPublications.Select(Publication)],
                GeneralAreas = Places(preamble.GeneralAreas),
                Localities = Places(preamble.Localities),
                Titles = Texts(preamble.Titles),
            },
            Parts = [.. dataset.Parts.Select(Part)],
        };

        AffectedChartPublications Publication(AffectedChartPublications publication) =>
            publication with
            {
                Language = Code(publication.Language),
            };

        NavwarnPart Part(NavwarnPart part) =>
            part with
            {
                Information = Texts(part.Information),
                FeatureNames = [.. part.FeatureNames.Select(name => name with { Language = Code(name.Language) })],
            };

        ValueList<Place> Places(ValueList<Place> places) =>
            [.. places.Select(place => place with { Names = Texts(place.Names) })];

        ValueList<LocalText> Texts(ValueList<LocalText> texts) =>
            [.. texts.Select(text => text with { Language = Code(text.Language) })];

        string Code(string language)
        {
            if (ThreeLetters.TryGetValue(language, out var code))
            {
                changed(language, code);
            }

            return code ?? language;
        }
    }
}
