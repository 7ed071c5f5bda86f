using S124.Conformance.Judging;
using S124.Conformance.Running.Proposals;
using S124.Reports;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Workflows.Proposals;

/// <summary>Finds where a proposal contradicts a rule that it leaves standing.</summary>
internal sealed class Conflicts(Proposal proposal, ProposalRuns runs)
{
    private readonly ILookup<string, RequirementEntry> standing = proposal
        .Requirements.Standing.SelectMany(Coverage.RulesOf, (entry, rule) => (entry, rule))
        .ToLookup(pair => pair.rule, pair => pair.entry);

    /// <summary>The rules whose requirement or figure the proposal changes.</summary>
    private readonly HashSet<string?> amended =
    [
        .. proposal.Requirements.All.SelectMany(change => change.Entry.Rules),
        .. FigureTable.ChangedIn(proposal.Figures).Select(figure => figure.Rule),
    ];

    /// <summary>A sentence or two for each.</summary>
    public List<string> Find() => [.. InLists().Concat(InOtherSteps()).Concat(InRequirements()).Distinct()];

    private IEnumerable<string> InLists() =>
        from found in runs.Overruled
        let judged = found.Overruling.Judged
        where judged.Standing != ExpectedStatus.Either && !amended.Contains(judged.Rule.Id)
        select $"\"{found.Scenario.Name}\" ({found.Scenario.File}:{found.Scenario.Line}) states that {found.Overruling.Statement}. "
            + $"By {Wording.Clause(judged.Rule.Clause.Cited)}, {Breach.Sentence(judged)}. "
            + $"{judged.Rule.Statement} {Names(standing[judged.Rule.Id])}".TrimEnd();

    /// <summary>The reference keeps every standing rule, so it can break one only where the scenario demands that.</summary>
    private IEnumerable<string> InOtherSteps() =>
        from result in runs.AddedUnderOpenQuestions
        where File.Exists(result.File)
        from assertion in result.Assertions
        where assertion.Outcome is Outcome.Failed or Outcome.Warned
        where !amended.Contains(assertion.Rule) && standing.Contains(assertion.Rule)
        select $"\"{result.Name}\" ({result.File}:{result.Line}) states that {assertion.Expected}. "
            + $"By {Wording.Clause(assertion.Requirement)} it does not hold. "
            + $"{assertion.Statement} {Names(standing[assertion.Rule])}";

    private IEnumerable<string> InRequirements() =>
        from change in proposal.Requirements.All
        where change.Level > change.Before?.Level
        from other in Coverage.RulesOf(change.Entry).SelectMany(rule => standing[rule]).Distinct()
        where other.Level < change.Level
        select $"The requirement {change.Entry.Id} is relaxed, but {other.Id} ({Wording.Clause(other.Clause)}) "
            + $"still says \"{other.Level.Name()}\" of the same behaviour: {other.Summary}";

    private static string Names(IEnumerable<RequirementEntry> entries) =>
        entries.Any()
            ? $"To settle it, amend or withdraw: {string.Join(", ", entries.Select(entry => entry.Id))}."
            : "";
}
