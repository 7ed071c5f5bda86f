using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Conformance;

/// <summary>Runs a list of scenarios against an implementation, and gives the results.</summary>
internal sealed class SuiteRunner
{
    /// <summary>After this many adapter errors in a row the adapter is taken for broken, and the run stops.</summary>
    public const int MostErrorsInARow = 5;

    private readonly IReadOnlyList<Scenario> scenarios;
    private readonly RunSettings settings;
    private readonly ScenarioRunner runner;
    private readonly ScenarioResult?[] results;
    private readonly WorkerPool pool = new();
    private readonly Lock gate = new();
    private int nextIndex;
    private int errorsInARow;
    private string? reasonToStop;
    private bool isAbandoned;

    private SuiteRunner(IReadOnlyList<Scenario> scenarios, AdapterInfo adapterInfo, RunSettings settings)
    {
        this.scenarios = scenarios;
        this.settings = settings;
        runner = new ScenarioRunner(adapterInfo, settings);
        results = new ScenarioResult?[scenarios.Count];
    }

    /// <summary>Runs the scenarios that the settings select.</summary>
    public static RunResults Run(Func<IAdapterConnection> connect, RunSettings settings) =>
        Run(connect, settings, BuiltInSuite.Matching(settings.Selection));

    /// <param name="planner">Lays out a packed run; by default afresh.</param>
    /// <exception cref="AdapterException">The adapter gave no valid hello.</exception>
    /// <exception cref="ScenarioException">A scenario is written wrongly.</exception>
    public static RunResults Run(
        Func<IAdapterConnection> connect,
        RunSettings settings,
        IReadOnlyList<Scenario> selected,
        Planner? planner = null
    )
    {
        var started = settings.Time.GetWholeSeconds();
        var startTimestamp = settings.Time.GetTimestamp();
        using var first = connect();
        var adapterInfo = AdapterInfo.Ask(first).In(settings.Edition);
        var applying = Applying(selected, adapterInfo.Edition);
        var whole = Whole(adapterInfo, settings.Selection);
        var shard = settings.Shard;
        var planned = OfShard(applying, settings);
        var earlier = settings.Planned?.Invoke(adapterInfo, planned) ?? EarlierResults.None;
        var scenarios = earlier.NotDoneOf(planned);
        var run = new SuiteRunner(scenarios, adapterInfo, settings);

        var allowsJobs = !settings.IsPacked && settings.AllowsJobs(adapterInfo.Hello);
        var jobs = allowsJobs ? Math.Min(settings.Jobs, scenarios.Count) : 1;
        Action<IAdapterConnection> work = settings.IsPacked
            ? adapter => run.WorkInPacks(adapter, adapterInfo, earlier, planner ?? PackPlan.Of)
            : run.Work;
        if (!run.pool.Run(jobs, first, connect, work, settings.Cancellation))
        {
            run.Abandon();
        }

        var done = earlier.With(run.results.OfType<ScenarioResult>(), planned);
        var profiles = shard is null
            ? done.SelectMany(result => result.Profiles)
            : applying.SelectMany(scenario => scenario.Profiles);
        var leftOut = LeftOut(whole, applying, done, [.. profiles]);
        var elapsed = earlier.Elapsed + settings.Time.GetElapsedTime(startTimestamp);
        var info = run.Describe(earlier.Started ?? started, elapsed, applying, leftOut);

        // The catalogue of requirements is that of 2.0.0.
        var requirements =
            adapterInfo.Edition == Edition.Draft
                ? null
                : RequirementCatalogue.For(adapterInfo.Implementation, settings.Requirements);
        return new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            adapterInfo.Edition.Name,
            adapterInfo.Implementation,
            info,
            ProfileVerdict.Of(done, leftOut, requirements),
            done,
            earlier.With(run.runner.Files),
            requirements
        );
    }

    /// <summary>What the run would ask of the receiver. The adapter gets only <c>hello</c>.</summary>
    /// <inheritdoc cref="Run(Func{IAdapterConnection}, RunSettings, IReadOnlyList{Scenario}, Planner)"/>
    public static RequestCounts Count(
        Func<IAdapterConnection> connect,
        RunSettings settings,
        IReadOnlyList<Scenario> selected
    )
    {
        using var adapter = connect();
        var adapterInfo = AdapterInfo.Ask(adapter).In(settings.Edition);
        return Counting.Of(OfShard(Applying(selected, adapterInfo.Edition), settings), adapterInfo, settings);
    }

    private static List<Scenario> OfShard(List<Scenario> applying, RunSettings settings) =>
        [.. applying.Where((_, index) => settings.Shard is null || settings.Shard.Takes(index))];

    private static List<Scenario> Applying(IReadOnlyList<Scenario> selected, Edition edition)
    {
        var applying = EditionSuite.In(edition, selected);
        if (applying.Count == 0 && selected.Count > 0)
        {
            throw new ScenarioException(
                $"None of the scenarios that are chosen applies in the edition {edition.Name}."
            );
        }

        return applying;
    }

    /// <summary>A digest of the selection, by which a merge knows that its shards are of one run.</summary>
    private static string Plan(IEnumerable<Scenario> selected) =>
        ShortDigest.OfLines(selected.Select(scenario => $"{scenario.Id} {scenario.Digest}"));

    /// <summary>
    /// All that a run could take. A user's profile may span roles, as a plugfest's do, and is then judged for those
    /// that the adapter has.
    /// </summary>
    private static List<Scenario> Whole(AdapterInfo adapterInfo, ScenarioFilter selection) =>
        EditionSuite.In(
            adapterInfo.Edition,
            BuiltInSuite
                .Changed(selection.Change)
                .Concat(BuiltInSuite.From(selection.Features).Where(scenario => adapterInfo.Declares(scenario.Role)))
        );

    /// <summary>
    /// What did not run, of these profiles. A user's own scenario never stands in for a built-in one.
    /// </summary>
    private static List<LeftOutScenario> LeftOut(
        List<Scenario> whole,
        IReadOnlyList<Scenario> selected,
        List<ScenarioResult> done,
        HashSet<string> profiles
    )
    {
        var ids = done.Select(result => result.Id).ToHashSet();
        var ran = selected
            .Where(scenario => ids.Contains(scenario.Id))
            .Select(scenario => (scenario.Id, scenario.BuiltIn))
            .ToHashSet();
        return
        [
            .. whole
                .Concat(selected)
                .Where(scenario =>
                    !ran.Contains((scenario.Id, scenario.BuiltIn)) && scenario.Profiles.Any(profiles.Contains)
                )
                .DistinctBy(scenario => scenario.Id)
                .Select(scenario => new LeftOutScenario(scenario.Id, scenario.Profiles)),
        ];
    }

    private RunInfo Describe(
        DateTimeOffset started,
        TimeSpan elapsed,
        List<Scenario> selected,
        List<LeftOutScenario> leftOut
    )
    {
        var shard = settings.Shard;
        var filter = settings.Selection.Arguments;
        string[] shardArguments = shard is null ? [] : ["--shard", $"{shard}"];
        string[] packing = settings.IsPacked ? ["--packed"] : [];
        var filterText = filter.Count > 0 ? ShellCommand.Join(filter) : null;
        var plan = shard is null ? null : Plan(selected);
        return new RunInfo(
            Complete: reasonToStop is null,
            Started: started,
            Seconds: Math.Round(elapsed.TotalSeconds, 3),
            Command: ShellCommand.Of(["run", .. settings.ReplayArguments, .. filter, .. shardArguments, .. packing]),
            LeftOut: leftOut,
            Filter: filterText,
            Shard: shard?.ToString(),
            Stopped: reasonToStop,
            Plan: plan,
            Decisions: settings.Decisions.Count > 0 ? Decisions.Spell(settings.Decisions) : null,
            Proposal: settings.Proposal?.Info
        );
    }

    private void Work(IAdapterConnection adapter)
    {
        while (Take() is { } index)
        {
            var (run, result) = runner.Run(scenarios[index], adapter);
            Record(index, run, result);
        }
    }

    private void WorkInPacks(
        IAdapterConnection adapter,
        AdapterInfo adapterInfo,
        EarlierResults earlier,
        Planner planner
    )
    {
        var indexOf = scenarios.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        try
        {
            var plan = planner(scenarios, adapterInfo, settings);
            settings.Counted?.Invoke(Counting.Of(plan));
            using var finished = new PackedRun(runner, adapter, adapterInfo, settings)
                .Run(plan, earlier)
                .GetEnumerator();
            while (Take() is not null && finished.MoveNext())
            {
                var (run, result) = finished.Current;
                Record(indexOf[result.Id], run, result);
            }
        }
        catch (OperationCanceledException) when (settings.Cancellation.IsCancellationRequested)
        {
            Abandon();
        }
    }

    private int? Take()
    {
        lock (gate)
        {
            var goesOn = nextIndex < scenarios.Count && !pool.HasFailed && !StopIfInterrupted() && reasonToStop is null;
            return goesOn ? nextIndex++ : null;
        }
    }

    /// <summary>Closes the results to the jobs that an interruption has left behind.</summary>
    private void Abandon()
    {
        lock (gate)
        {
            isAbandoned = StopIfInterrupted();
        }
    }

    private bool StopIfInterrupted()
    {
        if (settings.Cancellation.IsCancellationRequested)
        {
            reasonToStop ??= "The run was interrupted.";
        }

        return settings.Cancellation.IsCancellationRequested;
    }

    private void Record(int index, ScenarioRun run, ScenarioResult result)
    {
        lock (gate)
        {
            // Ctrl-C reaches the adapter too, and its death is then no fault of its own.
            if (isAbandoned || (result.Outcome == Outcome.Error && StopIfInterrupted()))
            {
                return;
            }

            results[index] = result;
            settings.Finished?.Invoke(run, result);

            if (result.Outcome == Outcome.Error)
            {
                // A twin that shares the run of another scenario is no further error.
                errorsInARow += run.Scenario.Id == result.Id ? 1 : 0;
            }
            else if (result.Assertions.Count > 0)
            {
                // A scenario that was skipped whole has no assertions. It never reached the adapter, so it shows no
                // recovery.
                errorsInARow = 0;
            }

            if (errorsInARow >= MostErrorsInARow)
            {
                reasonToStop ??=
                    $"The run stopped after {MostErrorsInARow} adapter errors in a row. "
                    + $"The last was in {result.Id}. {result.Reason}";
            }
        }
    }
}
