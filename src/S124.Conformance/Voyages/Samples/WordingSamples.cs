using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Texts of which a display may lose a piece: as markup, as a repeat, or by how they begin.</summary>
internal static class WordingSamples
{
    public static IReadOnlyList<Sample> All { get; } =
    [
        InWords("a text that looks like HTML", "VESSEL <B>ANNA</B> ADRIFT <KEEP CLEAR> <!-- NOW --> &lt;2&gt; &#65;."),
        InWords("a text that looks like Markdown", "# *WRECK* _MARKED_ BY [BUOY](NORTH) | ~UNLIT~."),
        InWords("a text that looks like a link", "SEE HTTPS://EXAMPLE.ORG/A%20B?C=1+2 OR WRITE TO MSI@EXAMPLE.ORG."),
        InWords("a text that looks like a number", "0070.10"),
        InWords("a text that begins with a line break", "\n\nWRECK MARKED BY BUOY."),
        InWords("a text that begins with a full stop", ".5 METRES LESS THAN CHARTED. KEEP CLEAR."),
        InWords("a text with no space", $"{new string('A', 150)}Z"),
        InWords("a text that repeats a line", "KEEP CLEAR.\nKEEP CLEAR.\nNNNN\nWIDE BERTH."),
        InWords("three texts in one language", "WRECK REPORTED.", "MARKED BY BUOY.", "WIDE BERTH REQUESTED."),
        OfPart("two texts in each of two languages", part =>
            part with
            {
                Information = [new("fra", "ÉPAVE."), new("eng", "WRECK."), new("fra", "BOUÉE."), new("eng", "BUOY.")],
            }
        ),
        OfParts("other languages in each part", part =>
            [
                part with
                {
                    Information = [new("fra", "ÉPAVE."), new("eng", "WRECK.")],
                },
                Saying("KEEP CLEAR."),
                new NavwarnPart { Information = [new("eng", "BUOY LAID."), new("deu", "TONNE AUSGELEGT.")] },
            ]
        ),
        OfParts("one text in two places", part =>
            [part, part with { Geometry = [PlaceReader.Read("position 55.6N 3.25E")] }]
        ),
        OfParts("two texts in one place", part => [part, part with { Information = InEnglish("KEEP CLEAR.") }]),
    ];

    private static Sample InWords(string name, params string[] texts) =>
        OfPart(name, part => part with { Information = [.. texts.Select(text => new LocalText("eng", text))] });
}
