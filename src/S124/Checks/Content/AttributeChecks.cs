using System.Globalization;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>What the PS asks of single attributes beyond their types.</summary>
internal sealed class AttributeChecks : IInspector<DatasetFile>
{
    private static readonly Check NumberZero = new(
        "S124_Dev0137",
        Severity.Warning,
        "S-53 5.1.1",
        "A warningNumber should be 1 or more."
    )
    {
        Name = "number-zero",
    };

    private static readonly Check ShortYear = new(
        "year-not-four-digits",
        Severity.Warning,
        "PS 8.7",
        "The year of an identifier should have four digits."
    )
    {
        Note = "The encoding guide writes both 22 and 2022, and a receiver may not match one with the other.",
    };

    private static readonly Check Agency = new(
        "agency-code",
        Severity.Error,
        "PS 4.3.3",
        "The agencyResponsibleForProduction must be a producer code of S-62."
    )
    {
        Note = "Only the form is checked: two or four capitals or digits, as the encoding guide has both.",
    };

    private static readonly Check Nationality = new(
        "nationality-code",
        Severity.Error,
        "PS 4.3.1, 4.3.3",
        "The nationality must be a country code of ISO 3166-1."
    )
    {
        Note = "Only the form is checked: two or three capitals, or three digits.",
    };

    private static readonly Check Scale = new(
        "scale-minimum",
        Severity.Error,
        "PS 4.4",
        "A scaleMinimum must be one of the values of Table 4-1."
    );

    private static readonly Check LongText = new(
        "text-too-long",
        Severity.Warning,
        "PS Appendix B",
        "A text should have at most 300 characters."
    )
    {
        Note =
            "The catalogue's remark on text says 'must'. "
            + "This is only a warning because the PS does not repeat it, and IHO's own test data exceeds it.",
    };

    private static readonly Check Markup = new(
        "text-markup",
        Severity.Warning,
        "PS Appendix B",
        "A text should hold no HTML, since it is shown as it stands."
    );

    private static readonly int[] Scales =
    [
        19999999,
        9999999,
        4999999,
        3499999,
        1499999,
        999999,
        699999,
        499999,
        349999,
        259999,
        179999,
        119999,
        89999,
        59999,
        44999,
        29999,
        21999,
        17999,
        11999,
        7999,
        3999,
        2999,
        1999,
        999,
    ];

    private static readonly string[] Tags =
    [
        "<br>",
        "<br/>",
        "<br />",
        "<p>",
        "</p>",
        "</b>",
        "</i>",
        "</a>",
        "</li>",
        "</div>",
        "</span>",
        "</strong>",
        "&nbsp;",
    ];

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Reading.Edition is null)
        {
            return;
        }

        foreach (var element in file.Tree.Elements)
        {
            InspectNumber(element, findings);
            InspectCode(element, file, findings);
            if (element.Name == "text")
            {
                InspectText(element, findings);
            }
        }
    }

    private static void InspectNumber(Element element, Findings findings)
    {
        switch (element.Name)
        {
            case "warningNumber" when Number(element) <= 0:
                findings.Add(
                    NumberZero,
                    element.Line,
                    "The numbers of a series start at 1.",
                    element.Value,
                    "1 or more"
                );
                break;
            case "year" when Number(element) is < 1000 or > 9999:
                findings.Add(
                    ShortYear,
                    element.Line,
                    "The year does not have four digits.",
                    element.Value,
                    "a year such as 2026"
                );
                break;
            case "scaleMinimum" when Number(element) is { } scale && !Scales.Contains(scale):
                findings.Add(
                    Scale,
                    element.Line,
                    "scaleMinimum is not one of the listed scales.",
                    element.Value,
                    $"a listed one; the nearest is {Nearest(scale)}"
                );
                break;
        }
    }

    private static void InspectCode(Element element, DatasetFile file, Findings findings)
    {
        var isNationality = element.Name == "nationality" || (element.Name == "countryName" && file.IsCurrentEdition);
        if (isNationality && !IsCountry(element.Value))
        {
            findings.Add(
                Nationality,
                element.Line,
                "The nationality is not a country code.",
                Quote.Of(element.Value),
                "a code such as CA"
            );
        }
        else if (element is { Name: "agencyResponsibleForProduction", Value: not "" } && !IsProducerCode(element.Value))
        {
            findings.Add(
                Agency,
                element.Line,
                "The agency is not given by its producer code.",
                Quote.Of(element.Value),
                "a code such as GB00"
            );
        }
    }

    private static int Nearest(int scale) => Scales.MinBy(listed => Math.Abs((long)listed - scale));

    private static int? Number(Element element) =>
        int.TryParse(element.Value, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static bool IsProducerCode(string code)
    {
        if (code.Length is not (2 or 4))
        {
            return false;
        }
        foreach (var character in code)
        {
            if (!char.IsAsciiLetterUpper(character) && !char.IsAsciiDigit(character))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsCountry(ReadOnlySpan<char> code) =>
        (code.Length is 2 or 3 && !code.ContainsAnyExceptInRange('A', 'Z'))
        || (code.Length == 3 && !code.ContainsAnyExceptInRange('0', '9'));

    private static void InspectText(Element element, Findings findings)
    {
        var text = element.Value;
        if (text.Length > 300 && text.EnumerateRunes().Count() is > 300 and var length)
        {
            findings.Add(
                LongText,
                element.Line,
                "The text is longer than the catalogue allows.",
                $"{length} characters",
                "300 at most"
            );
        }

        if (TagIn(text) is { } tag)
        {
            findings.Add(Markup, element.Line, "The text holds HTML.", Quote.Of(tag), "plain text");
        }
    }

    private static string? TagIn(string text) =>
        text.AsSpan().ContainsAny('<', '&')
            ? Array.Find(Tags, tag => text.Contains(tag, StringComparison.OrdinalIgnoreCase))
            : null;
}
