using System.Text;

namespace S124.Adapters.Protocol;

/// <summary>A message breaks the protocol. The text continues a sentence that starts "The reply" or "The request".</summary>
internal sealed class ProtocolException(string message) : Exception(message)
{
    private const int ExcerptLength = 200;

    /// <summary>The start of what the other side sent, safe to print on one line of a terminal.</summary>
    public static string Excerpt(ReadOnlySpan<byte> bytes) =>
        Excerpt(Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 8 * ExcerptLength)]));

    public static string Excerpt(string text, int length = ExcerptLength) =>
        string.Concat(
                text.EnumerateRunes()
                    .Take(length + 1)
                    .Select(
                        (rune, index) =>
                            index == length ? "…"
                            : Rune.IsControl(rune) ? " "
                            : rune.ToString()
                    )
            )
            .Trim();
}
