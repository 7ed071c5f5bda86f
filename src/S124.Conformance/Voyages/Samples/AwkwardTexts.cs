namespace S124.Conformance.Voyages.Samples;

/// <summary>Valid texts that trouble careless quoting, decoding or buffers.</summary>
internal static class AwkwardTexts
{
    /// <summary>The longest of 9,147 broadcast warnings of the US National Geospatial-Intelligence Agency.</summary>
    private const int LongestInRealTraffic = 4_759;

    public static IReadOnlyList<(string Name, string Text)> All { get; } =
    [
        ("one character", "X"),
        ("XML's own characters", "DEPTH < 5 METRES & CURRENT > 2 KNOTS. MARKED [A[B]]> &amp; UNLIT."),
        ("an apostrophe", "ST MARY'S ROAD; -- KEEP CLEAR."),
        ("quotation marks", "M/V \"NORTHERN STAR\" ADRIFT, LIGHT `OFF`."),
        ("backslashes", @"BERTH A\N AND B\U CLOSED \"),
        ("percent signs and braces", "100% ICE COVER, %s %d {0} {NORTH} $1."),
        ("line breaks and tabs", "A.\tWRECK.\nB.\tBUOY.\n\nKEEP CLEAR."),
        ("accents and typographic signs", "ÎLE DE SEIN, TÓRSHAVN, Straße: 5° – 7′ ± ½ “UNLIT” ÿ."),
        ("combining marks", "VI\u0323NH HA\u0323 LONG, E\u0301PAVE."),
        ("Greek and Cyrillic and Turkish letters", "ΠΕΙΡΑΙΑΣ, МУРМАНСК, İZMİR, KIYI ı."),
        ("Arabic and Hebrew letters", "SUEZ \u0627\u0644\u0633\u0648\u064A\u0633, HAIFA \u05D7\u05D9\u05E4\u05D4."),
        ("Chinese and Korean characters", "TOKYO 東京湾, BUSAN 부산항."),
        ("characters of Unicode's plane 1", "SHIP \U0001F6A2 ADRIFT."),
        ("characters of Unicode's planes 2 and 14", "OFF \U00020BB7\U0002000B, 葛\U000E0100."),
        ("words about other warnings", "RESTRICTIONS IN FORCE. FERRY SAILINGS CANCELLED. SEE NEXT BULLETIN."),
        ("the words TEST and EXERCISE", "TEST FIRING EXERCISE."),
        ("300 characters", OfLength(300)),
        ("4,759 characters", OfLength(LongestInRealTraffic)),
    ];

    /// <summary>A text whose end differs from its start, so that one which is cut short can be told.</summary>
    public static string OfLength(int length)
    {
        const string Sentence = "MARINERS ARE ASKED TO KEEP A SHARP LOOKOUT. ";
        const string End = "END.";
        var body = string.Concat(Enumerable.Repeat(Sentence, (length / Sentence.Length) + 1));
        return body[..(length - End.Length)] + End;
    }
}
