using S124.Gml;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The languages of a dataset's text (PS 4.3.3, 4.4).</summary>
internal sealed class LanguageChecks : IInspector<DatasetFile>
{
    private const string Doubted =
        "It is an error in the international service (PS 4.4), and otherwise only the list's warning: PS 3 lets a national service do without English, "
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
            "The list's own note asks whether this should depend on intService. A proper name may well be the same in two languages.",
    };

    private static readonly Check NameNotEnglish = new(
        "S124_Dev0115",
        Severity.Warning,
        "PS 4.4",
        "A part that has a featureName should have one in English."
    )
    {
        Name = "name-not-in-english",
        Note = Doubted,
    };

    private static readonly Check TextNotEnglish = new(
        "S124_Dev0116",
        Severity.Warning,
        "PS 4.4",
        "A part that has information should have it in English."
    )
    {
        Name = "text-not-in-english",
        Note = Doubted,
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
        var anyOther = false;
        foreach (var element in file.Tree.Elements)
        {
            if (element.Name == "language" && element.Value is not ("eng" or "") and var code)
            {
                anyOther = true;
                if (code is not [>= 'a' and <= 'z', >= 'a' and <= 'z', >= 'a' and <= 'z'] || IsBibliographic(code))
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

        foreach (var (member, _) in file.Reading.Edition is null ? [] : file.Objects)
        {
            if (member.Child("featureName") is not null)
            {
                Names(member, findings);
            }

            if (anyOther)
            {
                English(member, file.Model?.Preamble.IntService == true, findings);
            }
        }
    }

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

    private static void Names(Element part, Findings findings)
    {
        var seen = new HashSet<string>();
        foreach (
            var name in part.All("featureName")
                .Select(featureName => featureName.Child("name"))
                .OfType<Element>()
                .Where(name => !seen.Add(name.Value))
        )
        {
            findings.Add(SameName, name.Line, "The part has one name twice.", Quote.Of(name.Value), "each name once");
        }
    }

    private static void English(Element member, bool international, Findings findings)
    {
        Require(NameNotEnglish, member, "featureName");
        Require(TextNotEnglish, member.Child("warningInformation"), "information");
        if (international)
        {
            Require(PreambleNotEnglish, member, "navwarnTitle");
            Require(PreambleNotEnglish, member, "affectedChartPublications");
            foreach (
                var place in member
                    .Children.Where(child => child.Name is "generalArea" or "locality")
                    .GroupBy(child => child.Name)
            )
            {
                // Each language may have a place of its own, or a name within one place (PS 4.3.3).
                Among(PreambleNotEnglish, place.Key, [.. place.SelectMany(each => each.All("locationName"))]);
            }
        }

        void Require(Check check, Element? holder, string name) =>
            Among(
                check,
                name,
                Array.FindAll(holder?.Children ?? [], child => ElementNames.Current(child.Name) == name)
            );

        void Among(Check check, string name, Element[] texts)
        {
            // English under a wrong code is the other check's finding.
            var languages = Array.ConvertAll(texts, text => text.Child("language")?.Value ?? "");
            if (
                texts.Length > 0
                && !Array.Exists(languages, language => language.ToUpperInvariant() is "ENG" or "EN" or "ENGLISH" or "")
            )
            {
                var message =
                    $"{name} is not given in English{(international ? ", which the international service requires" : "")}.";
                findings.Add(
                    check,
                    texts[0].Line,
                    message,
                    string.Join(", ", languages.Distinct()),
                    "eng as well",
                    atLeast: international ? Severity.Error : Severity.Warning
                );
            }
        }
    }
}
