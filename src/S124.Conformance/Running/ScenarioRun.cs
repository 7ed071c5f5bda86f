using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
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
    AdapterInfo adapterInfo,
    RunSettings settings
)
{
    private readonly List<Assertion> assertions = [];
    private readonly List<Attachment> attachments = [];
    private readonly List<string> readings = [];
    private readonly List<Action> endings = [];

    public Scenario Scenario { get; } = scenario;

    public AdapterInfo Adapter { get; } = adapterInfo;

    public RunSettings Settings { get; } = settings;

    /// <summary>False where the scenario is only played, to record the datasets that it issues.</summary>
    public bool HasAdapter => adapter is not null;

    /// <summary>For a channel. Steps use <see cref="Send"/>.</summary>
    public IAdapterConnection? Connection => adapter;

    /// <summary>The index of the step that is running.</summary>
    public int Step { get; set; }

    /// <summary>The step from which a broken "must" is only warned, since the scenario asks more than it may.</summary>
    public int? OnlyWarnsFrom { get; set; }

    public IReadOnlyList<Assertion> Assertions => assertions;

    public IReadOnlyList<Attachment> Attachments => attachments;

    /// <summary>The readings of open questions that the implementation took, each as <c>QUESTION=READING</c>.</summary>
    public IReadOnlyList<string> Readings => readings;

    public Exhibits? Exhibits { get; set; }

    /// <summary>
    /// Where the scenario states more than the judge can derive from the standard. The built-in suite has no such
    /// place.
    /// </summary>
    public List<string> Overstatements { get; } = [];

    /// <summary>Those of the <see cref="Overstatements"/> that are about a warning's place in the list.</summary>
    public List<Overruling> Overrulings { get; } = [];

    /// <exception cref="AdapterException">The adapter failed, which ends the scenario as an error.</exception>
    /// <exception cref="OperationCanceledException">The run was interrupted.</exception>
    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        Settings.Cancellation.ThrowIfCancellationRequested();
        return adapter is null
            ? throw new ScenarioException($"This step sends '{operation.Name}', and a recording has no adapter.")
            : adapter.Send(operation, request);
    }

    /// <summary>Puts a file that this step sends into the report.</summary>
    /// <param name="valid">
    /// Whether it is meant to be a valid dataset of the run's edition. Our own tests hold it to that.
    /// </param>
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
    )
    {
        var at = step ?? Step;
        var judged = at >= OnlyWarnsFrom ? Cited(rule) with { Level = Level.Should } : Cited(rule);
        assertions.Add(
            holds ? judged.Held(at, expected, capability) : judged.Broken(at, expected, actual, harm, capability)
        );
    }

    /// <summary>Records that a rule was not judged, for want of a capability.</summary>
    public void Skip(Rule rule, string expected, Capability capability, int? step = null) =>
        assertions.Add(Cited(rule).Skipped(step ?? Step, expected, capability: capability));

    /// <summary>Records that a rule was not judged, for a reason that no capability would remove.</summary>
    public void SkipBecause(Rule rule, string expected, string why) =>
        assertions.Add(Cited(rule).Skipped(Step, expected, why));

    /// <summary>
    /// Records the reading of an open question that the replies fit. A reading with a risk is warned or fails, in the
    /// words of the register, unless the run has decided for it.
    /// </summary>
    /// <param name="circumstance">What the scenario is about, for a risk that holds in one circumstance only.</param>
    public void RecordReading(
        Rule rule,
        string question,
        string reading,
        string expected,
        string actual,
        bool isDecided = false,
        string? circumstance = null
    )
    {
        readings.Add($"{question}={reading}");
        var outcome = isDecided ? Outcome.Passed : Outcome.Open;
        var clause = Cited(rule).Clause.Cited;
        var assertion = new Assertion(Step, rule.Id, clause, rule.Level, outcome, expected, actual, rule.Statement);
        var risk = OpenQuestion.Named(question).Find(reading).Risk;
        if (!isDecided && risk is not null && risk.AppliesIn(circumstance))
        {
            assertion = assertion with { Outcome = risk.Outcome, Statement = risk.How, Harm = risk.Harm };
        }

        assertions.Add(assertion);
    }

    /// <summary>Records a reading that the assertion of another rule accepts, so that it has no outcome of its own.</summary>
    public void NoteReading(string question, string reading) => readings.Add($"{question}={reading}");

    /// <summary>Runs after the last step, also when the adapter has failed.</summary>
    public void AtEnd(Action action) => endings.Add(action);

    public void End() => endings.ForEach(action => action());

    /// <inheritdoc cref="ScenarioFiles.Read"/>
    public IReadOnlyList<FileContent> Files(string path) => ScenarioFiles.Read(Scenario, path);

    /// <summary>The rule with its clause in the edition of the run.</summary>
    private Rule Cited(Rule rule)
    {
        if (Adapter.Edition != Edition.Draft)
        {
            return rule;
        }

        return rule with
        {
            Clause = Draft2019Clauses.Of(rule.Clause) ?? rule.Clause.WithDraftTagCited(),
        };
    }
}

/// <summary>A statement of a scenario that takes the place of what the judge derives.</summary>
internal sealed record Overruling(string Statement, ExpectedEntry Judged);

/// <summary>A file that a step sent.</summary>
internal sealed record Attachment(int Step, FileContent File, bool Valid);
