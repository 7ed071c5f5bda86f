using System.CommandLine;
using System.CommandLine.Help;
using S124.Adapters.Clients;
using S124.Cli.Commands;
using S124.Cli.Output;
using S124.Conformance.Core;
using S124.Workflows;

namespace S124.Cli;

/// <summary>The <c>s124</c> tool. It keeps no state, so several calls may run side by side in one process.</summary>
internal static class Application
{
    /// <summary>Every command, in the order of the help.</summary>
    public static IReadOnlyList<ICliCommand> Commands(Terminal terminal, TimeProvider time) =>
        [
            new AdapterCommand(terminal),
            new AuditCommand(terminal, time),
            new ConvertCommand(terminal),
            new DeclareCommand(terminal, time),
            new DiffCommand(terminal),
            new DoctorCommand(terminal, time),
            new ExplainCommand(terminal),
            new ExportCommand(terminal, time),
            new FuzzCommand(terminal, time),
            new GenerateCommand(terminal, time),
            new ImpactCommand(terminal),
            new InitCommand(terminal),
            new MergeCommand(terminal),
            new PlugfestCommand(terminal),
            new ReportCommand(terminal),
            new RequirementsCommand(terminal, time),
            new RunCommand(terminal, time),
            new SelfCheckCommand(terminal),
            new ServeCommand(terminal, time),
            new ShowCommand(terminal),
            new StatusCommand(terminal, time),
            new StepsCommand(terminal),
            new ValidateCommand(terminal),
            new VerifyCommand(terminal, time),
        ];

    /// <summary>Runs a command line on the caller's streams, and returns one of <see cref="ExitCodes"/>.</summary>
    /// <param name="interruption">Has the effect of Ctrl-C.</param>
    public static int Run(
        string[] arguments,
        Stream stdin,
        Stream stdout,
        Stream stderr,
        TimeProvider time,
        CancellationToken interruption = default
    ) => Run(arguments, Terminal.Over(stdin, stdout, stderr, interruption), time);

    /// <summary>Runs a command line, and returns one of <see cref="ExitCodes"/>.</summary>
    public static int Run(string[] arguments, Terminal terminal, TimeProvider time)
    {
        var commands = Commands(terminal, time);
        var named = commands.FirstOrDefault(command => command.Name == arguments.FirstOrDefault());

        // Building every command would load the assemblies of all of them, and slow each start.
        var parsed = Parse(arguments, named is null ? commands : [named]);
        if (Misuse(arguments, parsed, isKnownCommand: named is not null) is { } misuse)
        {
            var help = named is null ? "s124 --help" : $"s124 {named.Name} --help";
            terminal.Complain($"{misuse} See '{help}'.");
            return ExitCodes.NotRun;
        }

        var invocation = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
            Output = terminal.Out,
            Error = terminal.Error,
        };
        try
        {
            return parsed.Invoke(invocation);
        }
        catch (Exception refusal) when (IsMeantForTheUser(refusal))
        {
            terminal.Complain(refusal.Message);
            return ExitCodes.NotRun;
        }
    }

    private static ParseResult Parse(string[] arguments, IEnumerable<ICliCommand> commands)
    {
        var root = new Command("s124", "An independent conformance suite for IHO S-124 navigational warnings.")
        {
            new HelpOption(),
            new VersionOption(),
        };
        foreach (var command in commands)
        {
            root.Subcommands.Add(command.Create());
        }

        // A tag expression starts with @, so no argument is taken for a response file.
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null };
        return root.Parse(arguments.Length == 0 ? ["--help"] : arguments, syntax);
    }

    private static string? Misuse(string[] arguments, ParseResult parsed, bool isKnownCommand)
    {
        if (parsed.Errors.Count == 0)
        {
            return EmptyArgument(arguments);
        }

        return isKnownCommand || arguments[0].StartsWith('-')
            ? parsed.Errors[0].Message
            : $"There is no command '{arguments[0]}'.";
    }

    /// <summary>No command takes an empty argument. A script makes one from a variable that is not set.</summary>
    private static string? EmptyArgument(string[] arguments)
    {
        var index = Array.IndexOf(arguments, "");
        if (index < 0)
        {
            return null;
        }

        var followsFlag = index > 0 && arguments[index - 1].StartsWith("--", StringComparison.Ordinal);
        return followsFlag ? $"The argument after {arguments[index - 1]} is empty." : $"Argument {index + 1} is empty.";
    }

    private static bool IsMeantForTheUser(Exception failure) =>
        failure
            is UsageException
                or ScenarioException
                or AdapterException
                or InvalidDataException
                or IOException
                or PlatformNotSupportedException
                or UnauthorizedAccessException;
}
