using System.Text;
using S124.Cli.Output;
using S124.Conformance;
using S124.Reports;
using S124.Results;
using S124.Results.Gating;
using S124.Workflows;

namespace S124.Cli.Gating;

/// <summary>Holds results to a baseline and says how they differ from it, or rewrites its file.</summary>
internal sealed class BaselineGate(string path, Baseline baseline, bool rewrites, Terminal terminal)
{
    private const int MostLines = 20;

    /// <summary>The results with what the baseline makes of them, so that their JUnit file agrees with the exit code.</summary>
    public RunResults Mark(RunResults results, IReadOnlyList<string> features) =>
        results with
        {
            Run = results.Run with
            {
                Baseline = Check(results, features).Record(accepted: rewrites && results.Run.Complete),
            },
        };

    /// <param name="features">The user's own feature files, all of whose scenarios exist whether or not they ran.</param>
    public bool Passes(RunResults results, IReadOnlyList<string> features)
    {
        var outcome = Check(results, features);
        if (rewrites)
        {
            Rewrite(results, outcome);
            return true;
        }

        var counts =
            $"{outcome.NewlyWrong.Count} newly wrong, {outcome.Stale.Count} stale, {outcome.Unknown.Count} unknown, {outcome.Known.Count} known";
        terminal.Out.WriteLine($"\nBaseline {Visible.Text(path)}: {counts}.");
        List(
            "NEW",
            Outcome.Failed,
            [
                .. outcome.NewlyWrong.Select(scenario =>
                    $"{scenario.Id}: {OutcomeSummary.Of(scenario)}\n          {scenario.Replay}"
                ),
            ]
        );
        List("STALE", Outcome.Warned, [.. outcome.Stale.Select(stale => Stale(stale.Entry, stale.Scenario))]);
        List(
            "UNKNOWN",
            Outcome.Warned,
            [.. outcome.Unknown.Select(entry => $"{Place(entry)}: there is no scenario {entry.Id}")]
        );
        List("known", Outcome.Skipped, [.. outcome.Known.Select(Known)]);
        if (!outcome.Holds)
        {
            terminal.Out.WriteLine("To accept this run as it is, repeat it with --update-baseline.");
        }

        return outcome.Holds;
    }

    private void List(string label, Outcome colour, List<string> lines)
    {
        foreach (
            var line in lines
                .Take(MostLines)
                .Concat(lines.Count > MostLines ? [$"and {lines.Count - MostLines} more"] : [])
        )
        {
            terminal.Out.WriteLine($"  {terminal.Paint(label.PadRight(7), colour)} {Visible.Text(line)}");
        }
    }

    private BaselineOutcome Check(RunResults results, IReadOnlyList<string> features) =>
        baseline.Check(
            results,
            BuiltInSuite.OfEveryEdition.Concat(BuiltInSuite.From(features)).Select(scenario => scenario.Id).ToHashSet()
        );

    private static string Known(KnownFailure entry) =>
        $"{entry.Id}{(entry.Flaky ? " (flaky)" : "")}{(entry.Reason is null ? "" : $": {entry.Reason}")}";

    private string Place(KnownFailure entry) => entry.Line > 0 ? $"{path}:{entry.Line}" : path;

    private string Stale(KnownFailure entry, ScenarioResult scenario) =>
        $"{Place(entry)}: {entry.Id} is listed as failing, and its outcome is now: {scenario.Outcome.Name()}";

    /// <summary>Results that are a baseline are replaced whole, so those of a part of the suite would forget the rest.</summary>
    private void RefuseNarrowing(RunResults results)
    {
        var isPart = (results.Run.Filter ?? results.Run.Shard) is not null;
        if (!isPart || baseline.List is not null || !File.Exists(path))
        {
            return;
        }

        var lost = ResultsJson
            .Read(path)
            .Scenarios.ExceptBy(results.Scenarios.Select(now => now.Id), old => old.Id)
            .Count();
        if (lost > 0)
        {
            throw new UsageException(
                $"{path} was not rewritten: it holds {Wording.Count(lost, "scenario")} that this run left out. Run them all, or keep the baseline as a list of ids."
            );
        }
    }

    private void Rewrite(RunResults results, BaselineOutcome outcome)
    {
        RefuseNarrowing(results);
        List<KnownFailure> dropped = [.. outcome.Stale.Select(stale => stale.Entry), .. outcome.Unknown];
        var bytes = baseline.List is { } list
            ? Encoding.UTF8.GetBytes(
                list.Rewrite(dropped, outcome.NewlyWrong.Select(scenario => (scenario.Id, OutcomeSummary.Of(scenario))))
            )
            : ResultsJson.Write(results);

        // Through a link to the file itself, since the replacement would otherwise take the link's place.
        var target = (
            File.Exists(path) ? File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true)?.FullName : null
        ) ?? Path.GetFullPath(path);
        new OutputFolder(Path.GetDirectoryName(target)!).Write([(Path.GetFileName(target), bytes)]);
        terminal.Out.WriteLine(
            $"\nBaseline {Visible.Text(path)} rewritten: {outcome.NewlyWrong.Count} added, {dropped.Count} removed."
        );
    }
}
