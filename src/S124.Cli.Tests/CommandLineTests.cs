using System.CommandLine;
using System.Text.RegularExpressions;
using S124.Cli.Commands;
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
    public void No_command_or_flag_on_record_has_gone_and_each_is_on_record()
    {
        var today = Commands.SelectMany(Lines).ToList();

        var recorded = Repository.GrowingList("src/S124.Cli/CommandLine.txt", today);

        Assert.That(recorded.Except(today), Is.Empty, "Users' scripts have these. Keep them.");
        Assert.That(today.Except(recorded), Is.Empty, "Record these: run this test with S124_REGENERATE=1.");
    }

    [Test]
    public void Each_command_is_listed_once_in_the_order_of_its_name()
    {
        var defined = typeof(ICliCommand)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)));

        Assert.That(Names.ToList(), Is.Unique.And.Ordered.And.Count.EqualTo(defined.Count()));
    }

    [TestCaseSource(nameof(Names)), Parallelizable]
    public void The_help_of_a_command_has_an_example_that_it_would_take(string name)
    {
        var ran = Tool.Run(name, "--help");

        Assert.That(ran.ExitCode, Is.Zero);
        Assert.That(ran.Error, Is.Empty);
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

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Output, Is.Empty);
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

    private static IEnumerable<string> Lines(Command command)
    {
        var words = command.Arguments.Select(argument => $"<{argument.Name}>").Concat(command.Options.Select(Flag));
        return words.Select(word => $"{command.Name} {word}").Prepend(command.Name);
    }

    private static string Flag(Option option) =>
        option.ValueType switch
        {
            { IsArray: true } => $"{option.Name} VALUE...",
            _ when option.ValueType == typeof(bool) => option.Name,
            _ => $"{option.Name} VALUE",
        };
}
