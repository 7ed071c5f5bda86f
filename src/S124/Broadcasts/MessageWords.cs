using System.Text.RegularExpressions;
using S124.Broadcasts.Phrases;

namespace S124.Broadcasts;

/// <summary>The words of a message, as a dataset holds them.</summary>
internal static partial class MessageWords
{
    /// <summary>The feature catalogue's limit on one <c>text</c>.</summary>
    private const int LongestPiece = 300;

    /// <summary>The text with plain line ends, and plain spaces for other spaces and what XML cannot hold.</summary>
    public static string Cleaned(string text)
    {
        var lines = UnwritablePattern().Replace(text.ReplaceLineEndings("\n"), " ").Split('\n');
        return string.Join('\n', lines.Select(line => line.TrimEnd())).Trim();
    }

    /// <summary>
    /// The general area and then the localities: the opening lines that are only a name (elements 2 and 3 in the Joint
    /// MSI Manual). The last line is the subject, whatever it looks like.
    /// </summary>
    public static List<string> PlaceNames(string text) =>
        [
            .. text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .SkipLast(1)
                .TakeWhile(line => NamePattern().IsMatch(line) && !SubjectPattern().IsMatch(line))
                .Take(3)
                .Select(line => line.TrimEnd('.')),
        ];

    /// <summary>The whole text in order, in pieces that end with a sentence or a line where they can.</summary>
    public static IEnumerable<string> Pieces(string text)
    {
        var start = 0;
        while (text.Length - start > LongestPiece)
        {
            var length = PieceLength(text.Substring(start, LongestPiece));
            yield return text.Substring(start, length).Trim();
            start += length;
        }

        yield return text[start..].Trim();
    }

    private static int PieceLength(string window)
    {
        var sentence = SentenceEndPattern().Match(window);
        if (sentence.Success)
        {
            return sentence.End;
        }

        string[] breaks = ["\n", ", ", " "];
        var last = breaks
            .Select(each => window.LastIndexOf(each, StringComparison.Ordinal))
            .FirstOrDefault(index => index > 0);
        var wholeCharacters = char.IsHighSurrogate(window[^1]) ? window.Length - 1 : window.Length;
        return last > 0 ? last + 1 : wholeCharacters;
    }

    [GeneratedRegex(@"[\p{Cc}\p{Zs}\uFFFE\uFFFF-[\n ]]")]
    private static partial Regex UnwritablePattern();

    [GeneratedRegex(@"(?<=\S{3})\.\s", RegexOptions.RightToLeft)]
    private static partial Regex SentenceEndPattern();

    [GeneratedRegex(@"^\p{L}[\p{L}\p{M} ,.'’()–-]{2,60}\.$")]
    private static partial Regex NamePattern();

    /// <summary>Words that show a line to be the subject, or a sentence, and not the name of a place.</summary>
    [GeneratedRegex(
        @"\b(CANCEL\w*|CHARTS?|DNC|NAVTEX|GMDSS|D?GPS|LORAN|ECDIS|INMARSAT|SAFETYNET|RADIO|SATELLITE|SYSTEMS?|SERVICES?"
            + @"|OPERATIONS?|EXERCISES?|WARNINGS?|WEATHER|PIRACY|PIRATES?|ROBBERY|MINES?|ICE|ICEBERGS?"
            + @"|ORDNANCE|GUNNERY|ROCKETS?"
            + @"|MISSILES?|DEBRIS|SURVEY|RIGS?|MODUS?|LIGHTS?|BUOYS?|WRECK|ADRIFT|UNLIT"
            + @"|ADVISORY|NOTICE|SECURITY|INFORMATION"
            + @"|VOLCAN\w+|SAFETY|MESSAGE|MSG|VESSELS?|IS|ARE|NOT?)\b",
        Prose.AnyCase
    )]
    private static partial Regex SubjectPattern();
}
