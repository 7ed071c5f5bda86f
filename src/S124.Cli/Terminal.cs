using S124.Results;

namespace S124.Cli;

/// <summary>Colour, where the output is a terminal and <c>NO_COLOR</c> is not set.</summary>
internal static class Terminal
{
    private static readonly bool Coloured =
        !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb";

    public static string Bold(string text) => Styled(text, 1);

    public static string Paint(string text, Outcome outcome) => Styled(text, outcome switch
    {
        Outcome.Passed => 32,
        Outcome.Failed or Outcome.Error => 31,
        Outcome.Warned => 33,
        Outcome.Open => 36,
        _ => 2,
    });

    private static string Styled(string text, int code) => Coloured ? $"\e[{code}m{text}\e[0m" : text;
}
