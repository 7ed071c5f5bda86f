using System.CommandLine;

namespace S124.Cli.Tests;

/// <summary>Programs are written against the command line, so a change to it has to show in a file.</summary>
public sealed class CommandLineTests
{
    private static readonly List<Command> Commands =
    [
        .. typeof(ICliCommand).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)))
            .Select(type => ((ICliCommand)Activator.CreateInstance(type)!).Create()).OrderBy(command => command.Name, StringComparer.Ordinal),
    ];

    [Test]
    public void The_commands_and_flags_are_those_on_record() => Repository.AssertGenerated("src/S124.Cli/CommandLine.txt", string.Concat(
        from command in Commands
        from word in command.Arguments.Select(argument => $"<{argument.Name}>").Concat(command.Options.Select(Flag)).Prepend("")
        select $"{command.Name} {word}".TrimEnd() + "\n"));

    [Test]
    public void The_help_of_each_command_has_an_example() =>
        Assert.That(Commands.Where(command => !command.Description!.Contains($"s124 {command.Name}", StringComparison.Ordinal)).Select(command => command.Name), Is.Empty);

    [Test]
    public void The_README_names_each_command() => Assert.That(
        Commands.Select(command => command.Name).Where(name => !File.ReadAllText(Repository.Path("README.md")).Contains($"`{name}", StringComparison.Ordinal)),
        Is.Empty);

    private static string Flag(Option option) => option.ValueType == typeof(bool) ? option.Name : $"{option.Name} {(option.ValueType.IsArray ? "VALUE..." : "VALUE")}";
}
