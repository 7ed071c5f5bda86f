using System.CommandLine;
using System.Text.RegularExpressions;
using S124.Cli.Output;

namespace S124.Cli.Tests;

/// <summary>Programs are written against the command line, so a change to it has to show in a file.</summary>
public sealed class CommandLineTests
{
    private static readonly List<Command> Commands =
    [
        .. Application
            .Commands(Terminal.Over(Stream.Null, Stream.Null, Stream.Null, default), TimeProvider.System)
            .Select(command => command.Create()),
    ];

    private static IEnumerable<string> Names => Commands.Select(command => command.Name);

    [Test]
    public void The_commands_and_flags_are_those_on_record() =>
        Repository.AssertGenerated(
            "src/S124.Cli/CommandLine.txt",
            string.Concat(
                from command in Commands
                from word in command
                    .Arguments.Select(argument => $"<{argument.Name}>")
                    .Concat(command.Options.Select(Flag))
                    .Prepend("")
                select $"{command.Name} {word}".TrimEnd() + "\n"
            )
        );

    [TestCaseSource(nameof(Names)), Parallelizable]
    public void The_help_of_a_command_has_an_example_that_it_would_take(string name)
    {
        var ran = Tool.Run(name, "--help");

        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")));
        var example = Regex.Match(ran.Output, $"Example: s124 {name}(.*)");
        Assert.That(example.Success, ran.Output);
        var parsed = Commands
            .Single(command => command.Name == name)
            .Parse(example.Groups[1].Value, new ParserConfiguration { ResponseFileTokenReplacer = null });
        Assert.That(parsed.Errors, Is.Empty);
    }

    [Test]
    public void Each_flag_and_argument_has_its_help() =>
        Assert.That(
            from command in Commands
            from symbol in command.Children
            where string.IsNullOrWhiteSpace(symbol.Description)
            select $"{command.Name} {symbol.Name}",
            Is.Empty
        );

    [TestCase("There is no command 'help'. See 's124 --help'.", "help")]
    [TestCase("The argument after --log is empty.", "serve", "LICENSE", "--log", "")]
    [TestCase("Argument 2 is empty.", "status", "")]
    [TestCase("--jobs needs a whole number from 1 to 256, not 'many'.", "run", "--jobs", "many")]
    [TestCase("--format is text, json or geojson, not 'xml'.", "show", "LICENSE", "--format", "xml")]
    public void Misuse_gets_one_line(string message, params string[] arguments)
    {
        var ran = Tool.Run(arguments);

        Assert.That((ran.ExitCode, ran.Output), Is.EqualTo((2, "")));
        Assert.That(ran.Error.TrimEnd(), Does.StartWith($"s124: {message}").And.Not.Contain("\n"));
    }

    [Test]
    public void The_README_names_each_command() =>
        Assert.That(
            Names.Where(name =>
                !File.ReadAllText(Repository.Path("README.md")).Contains($"`{name}", StringComparison.Ordinal)
            ),
            Is.Empty
        );

    private static string Flag(Option option) =>
        option.ValueType == typeof(bool)
            ? option.Name
            : $"{option.Name} {(option.ValueType.IsArray ? "VALUE..." : "VALUE")}";
}
