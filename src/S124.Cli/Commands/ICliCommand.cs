using System.CommandLine;

namespace S124.Cli.Commands;

/// <summary>One command of the tool. <see cref="Application.Commands"/> lists them all.</summary>
internal interface ICliCommand
{
    string Name { get; }

    /// <summary>Builds the command. Its description ends with an example, and its action gives the exit code.</summary>
    Command Create();
}
