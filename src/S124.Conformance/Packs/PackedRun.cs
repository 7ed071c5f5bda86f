using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Playing;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Packs;

/// <summary>
/// Runs scenarios by a plan. Each is judged from the recording of its packs, and one that fails there is run again alone.
/// </summary>
internal sealed class PackedRun(
    ScenarioRunner runner,
    IAdapterConnection adapter,
    AdapterInfo adapterInfo,
    RunSettings settings
)
{
    private const string OnlyInPack = "This shows only under load or beside other series";

    private readonly Dictionary<Script, Recording> recordings = [];
    private readonly HashSet<string> profilesFailedAlone = [];

    /// <summary>The most series that the receiver has to hold, or has shown that it can.</summary>
    private int seriesHeld = Math.Max(adapterInfo.Hello.Capacity?.Series ?? 0, Load.Demanded.Series);
    private bool failsBaseProfileAlone;

    /// <summary>Gives each result as soon as it is final. Nothing is sent until the next one is asked for.</summary>
    /// <exception cref="OperationCanceledException">The run was interrupted.</exception>
    public IEnumerable<(ScenarioRun Run, ScenarioResult Result)> Run(PackPlan plan, EarlierResults earlier)
    {
        failsBaseProfileAlone = earlier.Scenarios.Values.Any(FailedBaseProfileAlone);
        foreach (var (run, result) in RunReceiver(plan).Concat(plan.Others.Select(RunAlone)))
        {
            yield return (run, result);
            if (plan.Twins.TryGetValue(result.Id, out var twin))
            {
                yield return (run, runner.AsResultOf(twin, result));
            }
        }
    }

    private static bool Fails(ScenarioResult result) => result.Outcome >= Outcome.Failed;

    private static bool FailedBaseProfileAlone(ScenarioResult result) =>
        Fails(result)
        && result.Profiles.Contains(PackPlan.BaseProfile)
        && result.Reason?.Contains(OnlyInPack, StringComparison.Ordinal) != true;

    private IEnumerable<(ScenarioRun, ScenarioResult)> RunReceiver(PackPlan plan)
    {
        // The lifecycle is settled first, since it decides what a failure in a pack of another profile means.
        var alone = plan.Alone.Select(entry => entry.Script.Scenario).ToLookup(PackPlan.IsOfBaseProfile);
        var first = alone[true].Where(IsWanted).Select(RunAlone);
        var last = alone[false].Where(IsWanted).Select(RunAlone);
        return first.Concat(RunPacks(plan.Packs)).Concat(last);
    }

    private bool IsWanted(Scenario scenario) =>
        !settings.SeeksOnlyVerdicts || !scenario.Profiles.All(profilesFailedAlone.Contains);

    private IEnumerable<(ScenarioRun, ScenarioResult)> RunPacks(IReadOnlyList<Pack> packs)
    {
        var episodesLeft = packs.SelectMany(pack => pack.Episodes).CountBy(episode => episode.Script).ToDictionary();
        var mostSeries = 0;
        foreach (var pack in packs.Where(pack => IsWanted(pack.Episodes[0].Script.Scenario)))
        {
            new PackPlayer(pack, adapter, adapterInfo, settings, RecordingOf).Play();
            mostSeries = Math.Max(mostSeries, pack.Load.Series);
            var ended = pack
                .Episodes.Select(episode => episode.Script)
                .Where(script => --episodesLeft[script] == 0)
                .ToList();
            var judged = ended.ConvertAll(Judge);
            if (judged.Exists(one => !one.IsVoid && Fails(one.Result)) && !HoldsSeries(mostSeries))
            {
                recordings.Clear();
                var smaller = new PackPlan(episodesLeft.Keys, adapterInfo, Load.Demanded);
                foreach (var finished in RunReceiver(smaller))
                {
                    yield return finished;
                }

                yield break;
            }

            ended.ForEach(script => episodesLeft.Remove(script));
            foreach (var finished in Settle(judged))
            {
                yield return finished;
            }
        }
    }

    private Recording RecordingOf(Script script)
    {
        recordings.TryAdd(script, new Recording());
        return recordings[script];
    }

    private PackedResult Judge(Script script)
    {
        recordings.Remove(script, out var recording);
        using var connection = new RecordedConnection(script, recording!);
        var (run, result) = runner.Run(script.Scenario, connection, new WaitlessTime(settings.Time.GetUtcNow()));
        return new PackedResult(run, result, recording!.Neighbours, connection.IsUnanswered);
    }

    /// <summary>
    /// The standard sets no number of series, so a receiver may not be failed for the size of our pack. This is asked
    /// only after a failure.
    /// </summary>
    private bool HoldsSeries(int count)
    {
        if (count <= seriesHeld)
        {
            return true;
        }

        var text = $"""
            Feature: Packs
            Scenario: A ship holds as many series as a pack has
            When {count} series each issue 1/26 to 2/26 on 1 March
            Then the list is as the standard requires
            """;
        var probe = FeatureFile.Parse("pack.feature", text).Single();
        var (_, result) = new ScenarioRunner(adapterInfo, settings with { Starting = null }).Run(probe, adapter);
        seriesHeld = Fails(result) ? seriesHeld : count;
        return !Fails(result);
    }

    /// <summary>
    /// The final results of scenarios whose packs have ended. The failures come first: if the run is cut between them,
    /// those that remain are packed with all the others again, and so meet the same load.
    /// </summary>
    private IEnumerable<(ScenarioRun, ScenarioResult)> Settle(List<PackedResult> judged)
    {
        // One error ends a whole pack. It is charged to one scenario, and only if none has an error alone.
        (PackedResult Packed, (ScenarioRun, ScenarioResult) Alone)? firstCutShort = null;
        var hasErrorAlone = false;
        foreach (var packed in judged.Where(one => Fails(one.Result) && IsWanted(one.Run.Scenario)))
        {
            var alone = RunAlone(packed.Run.Scenario);
            hasErrorAlone |= alone.Result.Outcome == Outcome.Error;
            if (packed.IsVoid || Fails(alone.Result) || IsDueToBaseProfile(packed))
            {
                yield return alone;
            }
            else if (packed.Result.Outcome == Outcome.Failed)
            {
                yield return FailedOnlyInPack(packed);
            }
            else if (firstCutShort is null)
            {
                firstCutShort = (packed, alone);
            }
            else
            {
                yield return alone;
            }
        }

        if (firstCutShort is { } first)
        {
            yield return hasErrorAlone ? first.Alone : FailedOnlyInPack(first.Packed);
        }

        foreach (var sound in judged.Where(one => !Fails(one.Result)))
        {
            yield return (sound.Run, sound.Result);
        }
    }

    /// <summary>
    /// A receiver that is known to keep its list wrongly may do so in any pack. That is a fault of the lifecycle, and
    /// says nothing of a function such as the route filter.
    /// </summary>
    private bool IsDueToBaseProfile(PackedResult packed) =>
        failsBaseProfileAlone && !PackPlan.IsOfBaseProfile(packed.Run.Scenario);

    private (ScenarioRun Run, ScenarioResult Result) RunAlone(Scenario scenario)
    {
        var alone = runner.Run(scenario, adapter);
        failsBaseProfileAlone |= FailedBaseProfileAlone(alone.Result);
        profilesFailedAlone.UnionWith(alone.Result.Outcome == Outcome.Failed ? scenario.Profiles : []);
        return alone;
    }

    private (ScenarioRun, ScenarioResult) FailedOnlyInPack(PackedResult packed)
    {
        var remark = $"{OnlyInPack}: it failed in a pack with {packed.Neighbours} others, and not alone.";
        string[] shard = settings.Shard is { } part ? ["--shard", $"{part}"] : [];
        var result = packed.Result with
        {
            Reason = $"{packed.Result.Reason} {remark}".TrimStart(),
            Replay = ShellCommand.Of([
                "run",
                .. settings.ReplayArguments,
                .. settings.Selection.Arguments,
                .. shard,
                "--packed",
            ]),
        };
        return (packed.Run, result);
    }

    /// <param name="IsVoid">Whether the packs could not answer the scenario, through no fault of the receiver.</param>
    private sealed record PackedResult(ScenarioRun Run, ScenarioResult Result, int Neighbours, bool IsVoid);
}
