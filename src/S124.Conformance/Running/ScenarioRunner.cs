using System.Collections.Concurrent;
using System.Security.Cryptography;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running.Proposals;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>
/// Runs single scenarios and turns each into its result. Several threads may share it, each with its own adapter.
/// </summary>
internal sealed class ScenarioRunner(AdapterInfo adapterInfo, RunSettings settings)
{
    private readonly ConcurrentDictionary<string, StoredFile> files = new();

    /// <summary>Every file that was sent, by hash.</summary>
    public IReadOnlyDictionary<string, StoredFile> Files =>
        new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal);

    /// <param name="time">Stands in for the real time, where the replies were recorded earlier.</param>
    /// <exception cref="ScenarioException">The scenario is written wrongly.</exception>
    public (ScenarioRun Run, ScenarioResult Result) Run(
        Scenario scenario,
        IAdapterConnection adapter,
        TimeProvider? time = null
    )
    {
        var started = settings.Time.GetTimestamp();
        var run = new ScenarioRun(
            scenario,
            adapter,
            adapterInfo,
            time is null ? settings : settings with { Time = time }
        );
        var (outcome, reason) = Execute(run);
        var log = adapter.TakeLog();
        var result = new ScenarioResult(
            Id: scenario.Id,
            Name: scenario.Name,
            Feature: scenario.Feature,
            File: scenario.File,
            Line: scenario.Line,
            Role: scenario.Role.Name,
            Profiles: scenario.Profiles,
            Provisional: scenario.Provisional,
            Outcome: outcome,
            Requirements: scenario.Requirements,
            Tags: scenario.Tags,
            Digest: scenario.Digest,
            Steps: StepResults(run),
            Assertions: run.Assertions,
            Replay: ReplayOf(scenario),
            Seconds: Math.Round(settings.Time.GetElapsedTime(started).TotalSeconds, 4),
            Reading: ReadingsOf(run),
            Reason: reason,
            Log: log.Length > 0 ? log : null,
            Exhibits: run.Exhibits,
            Scopes: run.Scenario.Role == Role.Producer ? run.Adapter.Implementation.Scopes : null
        );
        return (run, settings.Proposal is { } proposal ? Under(proposal, run, result) : result);
    }

    /// <summary>The result of a run, as that of another scenario that has the same steps and sends the same.</summary>
    public ScenarioResult AsResultOf(Scenario twin, ScenarioResult result) =>
        result with
        {
            Id = twin.Id,
            Feature = twin.Feature,
            Profiles = twin.Profiles,
            Requirements = twin.Requirements,
            Tags = twin.Tags,
            Replay = result.Reason is null ? ReplayOf(twin) : result.Replay,
            Seconds = 0,
        };

    private string ReplayOf(Scenario scenario) =>
        ShellCommand.Of(["run", .. settings.ReplayArguments, .. Only(scenario).Arguments]);

    private static ScenarioResult Under(Proposal proposal, ScenarioRun run, ScenarioResult result) =>
        ChangedValidity.Excuse(run, proposal.Requirements.AppliedTo(result), proposal);

    private static string? ReadingsOf(ScenarioRun run) =>
        run.Readings.Count > 0 ? string.Join(' ', run.Readings.Distinct()) : null;

    private static (Outcome Outcome, string? Reason) Execute(ScenarioRun run)
    {
        if (run.Adapter.ReasonToSkip(run.Scenario) is { } reasonToSkip)
        {
            return (Outcome.Skipped, reasonToSkip);
        }

        try
        {
            StepEngine.Run(run);
        }
        catch (RestSkippedException)
        {
            // The skip is among the assertions, which give the outcome.
        }
        catch (AdapterException failure)
        {
            return (Outcome.Error, failure.Message);
        }
        catch (OperationCanceledException) when (run.Settings.Cancellation.IsCancellationRequested)
        {
            return (Outcome.Error, "The scenario was interrupted.");
        }

        return run.Assertions.Count > 0
            ? (run.Assertions.Max(assertion => assertion.Outcome), null)
            : throw new ScenarioException(
                $"{run.Scenario.File}:{run.Scenario.Line}: '{run.Scenario.Name}' judges nothing. "
                    + "End it with a Then step."
            );
    }

    private ScenarioFilter Only(Scenario scenario)
    {
        var isOfSuite = scenario.BuiltIn || settings.Selection.Change.Adds(scenario);
        return new() { Tags = KnownTags.Id(scenario.Id), Features = isOfSuite ? [] : [scenario.File] };
    }

    private List<StepResult> StepResults(ScenarioRun run)
    {
        var attachments = run.Attachments.ToLookup(attachment => attachment.Step);
        var results = new List<StepResult>();
        foreach (var (index, step) in run.Scenario.Steps.Index())
        {
            List<SentFile> sent = [.. attachments[index].Select(Store)];
            results.Add(
                new StepResult(step.Keyword, step.Text, step.Table, step.DocString, sent.Count > 0 ? [.. sent] : null)
            );
        }

        return results;
    }

    private SentFile Store(Attachment attachment)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(attachment.File.Bytes));
        files.GetOrAdd(hash, _ => StoredFile.Of(attachment.File.Bytes));
        return new SentFile(attachment.File.Path, hash);
    }
}
