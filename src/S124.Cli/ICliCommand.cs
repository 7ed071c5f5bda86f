using System.CommandLine;

namespace S124.Cli;

/// <summary>One command of the tool. Each class that implements this is found and listed in the help.</summary>
internal interface ICliCommand
{
    string Name { get; }

    /// <summary>Builds the command. Its description ends with an example, and its action returns an <see cref="ExitCode"/>.</summary>
    Command Create();
}

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Something that was judged failed.</summary>
    public const int Failure = 1;

    /// <summary>Nothing could be judged: bad usage, unreadable input, or an adapter that does not work.</summary>
    public const int NotRun = 2;
}

/// <summary>The user has to change something. The message says what, and is printed alone.</summary>
internal sealed class UsageException(string message) : Exception(message);
