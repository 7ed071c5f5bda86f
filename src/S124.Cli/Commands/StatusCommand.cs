using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Inputs;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Status;

namespace S124.Cli.Commands;

/// <summary><c>s124 status</c>: what the reference receiver makes of some files.</summary>
internal sealed class StatusCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description =
            "Datasets, exchange sets, ZIP files, or folders of them, in any order. Or the URL of a SECOM service.",
    };
    private readonly TimeOption at = new(
        "--at",
        "Replay history up to this time, such as 2026-06-03T00:00:00Z. "
            + "By default, take every file and use the present."
    );
    private readonly Option<string[]> trust = new("--trust")
    {
        HelpName = "FILE",
        Description =
            "Take only what is signed under these certificates (PEM or DER), and so no bare dataset. "
            + "By default, reject only what is altered.",
    };
    private readonly FormatOption format = new("json prints the list reply of the adapter protocol.", "text", "json");
    private readonly RouteOptions route = new();
    private readonly ServiceOptions service = new();

    public string Name => "status";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Say what is in force, what was cancelled and by what, and what is missing.\n"
                + "Example: s124 status warnings/ --at 2026-06-03T00:00:00Z"
        )
        {
            paths,
            at.Option,
            trust,
            format.Option,
        };
        route.AddTo(command);
        command.AddAll(service.All);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var isJson = format.Read(parsed) == "json";
        var roots = parsed.GetValue(trust) is { Length: > 0 } files ? TrustStore.Load(files) : null;
        var waters = route.Read(parsed);
        var given = parsed.GetRequiredValue(paths);
        using var live = service.Open(parsed, given);
        var holdings = live is null
            ? Holdings.Read(given, at.Read(parsed), roots, time)
            : ServiceHoldings.Read(live, at.Read(parsed), roots, time);
        var shown = waters is null ? holdings : holdings.Within(waters);
        terminal.Name(holdings.LeftOut);
        foreach (var line in holdings.Refusals.Concat(shown.Notes.Select(note => $"note: {note}")))
        {
            terminal.Complain(line);
        }

        if (!holdings.IsReadable)
        {
            throw new UsageException($"No S-124 dataset could be read in {live?.Url ?? string.Join(", ", given)}.");
        }

        terminal.Out.Write(isJson ? StatusJson.Write(shown) : StatusText.Write(shown));
        if (holdings.LeftOut.Any(input => input.Kind == LeftOutKind.Absent))
        {
            return ExitCodes.NotRun;
        }

        return ExitCodes.For(passed: holdings.Refusals.Count == 0 && !holdings.LeftOut.Any(input => input.IsFault));
    }
}
