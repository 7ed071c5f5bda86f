using System.CommandLine;
using S124.Cli.Output;
using S124.Reports;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 diff</c>: what an implementation does worse or better than in an earlier run.</summary>
internal sealed class DiffCommand(Terminal terminal) : ICliCommand
{
    private const int MostLines = 20;

    private readonly Argument<string> earlier = new("A") { Description = "The earlier results.json, or its folder." };
    private readonly Argument<string> later = new("B") { Description = "The later one." };
    private readonly Option<bool> all = new("--all")
    {
        Description = $"List every scenario, and not only the first {MostLines} of each kind.",
    };

    public string Name => "diff";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Compare two runs. The exit code is 1 if less is tested, a verdict falls, or a harm grows.\n"
                + "Example: s124 diff main/results.json reports/results.json"
        )
        {
            earlier,
            later,
            all,
        };
        command.SetAction(Compare);
        return command;
    }

    private static RunResults Read(string path) =>
        ResultsJson.Read(Directory.Exists(path) ? Path.Combine(path, OutputFolder.ResultsFile) : path);

    private static IEnumerable<string> Ids(RunResults results) => results.Scenarios.Select(scenario => scenario.Id);

    private int Compare(ParseResult parsed)
    {
        var before = Read(parsed.GetRequiredValue(earlier));
        var after = Read(parsed.GetRequiredValue(later));
        if (RunComparison.Objection(before, after) is { } objection)
        {
            throw new UsageException(objection);
        }

        var comparison = RunComparison.Of(before, after);
        var shared = Ids(after).Intersect(Ids(before)).Count();

        var printer = new DiffOutput(terminal);
        printer.PrintRun("A", before);
        printer.PrintRun("B", after);
        printer.PrintChanges(comparison.Changes, most: parsed.GetValue(all) ? int.MaxValue : MostLines);
        printer.PrintTotal(comparison, shared);

        if (!after.Run.Complete)
        {
            throw new UsageException($"B: {Wording.Incomplete(after.Run)}");
        }

        if (shared == 0 && comparison.Losses.Count == 0)
        {
            throw new UsageException("The runs have no scenario in common, so nothing was compared.");
        }

        return ExitCodes.For(passed: !comparison.IsWorse);
    }
}
