using Bogus;
using Bogus.DataSets;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>A language in which a coordinator also writes.</summary>
/// <param name="Code">Its code in ISO 639-2/T.</param>
/// <param name="Locale">The locale of Bogus that has its place names.</param>
/// <param name="Caution">A sentence about the place {0}.</param>
internal sealed record TextLanguage(string Code, string Locale, string Caution)
{
    public static TextLanguage English { get; } =
        new("eng", "en", "MARINERS ARE ADVISED TO NAVIGATE WITH CAUTION OFF {0}.");

    public static TextLanguage[] Others { get; } =
    [
        new("fra", "fr", "Naviguer avec prudence au large de {0} : danger signalé."),
        new("deu", "de", "Schifffahrtshindernis vor {0}. Größte Vorsicht ist geboten."),
        new("nor", "nb_NO", "Sjøfarende bes utvise forsiktighet ved {0}."),
        new("tur", "tr", "{0} açıklarında seyir tehlikesi bildirilmiştir."),
        new("vie", "vi", "Tàu thuyền chú ý khi hành trình gần {0}."),
        new("rus", "ru", "Мореплавателям соблюдать осторожность в районе {0}."),
        new("ell", "el", "Κίνδυνος για τη ναυσιπλοΐα κοντά σε {0}."),
        new("ara", "ar", "يرجى توخي الحذر عند الإبحار قرب {0}."),
        new("kor", "ko", "{0} 부근을 항해하는 선박은 주의 바랍니다."),
        new("zho", "zh_CN", "{0}附近水域有碍航物，请过往船舶注意。"),
        // The first character lies beyond the Basic Multilingual Plane.
        new("jpn", "ja", "𠮷田港および{0}沖を航行する船舶は注意されたい。"),
    ];

    public string Place(Randomizer random)
    {
        var name = new Address(Locale) { Random = random }
            .City()
            .Trim();
        return this == English ? name.ToUpperInvariant() : name;
    }

    public string Sentence(Randomizer random) => Caution.Replace("{0}", Place(random), StringComparison.Ordinal);
}
