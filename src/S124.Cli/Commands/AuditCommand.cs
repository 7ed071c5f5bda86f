using System.CommandLine;
using S124.Checks;
using S124.Cli.Output;
using S124.Conformance.Running;
using S124.Inputs;
using S124.Results;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Auditing;

namespace S124.Cli.Commands;

/// <summary><c>s124 audit</c>: a producer, judged by what it has issued.</summary>
internal sealed class AuditCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Datasets, exchange sets, ZIP files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string[]> trust = new("--trust")
    {
        HelpName = "FILE",
        Description = "A root certificate for the signatures of exchange sets. May be repeated.",
    };
    private readonly Option<bool> wholeSeries = new("--whole-series")
    {
        Description = "The files are all that their series have issued, so report whatever is absent.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write the report and results.json.",
        DefaultValueFactory = _ => "reports",
    };

    public string Name => "audit";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Judge what a producer has issued, as a series over time, with no adapter.\n"
                + "Example: s124 audit archive/2026 --trust root.crt --whole-series"
        )
        {
            paths,
            trust,
            wholeSeries,
            output,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var given = parsed.GetRequiredValue(paths);
        var roots = parsed.GetValue(trust) ?? [];
        var isWhole = parsed.GetValue(wholeSeries);
        var options = new ValidationOptions
        {
            WholeSeries = isWhole,
            Trust = roots.Length == 0 ? [] : [TrustStore.Load(roots).Pem],
        };
        var trustFlags = roots.SelectMany(root => new[] { trust.Name, root });
        string[] seriesFlag = isWhole ? [wholeSeries.Name] : [];
        var command = ShellCommand.Of([Name, .. given, .. trustFlags, .. seriesFlag]);
        var files = SetSearch.Under(given);
        terminal.Name(files.LeftOut);
        var folder = OutputFolder.ForReports(parsed.GetRequiredValue(output));
        var results = Audit.Of(files, options, command);
        new RunSummary(terminal).Print(results, folder.Save(results));
        if (files.LeftOut.Any(input => input.Kind is LeftOutKind.Unreadable or LeftOutKind.Absent))
        {
            return ExitCodes.NotRun;
        }

        return ExitCodes.For(passed: results.Scenarios.All(entry => entry.Outcome != Outcome.Failed));
    }
}
