using S124.Gml;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The languages of a dataset's text (PS 4.3.3, 4.4).</summary>
internal sealed class LanguageChecks : IInspector<DatasetFile>
{
    private const string SeverityNote =
        "It is an error in the international service (PS 4.4), and otherwise only the list's warning: "
        + "PS 3 lets a national service do without English, "
        + "and the list's own note asks whether the check should depend on intService.";

    private static readonly Check SameName = new(
        "S124_Dev0114",
        Severity.Warning,
        "PS 4.3",
        "The featureNames of a part should differ."
    )
    {
        Name = "same-name-twice",
        Note =
            "The list's own note asks whether this should depend on intService. "
            + "A proper name may well be the same in two languages.",
    };

    private static readonly Check NameNotEnglish = new(
        "S124_Dev0115",
        Severity.Warning,
        "PS 4.4",
        "A part that has a featureName should have one in English."
    )
    {
        Name = "name-not-in-english",
        Note = SeverityNote,
    };

    private static readonly Check TextNotEnglish = new(
        "S124_Dev0116",
        Severity.Warning,
        "PS 4.4",
        "A part that has information should have it in English."
    )
    {
        Name = "text-not-in-english",
        Note = SeverityNote,
    };

    private static readonly Check PreambleNotEnglish = new(
        "preamble-not-in-english",
        Severity.Error,
        "PS 4.4",
        "In the international service, areas, localities, titles and publications must be given in English."
    );

    private static readonly Check Code = new(
        "language-code",
        Severity.Error,
        "PS 4.3.3",
        "A language must be a code of ISO 639-2/T."
    )
    {
        Note = "Any three small letters pass, but for the twenty bibliographic codes such as fre and ger.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        var hasOtherLanguage = false;
        foreach (var element in file.Tree.Elements)
        {
            if (element.Name == "language" && element.Value is not ("eng" or "") and var code)
            {
                hasOtherLanguage = true;
                if (!IsThreeSmallLetters(code) || IsBibliographic(code))
                {
                    findings.Add(
                        Code,
                        element.Line,
                        "language is not a code of ISO 639-2/T.",
                        Quote.Of(code),
                        "three small letters, such as eng, fra or deu"
                    );
                }
            }
        }

        if (file.Reading.Edition is null)
        {
            return;
        }

        foreach (var (member, _) in file.Objects)
        {
            if (member.Child("featureName") is not null)
            {
                InspectNames(member, findings);
            }

            if (hasOtherLanguage)
            {
                InspectEnglish(member, file.Model?.Preamble.IntService == true, findings);
            }
        }
    }

    private static bool IsThreeSmallLetters(string code) => code.Length == 3 && code.All(char.IsAsciiLetterLower);

    private static bool IsBibliographic(string code) =>
        code
            is "alb"
                or "arm"
                or "baq"
                or "bur"
                or "chi"
                or "cze"
                or "dut"
                or "fre"
                or "geo"
                or "ger"
                or "gre"
                or "ice"
                or "mac"
                or "mao"
                or "may"
                or "per"
                or "rum"
                or "slo"
                or "tib"
                or "wel";

    private static void InspectNames(Element part, Findings findings)
    {
        var seen = new HashSet<string>();
        var names = part.All("featureName").Select(featureName => featureName.Child("name")).OfType<Element>();
        foreach (var name in names.Where(name => !seen.Add(name.Value)))
        {
            findings.Add(SameName, name.Line, "The part has one name twice.", Quote.Of(name.Value), "each name once");
        }
    }

    private static void InspectEnglish(Element member, bool international, Findings findings)
    {
        Require(NameNotEnglish, member, "featureName");
        Require(TextNotEnglish, member.Child("warningInformation"), "information");
        if (international)
        {
            Require(PreambleNotEnglish, member, "navwarnTitle");
            Require(PreambleNotEnglish, member, "affectedChartPublications");
            var places = member.Children.Where(child => child.Name is "generalArea" or "locality");
            foreach (var place in places.GroupBy(child => child.Name))
            {
                // Each language may have a place of its own, or a name within one place (PS 4.3.3).
                RequireAmong(PreambleNotEnglish, place.Key, [.. place.SelectMany(each => each.All("locationName"))]);
            }
        }

        void Require(Check check, Element? holder, string name) =>
            RequireAmong(
                check,
                name,
                Array.FindAll(holder?.Children ?? [], child => ElementNames.Current(child.Name) == name)
            );

        void RequireAmong(Check check, string name, Element[] texts)
        {
            var languages = Array.ConvertAll(texts, text => text.Child("language")?.Value ?? "");
            if (texts.Length == 0 || Array.Exists(languages, MeansEnglish))
            {
                return;
            }

            var reason = international ? ", which the international service requires" : "";
            findings.Add(
                check,
                texts[0].Line,
                $"{name} is not given in English{reason}.",
                string.Join(", ", languages.Distinct()),
                "eng as well",
                atLeast: international ? Severity.Error : Severity.Warning
            );
        }
    }

    /// <summary>English under a wrong code counts, because the check <c>language-code</c> reports the code.</summary>
    private static bool MeansEnglish(string language) =>
        language == "eng" || language.ToUpperInvariant() is "ENG" or "EN" or "ENGLISH" or "";
}
