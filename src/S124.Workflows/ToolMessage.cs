namespace S124.Workflows;

/// <summary>The form of a message that <c>s124</c> writes to stderr. A plugfest reads it back from its runs.</summary>
internal static class ToolMessage
{
    private const string Prefix = "s124: ";

    public static string Format(string message) => Prefix + message;

    /// <summary>All that a run wrote to stderr from its first message on, or null if it wrote no message.</summary>
    public static string? FindIn(string stderr) => stderr.Split(Prefix, 2) is [_, var message] ? message : null;
}
