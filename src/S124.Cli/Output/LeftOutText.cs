using S124.Inputs;

namespace S124.Cli.Output;

/// <summary>Names the inputs that a command did not use, in the same words for every command.</summary>
internal static class LeftOutText
{
    /// <summary>Writes one line for each to stderr, with the faults last, where they are seen.</summary>
    public static void Name(this Terminal terminal, IEnumerable<LeftOutInput> leftOut)
    {
        foreach (var input in leftOut.OrderBy(input => input.IsFault))
        {
            terminal.Complain(input.Line);
        }
    }
}
