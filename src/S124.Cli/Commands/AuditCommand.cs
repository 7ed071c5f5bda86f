using System.CommandLine;
using S124.Broadcasts;
using S124.Checks;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance.Running;
using S124.Inputs;
using S124.Results;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Auditing;
using S124.Workflows.Auditing.Services;

namespace S124.Cli.Commands;

/// <summary><c>s124 audit</c>: a producer or a service, judged by what it has issued.</summary>
internal sealed class AuditCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly Argument<string[]> paths = new("PATH")
    {
        Description =
            "Datasets, exchange sets, ZIP files, broadcast warnings as text, or folders of them. "
            + "Or the URL of a SECOM service.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string[]> trust = new("--trust")
    {
        HelpName = "FILE",
        Description = "A root certificate for the signatures of exchange sets or of a service. May be repeated.",
    };
    private readonly Option<bool> wholeSeries = new("--whole-series")
    {
        Description = "The files are all that their series have issued, so report whatever is absent.",
    };
    private readonly TimeOption issued = new("--issued", "The time of issue of broadcast warnings that state none.");
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write the report and results.json.",
        DefaultValueFactory = _ => "reports",
    };
    private readonly ServiceOptions service = new();

    public string Name => "audit";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Say what a ship would get wrong from what was issued, or from what a service offers.\n"
                + "Example: s124 audit archive/2026 --trust root.crt --whole-series"
        )
        {
            paths,
            trust,
            wholeSeries,
            issued.Option,
            output,
        };
        command.AddAll(service.All);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var given = parsed.GetRequiredValue(paths);
        var rootFiles = parsed.GetValue(trust) ?? [];
        var roots = rootFiles.Length == 0 ? null : TrustStore.Load(rootFiles);
        var options = new ValidationOptions
        {
            WholeSeries = parsed.GetValue(wholeSeries),
            Trust = roots is null ? [] : [roots.Pem],
        };
        using var live = service.Open(parsed, given);
        if (live is not null && options.WholeSeries)
        {
            throw new UsageException("A service offers only what is in force, so --whole-series cannot be used.");
        }

        var files = live is null ? AuditInput.Read(given, new BroadcastOptions(Issued: issued.Read(parsed))) : null;
        var folder = OutputFolder.ForReports(parsed.GetRequiredValue(output));
        var input = files ?? ServiceAudit.Read(live!, roots, time);
        terminal.Name(input.Files.LeftOut);
        var results = Audit.Of(input, options, Repetition(parsed, live is null ? given : [live.Url]), time);
        new AuditSummary(terminal).Print(results, folder.Save(results));
        if (input.Files.LeftOut.Any(leftOut => leftOut.Kind is LeftOutKind.Unreadable or LeftOutKind.Absent))
        {
            return ExitCodes.NotRun;
        }

        return ExitCodes.For(passed: results.Scenarios.All(entry => entry.Outcome != Outcome.Failed));
    }

    /// <summary>The command that repeats this audit, without secrets.</summary>
    private string Repetition(ParseResult parsed, string[] subjects)
    {
        var trustFlags = (parsed.GetValue(trust) ?? []).SelectMany(root => new[] { trust.Name, root });
        string[] seriesFlag = parsed.GetValue(wholeSeries) ? [wholeSeries.Name] : [];
        string[] flags = [.. trustFlags, .. seriesFlag, .. parsed.Repeat(issued.Option), .. service.Arguments(parsed)];
        return ShellCommand.Of([Name, .. subjects, .. flags]);
    }
}
