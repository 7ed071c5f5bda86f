using S124.Results;

namespace S124.Cli.Output;

/// <summary>Colour, where the output is a terminal and <c>NO_COLOR</c> is not set.</summary>
internal static class Terminal
{
    // The old console of Windows prints the codes as text. Its successors set one of these variables.
    private static readonly bool ObeysCodes =
        Variable("TERM") != "dumb"
        && (
            !OperatingSystem.IsWindows()
            || $"{Variable("WT_SESSION")}{Variable("TERM")}{Variable("TERM_PROGRAM")}".Length > 0
        );

    private static readonly bool Coloured =
        !Console.IsOutputRedirected && Variable("NO_COLOR").Length == 0 && ObeysCodes;

    public static string Bold(string text) => Styled(text, 1);

    public static string Paint(string text, Outcome outcome) =>
        Styled(
            text,
            outcome switch
            {
                Outcome.Passed => 32,
                Outcome.Failed or Outcome.Error => 31,
                Outcome.Warned => 33,
                Outcome.Open => 36,
                _ => 2,
            }
        );

    private static string Variable(string name) => Environment.GetEnvironmentVariable(name) ?? "";

    private static string Styled(string text, int code) => Coloured ? $"\e[{code}m{text}\e[0m" : text;
}
