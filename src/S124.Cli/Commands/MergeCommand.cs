using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Results.Gating;
using S124.Workflows;
using S124.Workflows.Gating;

namespace S124.Cli.Commands;

/// <summary><c>s124 merge</c>: one set of results from those of every shard.</summary>
internal sealed class MergeCommand(Terminal terminal) : ICliCommand
{
    private const string FileName = OutputFolder.ResultsFile;

    private readonly Argument<string[]> paths = new("PATH")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = $"The {FileName} of each shard, or a folder with them below it.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = $"Where to write the report and {FileName}.",
        DefaultValueFactory = _ => "reports",
    };
    private readonly Option<string[]> required = new("--require")
    {
        HelpName = "PROFILE",
        Description = "Exit with 1 unless this profile conforms. May be repeated.",
    };
    private readonly BaselineOptions baseline = new();

    public string Name => "merge";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Join the shards of a run or a fuzz campaign. "
                + "A shard that is missing, repeated or of another run is an error.\n"
                + "Example: s124 merge shards --out reports"
        )
        {
            paths,
            output,
            required,
        };
        command.AddAll(baseline.All);
        command.SetAction(Merge);
        return command;
    }

    private int Merge(ParseResult parsed)
    {
        var outputPath = parsed.GetRequiredValue(output);
        var profiles = parsed.GetValue(required) ?? [];
        var shards = ShardFiles.Read(parsed.GetRequiredValue(paths), outputPath);
        var merged = Merging.Merge(shards);
        var ids = merged.Scenarios.Select(scenario => scenario.Id);
        var gate = new RunGate(profiles, baseline.Open(parsed, outputPath, ids));
        ShardFiles.RefuseOverwriting(shards, outputPath);
        var builtIn = BuiltInSuite.BuiltIn.SelectMany(scenario => scenario.Profiles);
        var judged = merged.Verdicts.Select(verdict => verdict.Profile);
        UsageException.ThrowIfUnknown("profile", profiles, known: builtIn.Concat(judged));

        var folder = OutputFolder.ForReports(outputPath);
        merged = gate.Mark(ShrunkFiles.Gather(merged, shards, folder));
        new RunSummary(terminal).Print(merged, folder.Save(merged));
        var decision = gate.Decide(merged);
        new GateOutput(terminal).Print(decision);
        return decision.ExitCode;
    }
}
