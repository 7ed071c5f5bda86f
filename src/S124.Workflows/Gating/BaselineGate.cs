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
    private readonly IReadOnlyList<string> features;

    /// <summary>Reads the baseline at once, so that a bad one is refused before the work.</summary>
    /// <param name="output">The folder that the results will be written to.</param>
    /// <param name="features">The user's own feature files. Their scenarios exist even if they do not run.</param>
    public BaselineGate(string path, bool rewrites, string output, IReadOnlyList<string> features)
    {
        RefuseUnusable(path, rewrites, output);
        this.path = path;
        this.rewrites = rewrites;
        this.features = features;
        baseline = File.Exists(path) ? Baseline.Read(path) : Baseline.Empty(path);
    }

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

        return new BaselineDecision(path, outcome, WasRewritten: rewrites);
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

    private BaselineOutcome Compare(RunResults results)
    {
        var existing = BuiltInSuite.OfEveryEdition.Concat(BuiltInSuite.From(features));
        return baseline.Check(results, existing.Select(scenario => scenario.Id).ToHashSet());
    }

    /// <summary>A baseline that is a results file is replaced whole, so a run of a part would lose the rest.</summary>
    private void RefuseNarrowing(RunResults results)
    {
        var ranOnlyAPart = results.Run.Filter is not null || results.Run.Shard is not null;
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

        List<KnownFailure> dropped = [.. outcome.Stale.Select(stale => stale.Entry), .. outcome.Unknown];
        var added = outcome.NewlyWrong.Select(scenario => (scenario.Id, OutcomeSummary.Of(scenario)));
        return Encoding.UTF8.GetBytes(list.Rewrite(dropped, added));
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
    public bool Passes => WasRewritten || Outcome.Holds;
}
