namespace S124.Adapters.Clients;

/// <summary>
/// Looks up a command as <c>cmd.exe</c> does. For a command that it cannot find, <c>cmd.exe</c> exits with 1, as a
/// validator does for a file that it rejects.
/// </summary>
internal static class WindowsCommand
{
    private const string BuiltInNames =
        "assoc break call cd chdir cls color copy date del dir echo endlocal erase exit for ftype goto if md mkdir "
        + "mklink move path pause popd prompt pushd rd rem ren rename rmdir set setlocal shift start time title type "
        + "ver verify vol";

    /// <summary>The program that a command line starts with, if it is certain that there is no such program.</summary>
    /// <param name="variable">Looks up an environment variable.</param>
    public static string? MissingProgram(string line, Func<string, string?> variable)
    {
        var start = line.TrimStart(' ', '\t', '@', '(');
        var isQuoted = start.StartsWith('"');
        var word = isQuoted ? start.Split('"')[1] : start.Split(' ', '\t', '<', '>', '|', '&')[0];

        // Only the shell knows what a variable or an escape stands for.
        if (word.Length == 0 || word.AsSpan().ContainsAny("%^!\"") || word.EndsWith(':'))
        {
            return null;
        }

        // A flag may follow without a space, as in tool/check.
        var name = isQuoted ? word : word.Split('/', ',', ';', '=', '(')[0];
        var isBuiltIn = BuiltInNames.Split(' ').Contains(name, StringComparer.OrdinalIgnoreCase);
        return isBuiltIn || Exists(word, variable) || Exists(name, variable) ? null : word;
    }

    private static bool Exists(string name, Func<string, string?> variable)
    {
        string[] folders = ["", .. (variable("PATH") ?? "").Split(';')];
        string[] extensions = ["", .. (variable("PATHEXT") ?? ".COM;.EXE;.BAT;.CMD").Split(';')];
        return folders.Any(folder =>
            extensions.Any(extension => File.Exists(Path.Combine(folder.Trim('"'), name + extension)))
        );
    }
}
