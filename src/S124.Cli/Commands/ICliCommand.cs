using System.CommandLine;

namespace S124.Cli.Commands;

/// <summary>One command of the tool. Each class that implements this is found and listed in the help.</summary>
internal interface ICliCommand
{
    string Name { get; }

    /// <summary>Builds the command. Its description ends with an example, and its action returns an <see cref="ExitCode"/>.</summary>
    Command Create();
}
