namespace S124.Workflows;

internal static class ExitCodes
{
    public const int Success = 0;

    /// <summary>Something that was judged failed.</summary>
    public const int Failure = 1;

    /// <summary>Nothing could be judged: bad usage, unreadable input, or an adapter that does not work.</summary>
    public const int NotRun = 2;
}
