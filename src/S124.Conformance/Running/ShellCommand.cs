namespace S124.Conformance.Running;

/// <summary>Writes an <c>s124</c> command that can be pasted into a shell.</summary>
internal static class ShellCommand
{
    public static string Of(IEnumerable<string> arguments) => $"s124 {Join(arguments)}";

    public static string Join(IEnumerable<string> arguments) => string.Join(' ', arguments.Select(Quote));

    /// <summary>
    /// Single quotes keep text inert both in a POSIX shell and in PowerShell, which differ only in how they escape one.
    /// </summary>
    private static string Quote(string argument)
    {
        if (argument.Length > 0 && argument.All(IsPlain))
        {
            return argument;
        }

        var escapedQuote = OperatingSystem.IsWindows() ? "''" : @"'\''";
        return $"'{argument.Replace("'", escapedQuote, StringComparison.Ordinal)}'";
    }

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || "-_./:=+".Contains(letter);
}
