namespace S124.Xml;

/// <summary>
/// Puts a file's text into a message: on one line, of bounded length, and with nothing that a terminal would obey.
/// </summary>
internal static class Quote
{
    public static string Of(string? text) => $"'{Plain(text ?? "", 80)}'";

    public static string Plain(string text, int length = int.MaxValue) =>
        string.Concat(Cut(text, length).Select(character => char.IsControl(character) ? ' ' : character));

    public static string Cut(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var splitsPair = char.IsHighSurrogate(text[length - 1]);
        return $"{text.AsSpan(0, splitsPair ? length - 1 : length)}…";
    }
}
