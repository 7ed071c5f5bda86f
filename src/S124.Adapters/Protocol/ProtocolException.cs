using System.Text;

namespace S124.Adapters.Protocol;

/// <summary>
/// A message breaks the protocol. The text continues a sentence that starts "The reply" or "The request".
/// </summary>
internal sealed class ProtocolException(string message) : Exception(message)
{
    private const int ExcerptLength = 200;

    /// <summary>The start of what the other side sent, safe to print on one line of a terminal.</summary>
    public static string Excerpt(ReadOnlySpan<byte> bytes) =>
        Excerpt(Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 8 * ExcerptLength)]));

    public static string Excerpt(string text, int length = ExcerptLength)
    {
        var runes = text.EnumerateRunes().Take(length + 1).ToList();
        var shown = runes.Take(length).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString());
        var ellipsis = runes.Count > length ? "…" : "";
        return (string.Concat(shown) + ellipsis).Trim();
    }
}
