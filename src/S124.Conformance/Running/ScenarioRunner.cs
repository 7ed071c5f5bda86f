using System.Collections.Concurrent;
using System.Security.Cryptography;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>Runs single scenarios and turns each into its result. Several threads may share it, each with its own adapter.</summary>
internal sealed class ScenarioRunner(AdapterInfo declaration, RunSettings settings)
{
    private readonly ConcurrentDictionary<string, StoredFile> files = new();

    /// <summary>Every file that was sent, by hash.</summary>
    public IReadOnlyDictionary<string, StoredFile> Files =>
        new SortedDictionary<string, StoredFile>(files, StringComparer.Ordinal);

    /// <exception cref="ScenarioException">The scenario is written wrongly.</exception>
    public (ScenarioRun Run, ScenarioResult Result) Run(Scenario scenario, IAdapterConnection adapter)
    {
        var started = settings.Time.GetTimestamp();
        var run = new ScenarioRun(scenario, adapter, declaration, settings);
        var (outcome, reason) = declaration.ReasonToSkip(scenario) is { } skip ? (Outcome.Skipped, skip) : Execute(run);
        var log = adapter.TakeLog();
        var sent = run.Attachments.ToLookup(attachment => attachment.Step);
        return (
            run,
            new ScenarioResult(
                scenario.Id,
                scenario.Name,
                scenario.Feature,
                scenario.File,
                scenario.Line,
                scenario.Role.Name,
                scenario.Profiles,
                scenario.Provisional,
                outcome,
                scenario.Requirements,
                scenario.Tags,
                scenario.Digest,
                [
                    .. scenario.Steps.Select(
                        (step, index) =>
                            new StepResult(
                                step.Keyword,
                                step.Text,
                                step.Table,
                                step.DocString,
                                sent.Contains(index) ? [.. sent[index].Select(Store)] : null
                            )
                    ),
                ],
                run.Assertions,
                ShellCommand.Of(["run", .. settings.ReplayArguments, .. Only(scenario).Arguments]),
                Math.Round(settings.Time.GetElapsedTime(started).TotalSeconds, 4),
                run.Readings.Count > 0 ? string.Join(' ', run.Readings.Distinct()) : null,
                reason,
                log.Length > 0 ? log : null,
                run.Exhibits
            )
        );
    }

    private static (Outcome, string?) Execute(ScenarioRun run)
    {
        try
        {
            StepEngine.Run(run);
        }
        catch (AdapterException failure)
        {
            return (Outcome.Error, failure.Message);
        }

        return run.Assertions.Count > 0
            ? (run.Assertions.Max(assertion => assertion.Outcome), null)
            : throw new ScenarioException(
                $"{run.Scenario.File}:{run.Scenario.Line}: '{run.Scenario.Name}' judges nothing. End it with a Then step."
            );
    }

    private static ScenarioFilter Only(Scenario scenario) =>
        new() { Tags = KnownTags.Id(scenario.Id), Features = scenario.BuiltIn ? [] : [scenario.File] };

    private SentFile Store(Attachment attachment)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(attachment.File.Bytes));
        files.GetOrAdd(hash, _ => StoredFile.Of(attachment.File.Bytes));
        return new SentFile(attachment.File.Path, hash);
    }
}
