using System.Text;
using S124.Conformance;
using S124.Reports;
using S124.Results;
using S124.Results.Gating;

namespace S124.Workflows.Gating;

/// <summary>Compares results with a baseline of known failures, or rewrites the baseline's file to fit them.</summary>
internal sealed class BaselineGate
{
    private readonly string path;
    private readonly Baseline baseline;
    private readonly bool rewrites;
    private readonly HashSet<string> existing;

    /// <summary>Reads the baseline at once, so that a bad one is refused before the work.</summary>
    /// <param name="output">The folder that the results will be written to.</param>
    /// <param name="ownIds">The ids of the user's own scenarios. They exist even if they do not run.</param>
    public BaselineGate(string path, bool rewrites, string output, IEnumerable<string> ownIds)
    {
        RefuseUnusable(path, rewrites, output);
        this.path = path;
        this.rewrites = rewrites;
        existing = [.. BuiltInSuite.OfEveryEdition.Select(scenario => scenario.Id), .. ownIds];
        baseline = File.Exists(path) ? Baseline.Read(path) : Baseline.Empty(path);
        RefuseRewritingAnotherFile();
    }

    /// <summary>Whether the run is worse than a baseline that stays as it is.</summary>
    public bool Rejects(RunResults results) => !rewrites && Compare(results).NewlyWrong.Count > 0;

    /// <summary>Records the comparison in the results, so that their JUnit file agrees with the exit code.</summary>
    public RunResults Mark(RunResults results)
    {
        var record = Compare(results).Record(accepted: rewrites && results.Run.Complete);
        return results with { Run = results.Run with { Baseline = record } };
    }

    public BaselineDecision Apply(RunResults results)
    {
        var outcome = Compare(results);
        if (rewrites)
        {
            RefuseNarrowing(results);
            Replace(Rewritten(results, outcome));
        }

        return new BaselineDecision(path, outcome, WasRewritten: rewrites)
        {
            ListsOnlyIds = baseline.List is { Accepted: null },
            ComparedOnlyAPart = RunStanding.IsPartOfARun(results),
        };
    }

    private static void RefuseUnusable(string path, bool rewrites, string output)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new UsageException($"--baseline needs a file, and '{path}' is not one.");
        }

        if (Path.GetFullPath(path) == Path.GetFullPath(Path.Combine(output, OutputFolder.ResultsFile)))
        {
            throw new UsageException(
                $"This run would write over its baseline, {path}, and the next would then accept anything that this "
                    + "one breaks. Copy the file elsewhere, or give another --out."
            );
        }

        if (!File.Exists(path) && !rewrites)
        {
            throw new UsageException($"--baseline {path}: there is no such file. Add --update-baseline to create it.");
        }
    }

    /// <summary>Any file with one word to a line reads as a list of ids, and a rewrite would empty it.</summary>
    private void RefuseRewritingAnotherFile()
    {
        if (!rewrites || baseline.List is not { IsMarkedAsBaseline: false } list)
        {
            return;
        }

        var unknown = list.Entries.Where(entry => !existing.Contains(entry.Id)).ToList();
        if (unknown.Count > list.Entries.Count - unknown.Count)
        {
            throw new UsageException(
                $"{path} does not look like a baseline, so it is not rewritten: most of its lines name no scenario, "
                    + $"such as '{unknown[0].Id}' on line {unknown[0].Line}. Name another file, or delete those lines."
            );
        }
    }

    private BaselineOutcome Compare(RunResults results) => baseline.Check(results, existing);

    /// <summary>A baseline that is a results file is replaced whole, so a run of a part would lose the rest.</summary>
    private void RefuseNarrowing(RunResults results)
    {
        var ranOnlyAPart = RunStanding.IsPartOfARun(results);
        var isResultsFile = baseline.List is null && File.Exists(path);
        if (!ranOnlyAPart || !isResultsFile)
        {
            return;
        }

        var earlierIds = ResultsJson.Read(path).Scenarios.Select(scenario => scenario.Id);
        var lost = earlierIds.Except(results.Scenarios.Select(scenario => scenario.Id)).Count();
        if (lost > 0)
        {
            throw new UsageException(
                $"{path} was not rewritten: it holds {Wording.Count(lost, "scenario")} that this run left out. "
                    + "Run them all, or keep the baseline as a list of ids."
            );
        }
    }

    private byte[] Rewritten(RunResults results, BaselineOutcome outcome)
    {
        if (baseline.List is not { } list)
        {
            return ResultsJson.Write(results);
        }

        var ran = results.Scenarios.Select(scenario => scenario.Id).ToHashSet();
        var wrong = results.Scenarios.Where(scenario => scenario.Outcome >= Outcome.Failed).ToList();
        var notWrong = ran.Except(wrong.Select(scenario => scenario.Id)).ToHashSet();
        var mended = list.Entries.Where(entry => !entry.Flaky && notWrong.Contains(entry.Id));
        var added = wrong
            .ExceptBy(list.Entries.Select(entry => entry.Id), scenario => scenario.Id)
            .Select(scenario => (scenario.Id, OutcomeSummary.Of(scenario)));

        // A flaky scenario that passed this time keeps the record of how it fails.
        var passed = results.Scenarios.Where(scenario => ScenarioStanding.Of(scenario).IsClean);
        var flaky = list.Entries.Where(entry => entry.Flaky).Select(entry => entry.Id);
        var flakyAndPassed = flaky.Intersect(passed.Select(scenario => scenario.Id)).ToHashSet();
        var accepted = AcceptedRun.Of(results, list.Accepted, KeepsItsRecord);
        return Encoding.UTF8.GetBytes(list.Rewrite([.. mended, .. outcome.Unknown], added, accepted));

        bool KeepsItsRecord(string id) => ran.Contains(id) ? flakyAndPassed.Contains(id) : existing.Contains(id);
    }

    /// <summary>Where the path is a link, the file that it leads to is replaced and the link stays.</summary>
    private void Replace(byte[] content)
    {
        var fullPath = Path.GetFullPath(path);
        var linked = File.Exists(path) ? File.ResolveLinkTarget(fullPath, returnFinalTarget: true) : null;
        var target = linked?.FullName ?? fullPath;
        new OutputFolder(Path.GetDirectoryName(target)!).Write(Path.GetFileName(target), content);
    }
}

/// <summary>How a run differs from the baseline at <paramref name="Path"/>.</summary>
internal sealed record BaselineDecision(string Path, BaselineOutcome Outcome, bool WasRewritten)
{
    /// <summary>Whether the baseline had no record of what was tested, nor of the harm of each failure.</summary>
    public bool ListsOnlyIds { get; init; }

    /// <summary>Whether a filter or a shard narrowed the run.</summary>
    public bool ComparedOnlyAPart { get; init; }

    public bool Passes => WasRewritten || Outcome.Holds;
}
