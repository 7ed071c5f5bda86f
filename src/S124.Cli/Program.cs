using System.CommandLine;
using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Cli;
using S124.Cli.Commands;
using S124.Conformance.Core;
using S124.Reports;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var commands = Implementers.Of<ICliCommand>().OrderBy(command => command.Name, StringComparer.Ordinal).ToList();

// Building every command would load the assemblies of all of them, and slow each start.
var named = commands.Find(command => command.Name == args.FirstOrDefault());
var root = new Command("s124", "An independent conformance suite for IHO S-124 navigational warnings.")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};
foreach (var command in named is null ? commands : [named])
{
    root.Subcommands.Add(command.Create());
}

// A tag expression starts with @, so no argument is taken for a response file.
var parsed = root.Parse(
    args.Length == 0 ? ["--help"] : args,
    new ParserConfiguration { ResponseFileTokenReplacer = null }
);
var misuse =
    parsed.Errors.Count == 0 ? EmptyArgument()
    : named is null && !args[0].StartsWith('-') ? $"There is no command '{args[0]}'."
    : parsed.Errors[0].Message;
if (misuse is not null)
{
    Console.Error.WriteLine(
        $"s124: {Visible.Text(misuse)} See 's124 {(named is null ? "" : $"{named.Name} ")}--help'."
    );
    return ExitCode.NotRun;
}

try
{
    return parsed.Invoke(
        new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
    );
}
catch (Exception refusal)
    when (refusal
            is UsageException
                or ScenarioException
                or AdapterException
                or InvalidDataException
                or IOException
                or UnauthorizedAccessException
    )
{
    Console.Error.WriteLine($"s124: {Visible.Text(refusal.Message)}");
    return ExitCode.NotRun;
}

// No command has a use for one, and it is what a script makes of a variable that is not set.
string? EmptyArgument() =>
    Array.IndexOf(args, "") switch
    {
        < 0 => null,
        > 0 and var at when args[at - 1].StartsWith("--", StringComparison.Ordinal) =>
            $"The argument after {args[at - 1]} is empty.",
        var at => $"Argument {at + 1} is empty.",
    };
