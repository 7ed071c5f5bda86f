using System.CommandLine;
using S124.Cli.Output;
using S124.Reports;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 diff</c>: what an implementation does worse or better than before, apart from what changed in the suite.</summary>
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
            "Compare two runs. The exit code is 1 if a scenario that is the same in both got worse.\nExample: s124 diff main/results.json reports/results.json"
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
        ResultsJson.Read(Directory.Exists(path) ? Path.Combine(path, "results.json") : path);

    private static (string Text, Outcome Colour) Heading(ChangeKind kind) =>
        kind switch
        {
            ChangeKind.Regressed => ("Regressed", Outcome.Failed),
            ChangeKind.NoLongerJudged => ("No longer judged", Outcome.Failed),
            ChangeKind.NewlyWarned => ("Newly warned", Outcome.Warned),
            ChangeKind.Fixed => ("Fixed", Outcome.Passed),
            ChangeKind.Otherwise => ("Another outcome or reading", Outcome.Open),
            ChangeKind.Rewritten => ("Changed in the suite", Outcome.Skipped),
            ChangeKind.New => ("Only in B", Outcome.Skipped),
            _ => ("Only in A", Outcome.Skipped),
        };

    private static string Line(ScenarioChange change)
    {
        var outcomes = string.Join(
            " -> ",
            new[] { change.Before, change.After }.OfType<ScenarioResult>().Select(State)
        );
        var why =
            change.After is { } after && (change.IsRegression || after.Outcome.IsProblem())
                ? $"\n      {OutcomeSummary.Of(after)}"
                : "";
        return Visible.Text(
            $"  {change.Id}: {outcomes}{why}{(change.IsRegression ? $"\n      {change.After!.Replay}" : "")}"
        );

        static string State(ScenarioResult scenario) =>
            scenario.Reading is null ? scenario.Outcome.Name() : $"{scenario.Outcome.Name()} ({scenario.Reading})";
    }

    private void Introduce(string label, RunResults results)
    {
        string?[] facts =
        [
            results.Implementation.Title(),
            $"suite {results.Suite.Version}",
            Wording.Time(results.Run.Started),
            results.Run.Filter,
            Wording.Decided(results.Run),
        ];
        terminal.Out.WriteLine(Visible.Text($"{label}: {string.Join(", ", facts.OfType<string>())}"));
    }

    private int Compare(ParseResult parsed)
    {
        var (before, after) = (Read(parsed.GetRequiredValue(earlier)), Read(parsed.GetRequiredValue(later)));
        if (before.Run.Fuzzed is not null || after.Run.Fuzzed is not null)
        {
            throw new UsageException(
                "A fuzz campaign keeps only the cases that failed, so it cannot show a regression. Give the results of 's124 run'."
            );
        }

        Introduce("A", before);
        Introduce("B", after);
        var changes = ScenarioChange.Between(before, after);
        var most = parsed.GetValue(all) ? int.MaxValue : MostLines;
        foreach (var kind in changes.GroupBy(change => change.Kind))
        {
            var (heading, colour) = Heading(kind.Key);
            terminal.Out.WriteLine($"\n{terminal.Paint(heading, colour)} ({kind.Count()})");
            terminal.Out.WriteLine(
                string.Join('\n', kind.OrderByDescending(change => change.After?.Outcome).Take(most).Select(Line))
            );
            terminal.Out.Write(kind.Count() > most ? $"  and {kind.Count() - most} more, which --all lists\n" : "");
        }

        var shared = after
            .Scenarios.IntersectBy(before.Scenarios.Select(scenario => scenario.Id), scenario => scenario.Id)
            .Count();
        var regressions = changes.Count(change => change.IsRegression);
        terminal.Out.WriteLine(
            $"\n{Wording.Count(regressions, "regression")} in the {Wording.Count(shared, "scenario")} that both runs have."
        );
        return !after.Run.Complete ? throw new UsageException($"B: {Wording.Incomplete(after.Run)}")
            : shared == 0 ? throw new UsageException("The runs have no scenario in common, so nothing was compared.")
            : regressions > 0 ? ExitCodes.Failure
            : ExitCodes.Success;
    }
}
