using System.Buffers;
using System.Text;

namespace S124.Reports;

/// <summary>
/// Turns the characters that XML forbids, or that would steer a terminal or reorder a line, into ones that can be seen.
/// </summary>
internal static class Visible
{
    private static readonly SearchValues<char> Ordinary = SearchValues.Create([
        .. Enumerable.Range(' ', 95).Select(code => (char)code),
        '\t',
        '\n',
    ]);

    /// <summary>
    /// The same text, in which every line ends in a line feed, ESC reads <c>␛</c> and a direction override
    /// <c>\u202E</c>.
    /// </summary>
    public static string Text(string text)
    {
        var first = text.AsSpan().IndexOfAnyExcept(Ordinary);
        if (first < 0)
        {
            return text;
        }

        var visible = new StringBuilder(text.Length).Append(text, 0, first);
        for (var at = first; at < text.Length; at++)
        {
            _ = text[at] switch
            {
                '\t' or '\n' => visible.Append(text[at]),
                '\r' when at + 1 < text.Length && text[at + 1] == '\n' => visible,
                < ' ' => visible.Append((char)('␀' + text[at])),
                '\u007F' => visible.Append('␡'),
                _ when char.IsSurrogatePair(text, at) => visible.Append(text, at++, 2),
                _ when NeedsEscape(text[at]) => visible.Append($"\\u{(int)text[at]:X4}".AsSpan()),
                _ => visible.Append(text[at]),
            };
        }

        return visible.ToString();
    }

    /// <summary>
    /// C1 controls, separators of lines and paragraphs, direction marks, lone surrogates and noncharacters.
    /// </summary>
    private static bool NeedsEscape(char character) =>
        character
            is (>= '\u0080' and <= '\u009F')
                or (>= '\u2028' and <= '\u202E')
                or (>= '\u2066' and <= '\u2069')
                or (>= '\uD800' and <= '\uDFFF')
                or >= '\uFFFE';

    /// <summary>The start of a text, with an ellipsis where it was cut.</summary>
    public static string Start(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var splitsPair = char.IsLowSurrogate(text[length]);
        var end = splitsPair ? length - 1 : length;
        return $"{text[..end]}…";
    }
}
