using System.Security.Cryptography;
using System.Text;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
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
    private readonly WorkerPool crew = new();
    private readonly Lock gate = new();
    private int taken;
    private int errorsInARow;
    private string? stopped;

    private SuiteRunner(IReadOnlyList<Scenario> scenarios, AdapterInfo declaration, RunSettings settings)
    {
        (this.scenarios, this.settings) = (scenarios, settings);
        runner = new ScenarioRunner(declaration, settings);
        results = new ScenarioResult?[scenarios.Count];
    }

    /// <summary>Runs the scenarios that the settings select.</summary>
    public static RunResults Run(Func<IAdapterConnection> connect, RunSettings settings) =>
        Run(connect, settings, BuiltInSuite.Matching(settings.Selection));

    /// <exception cref="AdapterException">The adapter gave no valid hello.</exception>
    /// <exception cref="ScenarioException">A scenario is written wrongly.</exception>
    public static RunResults Run(
        Func<IAdapterConnection> connect,
        RunSettings settings,
        IReadOnlyList<Scenario> selected
    )
    {
        var started = settings.Time.GetWholeSeconds();
        var startTimestamp = settings.Time.GetTimestamp();
        using var first = connect();
        var declaration = AdapterInfo.Ask(first).In(settings.Edition);
        selected =
            EditionSuite.In(declaration.Edition, selected) is var applying
            && (applying.Count > 0 || selected.Count == 0)
                ? applying
                : throw new ScenarioException(
                    $"None of the scenarios that are chosen applies in the edition {declaration.Edition.Name}."
                );
        var (shard, whole) = (settings.Shard, Whole(declaration, settings.Selection));
        List<Scenario> scenarios = [.. selected.Where((_, index) => shard?.Takes(index) != false)];
        var run = new SuiteRunner(scenarios, declaration, settings);

        var jobs = settings.AllowsJobs(declaration.Hello) ? Math.Min(settings.Jobs, scenarios.Count) : 1;
        run.crew.Run(jobs, first, connect, run.Work);

        List<ScenarioResult> done = [.. run.results.OfType<ScenarioResult>()];
        var touched = shard is null
            ? done.SelectMany(result => result.Profiles)
            : selected.SelectMany(scenario => scenario.Profiles);
        var leftOut = LeftOut(whole, selected, done, [.. touched]);
        var filter = settings.Selection.Arguments;
        var info = new RunInfo(
            Complete: run.stopped is null,
            started,
            Math.Round(settings.Time.GetElapsedTime(startTimestamp).TotalSeconds, 3),
            ShellCommand.Of([
                "run",
                .. settings.ReplayArguments,
                .. filter,
                .. shard is null ? [] : new[] { "--shard", $"{shard}" },
            ]),
            leftOut,
            Filter: filter.Count > 0 ? ShellCommand.Join(filter) : null,
            Shard: shard?.ToString(),
            Stopped: run.stopped,
            Plan: shard is null ? null : Plan(selected),
            Decisions: settings.Decisions.Count > 0 ? Decisions.Spell(settings.Decisions) : null
        );

        // The catalogue of requirements is that of 2.0.0.
        var requirements = declaration.Edition == Edition.Draft ? null : settings.Requirements;
        return new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            declaration.Edition.Name,
            declaration.Implementation,
            info,
            ProfileVerdict.Of(done, leftOut, requirements),
            done,
            run.runner.Files,
            requirements
        );
    }

    private static string Plan(IEnumerable<Scenario> selected) =>
        Convert.ToHexStringLower(
            SHA256.HashData(
                Encoding.UTF8.GetBytes(
                    string.Join('\n', selected.Select(scenario => $"{scenario.Id} {scenario.Digest}"))
                )
            )
        )[..16];

    /// <summary>All that a run could take. A user's profile may span roles, as a plugfest's do, and is then judged for those that the adapter has.</summary>
    private static List<Scenario> Whole(AdapterInfo declaration, ScenarioFilter selection) =>
        EditionSuite.In(
            declaration.Edition,
            BuiltInSuite.OfEveryEdition.Concat(
                BuiltInSuite.From(selection.Features).Where(scenario => declaration.Declares(scenario.Role))
            )
        );

    /// <summary>What did not run, of these profiles. A user's own scenario never stands in for a built-in one.</summary>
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

    private void Work(IAdapterConnection adapter)
    {
        while (Take() is { } index)
        {
            var (run, result) = runner.Run(scenarios[index], adapter);
            Record(index, run, result);
        }
    }

    private int? Take()
    {
        lock (gate)
        {
            return taken < scenarios.Count && !crew.HasFailed && !Interrupted() && stopped is null ? taken++ : null;
        }
    }

    private bool Interrupted()
    {
        if (settings.Cancellation.IsCancellationRequested)
        {
            stopped ??= "The run was interrupted.";
        }

        return settings.Cancellation.IsCancellationRequested;
    }

    private void Record(int index, ScenarioRun run, ScenarioResult result)
    {
        lock (gate)
        {
            // Ctrl-C reaches the adapter too, and its death is then no fault of its own.
            if (result.Outcome == Outcome.Error && Interrupted())
            {
                return;
            }

            results[index] = result;
            settings.Finished?.Invoke(run, result);

            // A scenario that was skipped whole never reached the adapter, so it shows no recovery.
            errorsInARow =
                result.Outcome == Outcome.Error ? errorsInARow + 1
                : result.Assertions.Count > 0 ? 0
                : errorsInARow;
            if (errorsInARow >= MostErrorsInARow)
            {
                stopped ??=
                    $"The run stopped after {MostErrorsInARow} adapter errors in a row. The last was in {result.Id}. {result.Reason}";
            }
        }
    }
}
