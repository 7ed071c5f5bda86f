using System.CommandLine;
using S124.Cli.Gating;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 merge</c>: one set of results from those of every shard.</summary>
internal sealed class MergeCommand(Terminal terminal) : ICliCommand
{
    private const string FileName = "results.json";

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
            "Join the shards of a run or a fuzz campaign. A shard that is missing, repeated or of another run is an error.\nExample: s124 merge shards --out reports"
        )
        {
            paths,
            output,
            required,
        };
        baseline.All.ToList().ForEach(command.Options.Add);
        command.SetAction(Merge);
        return command;
    }

    /// <summary>What an earlier merge wrote into one of the folders is no shard, and is passed over.</summary>
    private static IEnumerable<(string, RunResults)> Read(string path, string target)
    {
        if (!Directory.Exists(path))
        {
            return [(path, ResultsJson.Read(path))];
        }

        var found = Directory
            .GetFiles(path, FileName, SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(file => (Path: file, Results: ResultsJson.Read(file)))
            .Where(file => file.Results.Run.Shard is not null || Path.GetFullPath(file.Path) != target)
            .ToList();
        return found.Count > 0 ? found : throw new UsageException($"There is no {FileName} of a shard below {path}.");
    }

    private int Merge(ParseResult parsed)
    {
        var folder = parsed.GetRequiredValue(output);
        var gate = baseline.Open(parsed, folder, terminal);
        var target = Path.GetFullPath(Path.Combine(folder, FileName));
        List<(string Path, RunResults)> shards =
        [
            .. parsed.GetRequiredValue(paths).SelectMany(path => Read(path, target)),
        ];
        var merged = Merging.Merge(shards);
        if (shards.Exists(shard => Path.GetFullPath(shard.Path) == target))
        {
            throw new UsageException($"The merged results would replace the shard {target}. Give another --out.");
        }

        var profiles = parsed.GetValue(required) ?? [];
        var known = BuiltInSuite
            .BuiltIn.SelectMany(scenario => scenario.Profiles)
            .Concat(merged.Verdicts.Select(verdict => verdict.Profile));
        UsageException.ThrowIfUnknown("profile", profiles, known);
        merged = ShrunkFiles.Gather(merged, shards, folder);
        merged = gate?.Mark(merged, features: []) ?? merged;
        new RunSummary(terminal).Print(merged, new OutputFolder(folder).Save(merged));
        return new Conclusion(terminal).Of(merged, profiles, gate, features: []);
    }
}
