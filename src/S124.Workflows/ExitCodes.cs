namespace S124.Workflows;

/// <summary>The exit codes of <c>s124</c>.</summary>
internal static class ExitCodes
{
    public const int Success = 0;

    /// <summary>Something that was judged failed.</summary>
    public const int Failure = 1;

    /// <summary>Nothing could be judged: bad usage, unreadable input, or an adapter that does not work.</summary>
    public const int NotRun = 2;

    /// <summary>The code of a command that was able to judge its input.</summary>
    public static int For(bool passed) => passed ? Success : Failure;
}
