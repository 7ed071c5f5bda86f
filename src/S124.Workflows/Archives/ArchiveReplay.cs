using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages.Channels;
using S124.Gml;
using S124.Reports;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.Archives;

/// <summary>How an archive is replayed.</summary>
/// <param name="Paths">The archive, as the user gave it.</param>
/// <param name="Seed">Adds the voyage of an <see cref="AbsentShip"/>.</param>
/// <param name="Folder">Where the shrunk features will be.</param>
internal sealed record ArchiveSettings(IReadOnlyList<string> Paths, long? Seed, string Folder, RunSettings Run)
{
    /// <summary>Told what is going on.</summary>
    public Action<Func<string>>? Progress { get; init; }
}

/// <summary>Replays an archive against a receiver, and shrinks each failure to a short scenario.</summary>
internal sealed class ArchiveReplay
{
    private const string Id = "archive";

    private readonly Archive archive;
    private readonly ArchiveSettings settings;
    private readonly AdapterInfo adapterInfo;
    private readonly ArchiveSource source;
    private readonly CaseRunner runner;

    private ArchiveReplay(IAdapterConnection adapter, Archive archive, ArchiveSettings settings)
    {
        this.archive = archive;
        this.settings = settings;
        adapterInfo = AdapterInfo.Ask(adapter).In(settings.Run.Edition);
        source = new ArchiveSource(archive, settings.Run.Time);
        runner = new CaseRunner(adapter, adapterInfo, settings.Run, settings.Folder);
    }

    private bool IsInterrupted => settings.Run.Cancellation.IsCancellationRequested;

    /// <exception cref="AdapterException">The adapter gave no valid hello.</exception>
    public static CampaignResults Run(Func<IAdapterConnection> connect, Archive archive, ArchiveSettings settings)
    {
        using var adapter = connect();
        return new ArchiveReplay(adapter, archive, settings).Run();
    }

    private static bool IsKeptWhole(Attempt attempt) => attempt.Case.Datasets <= CondensedResult.MostDeliveries;

    private static ScenarioResult AtReadableSize(Attempt attempt) =>
        IsKeptWhole(attempt) ? attempt.Result : CondensedResult.Of(attempt.Result, (ArchiveVoyage)attempt.Case);

