namespace S124.Xml;

/// <summary>Puts a file's text into a message: on one line, of bounded length, and with nothing that a terminal would obey.</summary>
internal static class Quote
{
    public static string Of(string? text) => $"'{Plain(text ?? "", 80)}'";

    public static string Plain(string text, int length = int.MaxValue)
    {
        var kept = text.Length <= length ? text : $"{text.AsSpan(0, char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)}…";
        return string.Concat(kept.Select(character => char.IsControl(character) ? ' ' : character));
    }
}
