using System.Text;

namespace S124.Xml;

/// <summary>
/// How a file's characters are encoded. An editor that saves in another encoding leaves the declaration as it was, so
/// the bytes rule.
/// </summary>
/// <param name="Name">
/// The encoding in which the file was read, in capitals: <c>UTF-8</c>, <c>UTF-16</c>, <c>ISO-8859-1</c> and so on.
/// </param>
/// <param name="Declared">The encoding that the XML declaration names, as written.</param>
internal sealed record TextEncoding(string Name, string? Declared, bool HasByteOrderMark)
{
    public static TextEncoding Utf8 { get; } = new("UTF-8", Declared: null, HasByteOrderMark: false);

    /// <summary>Whether the file is in UTF-8 and does not claim otherwise (PS 8.4).</summary>
    public bool IsUtf8 =>
        Name == "UTF-8" && (Declared is null || Declared.Equals("UTF-8", StringComparison.OrdinalIgnoreCase));

    public static (string Text, TextEncoding Encoding) Decode(ReadOnlySpan<byte> bytes)
    {
        var (wide, name, markLength) = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, "UTF-32", 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), "UTF-32", 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, "UTF-16", 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, "UTF-16", 2),
            [(byte)'<', 0, not 0, 0, ..] => (Encoding.Unicode, "UTF-16", 0),
            [0, (byte)'<', 0, not 0, ..] => (Encoding.BigEndianUnicode, "UTF-16", 0),
            [0xEF, 0xBB, 0xBF, ..] => (null, "UTF-8", 3),
            _ => ((Encoding?)null, "UTF-8", 0),
        };
        var hasMark = markLength > 0;
        bytes = bytes[markLength..];
        if (wide is not null)
        {
            var text = wide.GetString(bytes);
            return (text, new(name, DeclaredIn(text), hasMark));
        }

        Span<char> start = stackalloc char[Math.Min(bytes.Length, 160)];
        Encoding.Latin1.GetChars(bytes[..start.Length], start);
        var declared = DeclaredIn(start);
        var isValidUtf8 = System.Text.Unicode.Utf8.IsValid(bytes);
        var isMarkedUtf8 = isValidUtf8 && hasMark;
        if (!isMarkedUtf8 && Legacy(declared) is { } legacy)
        {
            return (legacy.GetString(bytes), new(legacy.WebName.ToUpperInvariant(), declared, hasMark));
        }

        if (isValidUtf8)
        {
            return (Encoding.UTF8.GetString(bytes), new(name, declared, hasMark));
        }

        // Windows-1252 is ISO-8859-1 with printable characters in place of control codes, and is what editors mean by
        // that name.
        var windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        return (windows1252.GetString(bytes), new("ISO-8859-1", declared, hasMark));
    }

    private static Encoding? Legacy(string? name) =>
        name switch
        {
            null => null,
            _ when name.StartsWith("UTF", StringComparison.OrdinalIgnoreCase) => null,
            _ when name.Equals("ISO-8859-1", StringComparison.OrdinalIgnoreCase) => Encoding.Latin1,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };

    private static string? DeclaredIn(ReadOnlySpan<char> text)
    {
        var end = text.StartsWith("<?xml") ? text.IndexOf('>') : -1;
        var at = end < 0 ? -1 : text[..end].IndexOf("encoding");
        if (at < 0)
        {
            return null;
        }

        var rest = text[(at + "encoding".Length)..end].TrimStart(" \t\r\n=\"'");
        var quote = rest.IndexOfAny('"', '\'');
        return quote < 0 ? null : rest[..quote].ToString();
    }
}
