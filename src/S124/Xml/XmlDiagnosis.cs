using System.Xml;

namespace S124.Xml;

/// <summary>Says in a user's words why the XML parser refused a file.</summary>
internal static class XmlDiagnosis
{
    public static XmlProblem Explain(XmlException error, string text, bool rootSeen)
    {
        var content = text.AsSpan().Trim();
        if (content.IsEmpty)
        {
            return new(XmlProblemKind.Empty, 1, "The file is empty.");
        }

        var start = content[..Math.Min(content.Length, 1024)];
        var hasControlCodes = start.ContainsAnyInRange('\0', '\b') || start.ContainsAnyInRange('\x0E', '\x1F');
        if (!rootSeen && hasControlCodes)
        {
            var message = content.StartsWith("PK")
                ? "The file is a ZIP archive, not XML: unpack it first."
                : "The file is binary data, not XML.";
            return new(XmlProblemKind.Binary, 1, message);
        }

        if (content[0] != '<')
        {
            return new(XmlProblemKind.Malformed, 1, "The file is not XML: it does not start with '<'.");
        }

        var doctype = rootSeen ? -1 : text.IndexOf("<!DOCTYPE", StringComparison.OrdinalIgnoreCase);
        if (doctype >= 0)
        {
            return new(
                XmlProblemKind.Dtd,
                text.AsSpan(0, doctype).Count('\n') + 1,
                "The file has a DOCTYPE. S-100 files have none, "
                    + "and it is refused because its entities could read other files."
            );
        }

        if (Padding(text) is { } padding)
        {
            return padding;
        }

        // XmlException has no code for its cause, and the runtime's messages are not translated.
        var lastLine = text.AsSpan().Count('\n') + 1;
        var ranOut =
            error.Message.StartsWith("Unexpected end of file", StringComparison.Ordinal)
            || error.Message.StartsWith("Root element is missing", StringComparison.Ordinal);
        var rootClosed =
            error.Message.StartsWith("Data at the root level", StringComparison.Ordinal)
            && content[(content.LastIndexOf('>') + 1)..].TrimStart() is not ['<', ..];
        var endsMidway = content[^1] != '>' && error.LineNumber >= lastLine && !rootClosed;
        if (ranOut || endsMidway)
        {
            return new(XmlProblemKind.Truncated, lastLine, "The file is cut short: it ends before its XML does.");
        }

        return new(
            XmlProblemKind.Malformed,
            Math.Max(1, error.LineNumber),
            $"The XML is not well formed: {Quote.Plain(error.Message, 300)}"
        );
    }

    /// <summary>Fixed buffers leave NULs after a document, and old tools a Ctrl-Z.</summary>
    private static XmlProblem? Padding(string text)
    {
        var document = text.AsSpan().TrimEnd("\0\u001A \t\r\n");
        var tail = text.AsSpan(document.Length);
        var nuls = tail.Count('\0');
        if (nuls == 0 && !tail.Contains('\u001A'))
        {
            return null;
        }

        var what = nuls > 0 ? $"NUL bytes ({nuls:N0})" : "a Ctrl-Z character";
        return new(
            XmlProblemKind.Malformed,
            document.Count('\n') + 1,
            $"The file ends in {what}, which XML does not allow."
        );
    }
}
