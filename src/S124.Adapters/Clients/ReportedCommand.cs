using System.Text.RegularExpressions;

namespace S124.Adapters.Clients;

/// <summary>
/// A user's shell command, fit for a report. A secret has no form by which it could be found, so only the words that
/// are known to be none are kept: programs, the names of flags and variables, and the paths of scripts.
/// </summary>
/// <example><c>KEY=abcd python3 a.py --token efgh</c> gives <c>KEY=... python3 a.py --token ...</c></example>
internal sealed partial class ReportedCommand
{
    public const string Placeholder = "...";

    private static readonly string[] BeforeAProgram = ["&&", "||", "|", ";", "exec", "env", "sudo"];
    private static readonly string[] BeforeAClassPath = ["-cp", "-classpath", "--class-path"];
    private static readonly string[] BeforeAPath = ["cd", "--project", .. BeforeAClassPath];
    private static readonly string[] Subcommands = ["run", "exec", "start", "adapter"];

    private readonly List<string> words = [];
    private readonly List<string> secrets = [];
    private bool expectsProgram = true;

    public ReportedCommand(string command) => Text = Word().Replace(command, word => Report(word.Value));

    public string Text { get; }

    /// <summary>The first program that the command starts, without quotes.</summary>
    public string Program { get; private set; } = "";

    /// <summary>Hides each left-out word that a program has echoed, unless it could be a word of any message.</summary>
    public string Redact(string text) =>
        secrets
            .OrderByDescending(secret => secret.Length)
            .Aggregate(text, (hidden, secret) => hidden.Replace(secret, "[secret]", StringComparison.Ordinal));

    /// <summary>Whether a word is too long, or too mixed, to be an ordinary one.</summary>
    public static bool LooksLikeAToken(string word) =>
        word.Length >= 12 || (word.Length >= 6 && word.Any(char.IsAsciiDigit));

    private static string Unquoted(string word) => word.Trim('"', '\'');

    private string Report(string word)
    {
        var reported = Reported(word);
        words.Add(word);
        return reported;
    }

    private string Reported(string word)
    {
        if (BeforeAProgram.Contains(word))
        {
            expectsProgram = true;
            return word;
        }

        if (Assignment().Match(word) is { Success: true } assignment && (expectsProgram || word[0] == '-'))
        {
            return assignment.Value + Value(word[assignment.Length..], name: assignment.Value);
        }

        if (expectsProgram)
        {
            expectsProgram = false;
            Program = Program.Length > 0 ? Program : Unquoted(word);
            return word;
        }

        var isPath = BeforeAPath.Contains(words[^1]);
        var isMainClass = words is [.., var flag, _] && BeforeAClassPath.Contains(flag);
        var isKnown = Subcommands.Contains(word) || Flag().IsMatch(word);
        return isPath || isMainClass || isKnown ? word : Value(word, name: words[^1]);
    }

    /// <param name="name">The flag or variable that it is the value of, or the word before it.</param>
    private string Value(string word, string name)
    {
        var value = Unquoted(word);
        if (value.Length < 4 || HoldsNoSecret().IsMatch(value))
        {
            return word;
        }

        var isNamedSecret = SecretName().IsMatch(name) && value.Length >= 6;
        var parts = value.Split(' ', '/', ':', '@', '=', '?', '&').Where(LooksLikeAToken);
        secrets.AddRange(isNamedSecret ? [value, .. parts] : parts);
        return Placeholder;
    }

    [GeneratedRegex("""(?:"[^"]*"|'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex(@"^(?:--?[A-Za-z][\w.-]*|[A-Za-z_]\w*)=")]
    private static partial Regex Assignment();

    [GeneratedRegex("^(?:--[a-z][a-z-]*|-[A-Za-z]{1,3}|-classpath)$")]
    private static partial Regex Flag();

    /// <summary>The path of a script, a variable that the shell fills in, or the file of <c>--exec</c>.</summary>
    [GeneratedRegex(
        @"^(?:(?:[A-Za-z]:)?[^:=;]+\.(?:py|m?js|ts|rb|sh|ps1|cmd|bat|exe|dll|jar|java|cs|csproj|xsd|json|ya?ml|toml)"
            + @"|\$\{?[A-Z_]+\}?|%[A-Z_]+%|\{file\}|[12]?>&[12])$"
    )]
    private static partial Regex HoldsNoSecret();

    [GeneratedRegex("token|secret|pass|key|auth", RegexOptions.IgnoreCase)]
    private static partial Regex SecretName();
}
