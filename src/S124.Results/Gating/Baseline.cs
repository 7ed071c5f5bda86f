namespace S124.Results.Gating;

/// <summary>
/// What a team already knows to fail: a list of ids, or an earlier run. It bears on the exit code, and never on a
/// verdict.
/// </summary>
internal sealed class Baseline
{
    private readonly RunResults? earlier;

    private Baseline(KnownFailures? list, RunResults? earlier)
    {
        List = list;
        this.earlier = earlier;
    }

    /// <summary>Null where the baseline is a results file.</summary>
    public KnownFailures? List { get; }

    private IEnumerable<KnownFailure> Entries =>
        List?.Entries
        ?? (earlier?.Scenarios ?? [])
            .Where(IsWrong)
            .Select(scenario => new KnownFailure(scenario.Id, Flaky: false, Reason: null, Line: 0));

    /// <summary>A baseline that is yet to be written, in the form that its file name suggests.</summary>
    public static Baseline Empty(string path)
    {
        var isResultsFile = path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        var list = isResultsFile ? null : new KnownFailures(path, KnownFailures.Heading);
        return new Baseline(list, earlier: null);
    }

    /// <exception cref="InvalidDataException">The file is neither form.</exception>
    public static Baseline Read(string path)
    {
        var text = UserFile.Text(UserFile.Within(path, ResultsJson.MostMebibytes, "a baseline"));
        if (text.AsSpan().TrimStart() is not ['{' or '[', ..])
        {
            return new Baseline(new KnownFailures(path, text), earlier: null);
        }

        var earlier = ResultsJson.Read(path);
        return earlier.Run.Proposal is { } proposal
            ? throw new InvalidDataException(
                $"{path} was run under the proposal \"{proposal.Title}\", so it is no baseline for the standard."
            )
            : new Baseline(list: null, earlier);
    }

    /// <param name="existing">The ids of all scenarios that there are, whether or not this run took them.</param>
    public BaselineOutcome Check(RunResults results, IReadOnlySet<string> existing)
    {
        var ran = results.Scenarios.DistinctBy(scenario => scenario.Id).ToDictionary(scenario => scenario.Id);
        var listed = Entries.Select(entry => entry.Id).ToHashSet();
        var regressed = Regressed(results, listed).ToHashSet();
        var listedAndRun = Entries
            .Where(entry => ran.ContainsKey(entry.Id) && !regressed.Contains(entry.Id))
            .Select(entry => (Entry: entry, Scenario: ran[entry.Id]))
            .ToList();
        var newlyWrong = results.Scenarios.Where(scenario =>
            regressed.Contains(scenario.Id) || (IsWrong(scenario) && !listed.Contains(scenario.Id))
        );
        List<KnownFailure> known = [.. listedAndRun.Where(pair => IsWrong(pair.Scenario)).Select(pair => pair.Entry)];
        var standing = earlier is null ? List?.Accepted?.Run : RunStanding.Of(earlier);
        return new BaselineOutcome(
            NewlyWrong: [.. newlyWrong],
            Losses: standing?.LossesIn(results, known.Select(entry => entry.Id).ToHashSet()) ?? [],
            Known: known,
            Stale: [.. listedAndRun.Where(pair => !IsWrong(pair.Scenario) && !pair.Entry.Flaky)],
            Unknown: [.. Entries.Where(entry => !ran.ContainsKey(entry.Id) && !existing.Contains(entry.Id))]
        );
    }

    private static bool IsWrong(ScenarioResult scenario) => scenario.Outcome >= Outcome.Failed;

    private IEnumerable<string> Regressed(RunResults results, HashSet<string> listed)
    {
        if (earlier is not null)
        {
            var changes = ScenarioChange.Between(earlier, results);
            return changes.Where(change => change.IsRegression).Select(change => change.Id);
        }

        if (List?.Accepted is not { } accepted)
        {
            return [];
        }

        return results.Scenarios.Where(IsWorse).Select(scenario => scenario.Id);

        bool IsWorse(ScenarioResult scenario)
        {
            // An entry that was added by hand, or a flaky one, may have no recorded failure to compare with.
            var before = accepted.StandingOf(scenario);
            var isKnownByIdAlone = IsWrong(scenario) && listed.Contains(scenario.Id) && !before.IsWrong;
            return !isKnownByIdAlone && ScenarioStanding.Of(scenario).WorseThan(before) is not null;
        }
    }
}