    private CampaignResults Run()
    {
        var time = settings.Run.Time;
        var (started, startTimestamp) = (time.GetWholeSeconds(), time.GetTimestamp());
        List<Attempt> voyages = [Replay(source.InOrder(adapterInfo), seed: null)];
        if (settings.Seed is { } seed)
        {
            voyages.Add(Replay(source.Make(CaseSource.Dice(seed, 0), adapterInfo), seed));
        }

        // Ctrl-C reaches the adapter too, and its death is then no fault of its own.
        voyages.RemoveAll(voyage => IsInterrupted && voyage.Result.Outcome == Outcome.Error);
        var failures = Shrink(voyages);
        List<Attempt> shrunk = [.. failures.Select(failure => failure.Attempt)];
        List<ScenarioResult> scenarios = [.. shrunk.Select(AtReadableSize), .. voyages.Select(WithSkips)];
        var files = shrunk
            .Concat(voyages)
            .Where(IsKeptWhole)
            .SelectMany(attempt => attempt.Runner.Files)
            .DistinctBy(file => file.Key)
            .ToDictionary();
        List<LeftOutScenario> leftOut = IsInterrupted ? [new LeftOutScenario(Id, [ArchiveVoyage.Profile])] : [];
        var run = new RunInfo(
            Complete: !IsInterrupted,
            started,
            Math.Round(time.GetElapsedTime(startTimestamp).TotalSeconds, 3),
            Command(settings.Seed),
            leftOut,
            Seed: settings.Seed,
            Stopped: IsInterrupted ? "The run was interrupted." : null,
            Decisions: settings.Run.Decisions.Count > 0 ? Decisions.Spell(settings.Run.Decisions) : null
        );
        var results = new RunResults(
            RunResults.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            adapterInfo.Edition.Name,
            adapterInfo.Implementation,
            run,
            ProfileVerdict.Of(scenarios, leftOut),
            scenarios,
            new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal)
        );
        return new CampaignResults(results, failures);
    }

    private Attempt Replay(ArchiveVoyage voyage, long? seed)
    {
        var lists = Wording.Count(voyage.Events.Count(each => each.IsList), "list");
        var size = $"{Wording.Count(voyage.Datasets, "dataset")} and {lists}";
        settings.Progress?.Invoke(() => $"Replaying {size}");
        var attempt = runner.Run(source, voyage, seed is null ? Id : $"{Id}-seed-{seed}");
        var ship = seed is null ? "A ship gets the archive in order of issue" : "A ship is away for spells";
        var result = attempt.Result with
        {
            Name = $"{ship}: {size}",
            Feature = "The replay of an archive",
            File = settings.Paths[0],
            Replay = Command(seed),
        };
        return attempt with { Result = result };
    }

    private ScenarioResult WithSkips(Attempt voyage)
    {
        var result = AtReadableSize(voyage);
        var skips = result.Assertions.Count > 0 ? Skips(result.Steps.Count - 1).ToList() : [];
        var isLowered = skips.Count > 0 && result.Outcome < Outcome.Skipped;
        return result with
        {
            Assertions = [.. result.Assertions, .. skips],
            Outcome = isLowered ? Outcome.Skipped : result.Outcome,
        };
    }

    /// <summary>What keeps a replay from being one of the whole archive.</summary>
    private IEnumerable<Assertion> Skips(int step)
    {
        if (archive.Refusals is [var first, ..])
        {
            var why = $"{archive.Refusals.Count:N0} of its files or messages could not be read. The first is {first}";
            yield return LifecycleRules.LoadsValid.Skipped(step, "the whole archive is replayed", why);
        }

        if (!adapterInfo.Declares(Capability.Clock))
        {
            const string Expected = "the list is right at each bulletin, and in each week";
            yield return UnwaitedTime.KeptOverTime.Skipped(step, Expected, capability: Capability.Clock);
        }
    }

    /// <summary>
    /// One shrunk scenario for each rule that is broken, the failures first.
    /// What does not happen again is left to its voyage.
    /// </summary>
    private List<Shrunk> Shrink(List<Attempt> voyages)
    {
        var tries = 0;
        var shrinker = new Shrinker(runner, source, Id) { Tried = Tried, GivesUp = _ => IsInterrupted };
        var sightings = voyages
            .SelectMany(voyage => voyage.Symptoms.Select(symptom => (Voyage: voyage, Symptom: symptom)))
            .DistinctBy(sighting => sighting.Symptom)
            .OrderByDescending(sighting => sighting.Symptom.Outcome)
            .TakeWhile(_ => !IsInterrupted);
        return
        [
            .. sightings
                .Select(sighting => (Start: UntilSeen(sighting.Voyage, sighting.Symptom), sighting.Symptom))
                .Where(sighting => sighting.Start.Symptoms.Contains(sighting.Symptom))
                .Select(sighting => shrinker.Shrink(sighting.Start, sighting.Symptom))
                .GroupBy(shrunk => shrunk.Id)
                .Select(alike => alike.MinBy(shrunk => shrunk.Attempt.Result.Steps.Count)!),
        ];

        void Tried()
        {
            tries++;
            settings.Progress?.Invoke(() => $"Shrinking the failures: {tries:N0} tries");
        }
    }

    /// <summary>A run of the voyage that ends with the first list to show the symptom.</summary>
    private Attempt UntilSeen(Attempt whole, Symptom symptom)
    {
        var step = whole.Showing(symptom)?.Step ?? whole.Run.Step;
        var shorter = ((ArchiveVoyage)whole.Case).Through(step);
        return runner.Run(source, shorter, $"{Id}-start");
    }

    private string Command(long? seed) =>
        ShellCommand.Of([
            "run",
            .. settings.Run.ReplayArguments,
            .. settings.Paths.SelectMany(path => (string[])["--archive", path]),
            .. seed is null ? [] : (string[])["--seed", $"{seed}"],
        ]);
}
