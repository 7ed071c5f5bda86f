using System.Collections.Concurrent;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Running.Proposals;
using S124.Reference;
using S124.Results;

namespace S124.Workflows.Proposals;

/// <summary>
/// The suite run against the reference under the standard and under a proposal. The reference declares everything, so
/// its results hold every expectation, whether or not it meets them.
/// </summary>
internal sealed class ProposalRuns
{
    private readonly Proposal proposal;

    public ProposalRuns(Proposal proposal)
    {
        this.proposal = proposal;
        var change = proposal.Scenarios;
        var standard = new RunSettings { Jobs = Environment.ProcessorCount };
        var proposed = standard.Under(proposal);
        var suite = BuiltInSuite
            .BuiltIn.Where(scenario => change.Withdrawn.Contains(scenario.Id) || ChangesJudging)
            .ToList();
        Before = Run(standard, suite);
        After = Run(proposed with { Listed = CompareJudges, Finished = Examine }, [.. change.AppliedTo(suite)]);
        AddedUnderOpenQuestions =
            proposal.Decisions.Count == 0
                ? [.. After.IntersectBy(change.Added.Select(scenario => scenario.Id), result => result.Id)]
                : Run(proposed with { Decisions = Decisions.None }, change.Added);
    }

    /// <summary>The built-in scenarios that the proposal can bear on.</summary>
    public IReadOnlyList<ScenarioResult> Before { get; }

    public IReadOnlyList<ScenarioResult> After { get; }

    /// <summary>The added scenarios, judged with the proposal's decisions left out.</summary>
    public IReadOnlyList<ScenarioResult> AddedUnderOpenQuestions { get; }

    /// <summary>Where the decisions change what the judge wants of a list, whether or not a step states it.</summary>
    public ConcurrentQueue<(string Id, Difference Difference)> Narrowed { get; } = [];

    /// <summary>Where an added scenario states the opposite of what the judge derives.</summary>
    public List<(Scenario Scenario, Overruling Overruling)> Overruled { get; } = [];

    /// <summary>The built-in scenarios that send as valid a dataset that the proposal makes invalid.</summary>
    public List<string> WithSpoiledData { get; } = [];

    private bool ChangesJudging =>
        proposal.Decisions.Count > 0
        || proposal.ChangesValidity
        || proposal.Requirements.All.Any(change =>
            change.ChangesLevel && change.Entry.Rules.Any(rule => change.Before is not null || rule != change.Entry.Id)
        );

    private static IReadOnlyList<ScenarioResult> Run(RunSettings settings, IReadOnlyList<Scenario> scenarios) =>
        SuiteRunner.Run(() => new InProcessConnection(new ReferenceImplementation()), settings, scenarios).Scenarios;

    private static string Demand(ExpectedEntry entry) =>
        entry.Standing == ExpectedStatus.Either
            ? $"{entry.Id} may be in force or not"
            : $"must: {Breach.Sentence(entry)}";

    private void CompareJudges(ScenarioRun run, History history, DateTimeOffset now)
    {
        if (proposal.Decisions.Count == 0 || !run.Scenario.BuiltIn)
        {
            return;
        }

        var before = new Judge(Decisions.None).Expect(history, now);
        foreach (var after in new Judge(proposal.Decisions).Expect(history, now).Facts)
        {
            if (before.About(after.Id) is var earlier && earlier.Standing != after.Standing)
            {
                Narrowed.Enqueue((run.Scenario.Id, new Difference(run.Step, [Demand(earlier)], [Demand(after)])));
            }
        }
    }

    private void Examine(ScenarioRun run, ScenarioResult result)
    {
        if (!run.Scenario.BuiltIn)
        {
            Overruled.AddRange(run.Overrulings.Select(overruling => (run.Scenario, overruling)));
        }
        else if (proposal.ChangesValidity && ChangedValidity.SpoilsValidFile(run, proposal))
        {
            WithSpoiledData.Add(result.Id);
        }
    }
}
