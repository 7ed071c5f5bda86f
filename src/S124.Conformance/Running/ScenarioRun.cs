using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>
/// One scenario as it runs: the way to the adapter, and the record of what was sent and judged. Step bindings take it
/// in their constructor. A broken rule is recorded and not thrown, so that the rest of the scenario is still judged.
/// </summary>
internal sealed class ScenarioRun(
    Scenario scenario,
    IAdapterConnection? adapter,
    AdapterInfo declaration,
    RunSettings settings
)
{
    private readonly List<Assertion> assertions = [];
    private readonly List<Attachment> attachments = [];
    private readonly List<string> readings = [];
    private readonly List<Action> endings = [];

    public Scenario Scenario { get; } = scenario;

    public AdapterInfo Adapter { get; } = declaration;

    public RunSettings Settings { get; } = settings;

    /// <summary>False where the scenario is only played, to record the datasets that it issues.</summary>
    public bool HasAdapter => adapter is not null;

    /// <summary>The index of the step that is running.</summary>
    public int Step { get; set; }

    public IReadOnlyList<Assertion> Assertions => assertions;

    public IReadOnlyList<Attachment> Attachments => attachments;

    /// <summary>The readings of open questions that the implementation took, each as <c>QUESTION=READING</c>.</summary>
    public IReadOnlyList<string> Readings => readings;

    public Exhibits? Exhibits { get; set; }

    /// <summary>Where the scenario states more than the judge can derive from the standard. The built-in suite has no such place.</summary>
    public List<string> Overstatements { get; } = [];

    /// <exception cref="AdapterException">The adapter failed, which ends the scenario as an error.</exception>
    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request) =>
        adapter is null
            ? throw new ScenarioException($"This step sends '{operation.Name}', and a recording has no adapter.")
            : adapter.Send(operation, request);

    /// <summary>Puts a file that this step sends into the report.</summary>
    /// <param name="valid">Whether it is meant to be a valid dataset of the run's edition. Our own tests hold it to that.</param>
    public void Attach(FileContent file, bool valid) => attachments.Add(new Attachment(Step, file, valid));

    /// <summary>Records whether a rule holds. A broken "must" fails, and a broken "should" is warned.</summary>
    public void Judge(
        Rule rule,
        bool holds,
        string expected,
        string actual,
        Harm harm = Harm.Other,
        Capability? capability = null,
        int? step = null
    ) =>
        assertions.Add(
            holds
                ? Cited(rule).Held(step ?? Step, expected, capability)
                : Cited(rule).Broken(step ?? Step, expected, actual, harm, capability)
        );

    /// <summary>Records that a rule was not judged, for want of a capability.</summary>
    public void Skip(Rule rule, string expected, Capability capability) =>
        assertions.Add(Cited(rule).Skipped(Step, expected, capability: capability));

    /// <summary>Records that a rule was not judged, for a reason that no capability would remove.</summary>
    public void SkipBecause(Rule rule, string expected, string why) =>
        assertions.Add(Cited(rule).Skipped(Step, expected, why));

    /// <summary>Records the reading of an open question that the replies fit.</summary>
    public void RecordReading(
        Rule rule,
        string question,
        string reading,
        Outcome outcome,
        string expected,
        string actual
    )
    {
        readings.Add($"{question}={reading}");
        assertions.Add(
            new Assertion(
                Step,
                rule.Id,
                Cited(rule).Clause.Cited,
                rule.Level,
                outcome,
                expected,
                actual,
                rule.Statement,
                Harm: outcome == Outcome.Warned ? Harm.Other : null
            )
        );
    }

    /// <summary>Runs after the last step, also when the adapter has failed.</summary>
    public void AtEnd(Action action) => endings.Add(action);

    public void End() => endings.ForEach(action => action());

    /// <summary>The files at a path that the scenario names: a file, or all below a folder, with paths relative to it.</summary>
    /// <remarks>A user's path is looked for beside the feature file, then in the working folder, then in the suite's own <c>testdata/</c>.</remarks>
    public IReadOnlyList<FileContent> Files(string path)
    {
        if (Scenario.Generated.FirstOrDefault(file => file.Path == path) is { } generated)
        {
            return [generated with { Path = Path.GetFileName(path) }];
        }

        string[] places = Scenario.BuiltIn
            ? []
            : [Path.Combine(Path.GetDirectoryName(Scenario.File) ?? "", path), path];
        IReadOnlyList<FileContent> files = Array.Find(places, Path.Exists) switch
        {
            null when SuiteFiles.Exists(path) => [new FileContent(Path.GetFileName(path), SuiteFiles.Read(path))],
            null =>
            [
                .. SuiteFiles
                    .Under(path.TrimEnd('/'))
                    .Select(file => new FileContent(file[(path.TrimEnd('/').Length + 1)..], SuiteFiles.Read(file))),
            ],
            var file when File.Exists(file) => OnDisk(path, [file], Path.GetFileName),
            var folder => OnDisk(path, Directory.GetFiles(folder, "*", SearchOption.AllDirectories), file =>
                Path.GetRelativePath(folder, file).Replace('\\', '/')
            ),
        };
        return files.Count > 0
            ? files
            : throw new ScenarioException(
                $"There is no file at '{path}', beside the feature file or in the working folder."
            );
    }

    /// <summary>They travel as base64, in a request that has a limit of its own.</summary>
    private static List<FileContent> OnDisk(string path, string[] files, Func<string, string> name) =>
        files.Sum(file => new FileInfo(file).Length) > WireFormat.MaxRequestBytes / 2
            ? throw new ScenarioException(
                $"{path}: the files of one step may have up to {WireFormat.MaxRequestBytes >> 21} MiB."
            )
            :
            [
                .. files
                    .Select(file => new FileContent(name(file), File.ReadAllBytes(file)))
                    .OrderBy(file => file.Path, StringComparer.Ordinal),
            ];

    private Rule Cited(Rule rule) =>
        Adapter.Edition == Edition.Draft
            ? rule with
            {
                Clause = Draft2019Clauses.Of(rule.Clause) ?? rule.Clause.WithDraftTagCited(),
            }
            : rule;
}

/// <summary>A file that a step sent.</summary>
internal sealed record Attachment(int Step, FileContent File, bool Valid);
